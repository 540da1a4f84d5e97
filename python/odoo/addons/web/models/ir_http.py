from typing import Any

from _tyto.bridge import ask
from odoo import models


class Http(models.AbstractModel):
    _inherit = ["ir.http"]

    def session_info(self) -> dict[str, Any]:
        info = ask("session_info", self.env)
        # Overrides look companies and currencies up by id, and JSON has made texts of those keys.
        for holder, key in ((info["user_companies"], "allowed_companies"), (info, "currencies")):
            holder[key] = {int(record_id): values for record_id, values in holder[key].items()}
        return info
