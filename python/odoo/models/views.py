"""A model's views, for the addons that change them in code."""

from typing import Any

from .. import api
from .reading import Values
from .security import Security


class Views(Security):
    @api.model
    def _get_view(self, view_id: Any = None, view_type: str = "form", **options: Any) -> tuple[Any, Any]:
        """The arch with all that extends it, before it is fitted to the user, and its `ir.ui.view` record."""
        from lxml import etree

        arch, view = self._engine("_get_view", view_id, view_type, **options)
        return etree.fromstring(arch), view.sudo()

    @api.model
    def get_view(self, view_id: Any = None, view_type: str = "form", **options: Any) -> Values:
        return self._engine("get_view", view_id, view_type, **options)

    @api.model
    def _get_view_cache_key(
        self, view_id: Any = None, view_type: str = "form", **options: Any
    ) -> tuple[Any, ...]:
        """Addons add to this key, though no view is kept here."""
        return view_id, view_type, self.env.lang

    @api.model
    def _get_fields_spec(self, view_info: Values | None = None) -> Values:
        """What `onchange` and `web_read` are to be told of a view, by default the form."""
        from lxml import etree

        return self._specification_of(etree.fromstring((view_info or self.get_view())["arch"]))

    def _specification_of(self, view: Any) -> Values:
        specification: Values = {}
        for node in view:
            if node.tag != "field":
                specification |= self._specification_of(node)
            elif field := self._fields.get(node.get("name")):
                inner: Values = {"display_name": {}} if field.type == "many2one" else {}
                if field.relational:
                    inner |= self.env[field.comodel_name]._specification_of(node)
                specification[field.name] = {"fields": inner} if inner else {}
        return specification
