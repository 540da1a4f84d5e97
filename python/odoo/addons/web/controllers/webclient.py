from typing import Any

from odoo.http import Controller, route
from odoo.http.dispatch import built_in


class WebClient(Controller):
    @route("/web/webclient/translations/<string:unique>", type="http", auth="public")
    def translations(self, unique: str, mods: Any = None, lang: Any = None) -> Any:
        return built_in(mods=mods, lang=lang)

    @route("/web/webclient/version_info", type="json", auth="none")
    def version_info(self) -> Any:
        return built_in()
