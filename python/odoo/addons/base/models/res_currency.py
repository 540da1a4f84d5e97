from typing import Any

from odoo import models
from odoo.tools import float_compare, float_is_zero, float_round


class Currency(models.Model):
    _inherit = ["res.currency"]

    def round(self, amount: float) -> float:
        return float_round(amount, precision_rounding=self.ensure_one().rounding)

    def compare_amounts(self, amount1: float, amount2: float) -> int:
        return float_compare(amount1, amount2, precision_rounding=self.ensure_one().rounding)

    def is_zero(self, amount: float) -> bool:
        return float_is_zero(amount, precision_rounding=self.ensure_one().rounding)

    def _convert(
        self, from_amount: float, to_currency: Any, company: Any = None, date: Any = None, round: bool = True
    ) -> float:
        target = to_currency or self
        amount = float(from_amount or 0) * self._get_conversion_rate(self or target, target, company, date)
        return target.round(amount) if round else amount

    def format(self, amount: float) -> str:
        from odoo import tools

        return tools.format_amount(self.env, amount, self)
