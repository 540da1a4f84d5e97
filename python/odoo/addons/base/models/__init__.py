from . import ir_attachment, ir_model, res_currency, res_partner

__all__ = ["ir_attachment", "ir_model", "res_currency", "res_partner"]
