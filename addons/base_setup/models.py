from odoo import fields, models


class Settings(models.TransientModel):
    _inherit = "res.config.settings"

    company_name = fields.Char(related="company_id.name", readonly=False)
    group_multi_currency = fields.Boolean("Multi-Currencies", implied_group="base.group_multi_currency")
    show_effect = fields.Boolean(config_parameter="base_setup.show_effect", default=True)
