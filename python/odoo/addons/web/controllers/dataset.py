from typing import Any

from odoo.http import Controller, route
from odoo.http.dispatch import built_in


class DataSet(Controller):
    @route(["/web/dataset/call_kw", "/web/dataset/call_kw/<path:path>"], type="json", auth="user")
    def call_kw(self, model: str, method: str, args: Any, kwargs: Any, path: str | None = None) -> Any:
        return built_in(model=model, method=method, args=args, kwargs=kwargs)

    @route(["/web/dataset/call_button", "/web/dataset/call_button/<path:path>"], type="json", auth="user")
    def call_button(self, model: str, method: str, args: Any, kwargs: Any, path: str | None = None) -> Any:
        return built_in(model=model, method=method, args=args, kwargs=kwargs)

    @route("/web/dataset/resequence", type="json", auth="user")
    def resequence(
        self, model: str, ids: Any, field: str = "sequence", offset: int = 0, context: Any = None
    ) -> Any:
        return built_in(model=model, ids=ids, field=field, offset=offset, context=context)
