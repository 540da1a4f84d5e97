import owl_sounds
from odoo import models


class Owl(models.Model):
    _name = "sample.owl"

    def hoot(self):
        return owl_sounds.play("hoot")
