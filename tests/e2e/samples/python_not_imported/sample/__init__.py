from odoo import models


class Owl(models.Model):
    _name = "sample.owl"
    _order = ORDER

    def hoot(self):
        return True
