import time
from typing import Any

from _tyto.bridge import peek
from odoo import api, models


class Access(models.Model):
    _inherit = ["ir.model.access"]

    @api.model
    def check(self, model: str, mode: str = "read", raise_exception: bool = True) -> bool:
        return self.env[model].check_access_rights(mode, raise_exception)


class Rule(models.Model):
    _inherit = ["ir.rule"]

    @api.model
    def _eval_context(self) -> dict[str, object]:
        env = self.env
        return {
            "user": env.user,
            "time": time,
            "company_id": env.company.id,
            "company_ids": env.companies.ids,
        }

    @api.model
    def _compute_domain(self, model_name: str, mode: str = "read") -> list[Any]:
        domain = peek("rule_domain", self.env[model_name], mode)
        return [term if isinstance(term, str) else tuple(term) for term in domain]
