from typing import Any

from odoo import api, models


class Menu(models.Model):
    _inherit = ["ir.ui.menu"]

    @api.model
    def _visible_menu_ids(self, debug: object = False) -> set[int]:
        return set(self._engine("_visible_menu_ids", debug))

    def load_web_menus(self, debug: object) -> dict[int | str, Any]:
        """JSON has made each id a string."""
        menus: dict[str, Any] = self._engine("load_web_menus", debug)
        return {int(key) if key.isdigit() else key: menu for key, menu in menus.items()}
