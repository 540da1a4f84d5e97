from odoo import models


class Owl(models.Model):
    _name = "sample.owl"

    def hoot(self):
        return 1 / len(self)
