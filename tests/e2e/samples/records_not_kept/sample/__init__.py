from odoo import fields, models


class Owl(models.Model):
    _name = "sample.owl"

    name = fields.Char()
    wings = fields.Integer(compute="_compute_wings", store=True)
