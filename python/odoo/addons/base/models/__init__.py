from . import ir_attachment, ir_model, ir_rule, ir_ui_menu, res_currency, res_partner, res_users

__all__ = ["ir_attachment", "ir_model", "ir_rule", "ir_ui_menu", "res_currency", "res_partner", "res_users"]
