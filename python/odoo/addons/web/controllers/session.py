from typing import Any

from odoo.http import Controller, route
from odoo.http.dispatch import built_in


class Session(Controller):
    @route("/web/session/get_session_info", type="json", auth="user")
    def get_session_info(self) -> Any:
        return built_in()

    @route("/web/session/authenticate", type="json", auth="none")
    def authenticate(self, db: str, login: str, password: str, base_location: str | None = None) -> Any:
        return built_in(db=db, login=login, password=password)

    @route("/web/session/modules", type="json", auth="user")
    def modules(self) -> Any:
        return built_in()

    @route("/web/session/check", type="json", auth="user")
    def check(self) -> Any:
        return built_in()

    @route("/web/session/destroy", type="json", auth="user")
    def destroy(self) -> Any:
        return built_in()

    @route("/web/session/logout", type="http", auth="none")
    def logout(self, redirect: str = "/odoo") -> Any:
        return built_in(redirect=redirect)
