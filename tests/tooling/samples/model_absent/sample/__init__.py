from odoo import fields, models


class Owl(models.Model):
    _inherit = "sale.order"

    name = fields.Char()
    wings = fields.Integer()
