"""Creating, changing and deleting records, saved or not."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from inspect import getmembers, isfunction
from typing import Any, Self

from _tyto.bridge import ask, peek, scratch
from _tyto.ids import id_from_wire

from .. import api
from .reading import Reading, Values


class Writing(Reading):
    def _for_engine(self, values: Mapping[str, Any]) -> Values:
        """The engine is more forgiving than Odoo, so values are checked here, and unsaved lines become commands."""
        model: Any = self
        return {
            name: self._fields[name].convert_to_write(value, model)
            if name in self._fields and value
            else value
            for name, value in values.items()
        }

    @api.model
    def default_get(self, fields_list: Sequence[str]) -> Values:
        return self._from_engine(self._engine("default_get", fields_list))

    @api.model
    def _add_missing_default_values(self, values: Mapping[str, Any]) -> Values:
        return self.default_get([name for name in self._fields if name not in values]) | dict(values)

    @api.model_create_multi
    def create(self, vals_list: Sequence[Mapping[str, Any]]) -> Self:
        return self.browse(self._engine("create", [self._for_engine(values) for values in vals_list])._ids)

    @api.model
    def name_create(self, name: str) -> tuple[Any, ...]:
        return tuple(self._engine("name_create", name))

    def write(self, vals: Mapping[str, Any]) -> bool:
        for part in self._saved_and_unsaved():
            part._engine("write", self._for_engine(vals) if part._ids[0] else vals)
        return True

    def update(self, values: Mapping[str, Any]) -> None:
        for name, value in values.items():
            self[name] = value

    def unlink(self) -> bool:
        saved = self.browse([id for id in self._ids if id])
        if saved:
            for name in sorted(self._addon_methods):
                at_uninstall = getattr(getattr(self.__class__, name, None), "_ondelete", None)
                if at_uninstall or (at_uninstall is not None and not self.env.context.get("_force_unlink")):
                    getattr(saved, name)()
            saved._engine("unlink")
        return True

    def copy_data(self, default: Mapping[str, Any] | None = None) -> list[Values]:
        given = dict(default or {})
        return [
            self._from_engine(values) | given for values in self._engine("copy_data", dict.fromkeys(given))
        ]

    def copy(self, default: Mapping[str, Any] | None = None) -> Self:
        return self.browse(self._engine("copy", default and self._for_engine(default))._ids)

    def web_save(
        self, vals: Mapping[str, Any], specification: Mapping[str, Any], next_id: Any = None
    ) -> list[Values]:
        return [
            self._from_engine(values) for values in self._engine("web_save", vals, specification, next_id)
        ]

    def onchange(
        self, values: Mapping[str, Any], field_names: Sequence[str], fields_spec: Mapping[str, Any]
    ) -> Values:
        result = self._engine("onchange", values, field_names, fields_spec)
        return result | {"value": self._from_engine(result["value"])} if "value" in result else result

    @property
    def _onchange_methods(self) -> dict[str, list[Any]]:
        """By field, the addons' methods that `@api.onchange` ties to it."""
        methods: defaultdict[str, list[Any]] = defaultdict(list)
        for _, method in getmembers(type(self), isfunction):
            for name in getattr(method, "_onchange", ()):
                methods[name].append(method)
        return methods

    def new(self, values: Mapping[str, Any] | None = None, origin: Any = None, ref: object = None) -> Self:
        """A record that lives only as long as the present call. With `origin`, it is an edit of that record."""
        sent = ask("new", self.browse(), values or {}, origin.ids if origin else None)
        if ref:
            scratch["ref", sent] = ref
        return self.browse(id_from_wire(sent))

    @property
    def _cache(self) -> Values:
        """The values that an unsaved record has been given. Addons pass them to `_convert_to_write`."""
        return {name: self[name] for name in peek("given_names", self.ensure_one())}

    def _convert_to_write(self, values: Mapping[str, Any]) -> Values:
        model: Any = self
        converted = {
            name: self._fields[name].convert_to_write(values[name], model) for name in values if name in self
        }
        # A many2one to a record that is itself unsaved has nothing to be written as.
        return {name: value for name, value in converted.items() if not hasattr(value, "origin")}

    def flush_model(self, fnames: Sequence[str] | None = None) -> None:
        ask("flush_fields", self.browse(), fnames)

    flush_recordset = flush_model

    def invalidate_model(self, fnames: Sequence[str] | None = None, flush: bool = True) -> None:
        if flush:
            self.flush_model(fnames)
        ask("invalidate")

    invalidate_recordset = invalidate_model

    def modified(self, fnames: Sequence[str], create: bool = False, before: bool = False) -> None:
        """Says that these fields have changed behind the ORM's back, so that what depends on them is computed again."""
        for part in self._saved_and_unsaved():
            ask("modified", part, fnames)
