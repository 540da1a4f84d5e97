from typing import Any

from odoo.http import Controller, route
from odoo.http.dispatch import built_in

from .utils import ensure_db as ensure_db


class Home(Controller):
    @route("/", type="http", auth="none")
    def index(self, **kw: Any) -> Any:
        return built_in(**kw)

    @route(["/web", "/odoo", "/odoo/<path:subpath>"], type="http", auth="none")
    def web_client(self, s_action: Any = None, **kw: Any) -> Any:
        return built_in(**kw)

    @route("/web/login", type="http", auth="none")
    def web_login(self, redirect: Any = None, **kw: Any) -> Any:
        return built_in(redirect=redirect, **kw)

    @route("/web/webclient/load_menus/<string:unique>", type="http", auth="user")
    def web_load_menus(self, unique: str, lang: str | None = None) -> Any:
        return built_in(lang=lang)
