from typing import Any

from odoo.http import Controller, route
from odoo.http.dispatch import built_in


class Action(Controller):
    @route("/web/action/load", type="json", auth="user")
    def load(self, action_id: Any, context: Any = None) -> Any:
        return built_in(action_id=action_id, context=context)

    @route("/web/action/run", type="json", auth="user")
    def run(self, action_id: Any, context: Any = None) -> Any:
        return built_in(action_id=action_id, context=context)

    @route("/web/action/load_breadcrumbs", type="json", auth="user")
    def load_breadcrumbs(self, actions: Any) -> Any:
        return built_in(actions=actions)
