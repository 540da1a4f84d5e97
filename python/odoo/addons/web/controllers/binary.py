from typing import Any

from odoo.http import Controller, route
from odoo.http.dispatch import built_in


class Binary(Controller):
    @route(
        [
            "/web/content",
            "/web/content/<int:id>",
            "/web/content/<string:model>/<int:id>/<string:field>",
            "/web/content/<path:path>",
        ],
        type="http",
        auth="public",
    )
    def content_common(self, *args: Any, **kw: Any) -> Any:
        return built_in(**kw)

    @route(
        [
            "/web/image",
            "/web/image/<int:id>",
            "/web/image/<string:model>/<int:id>/<string:field>",
            "/web/image/<path:path>",
        ],
        type="http",
        auth="public",
    )
    def content_image(self, *args: Any, **kw: Any) -> Any:
        return built_in(**kw)

    @route("/web/binary/upload_attachment", type="http", auth="user")
    def upload_attachment(self, model: str, id: Any, ufile: Any, callback: Any = None) -> Any:
        return built_in(model=model, id=id)

    @route("/web/binary/company_logo", type="http", auth="none")
    def company_logo(self, dbname: Any = None, **kw: Any) -> Any:
        return built_in(**kw)
