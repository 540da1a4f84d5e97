from odoo import fields, models


class Owl(models.Model):
    _name = "sample.owl"

    name = fields.Char()
    wings = fields.Integer(default=lambda self: self._count_wings())

    def _count_wings(self):
        for side in ("left", "right"):
            self.inspect(side)
        return 2
