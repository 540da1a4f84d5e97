from odoo import fields, models


class Item(models.Model):
    _name = "my_addon.item"
    _description = "My Addon Item"
    _order = "name"

    name = fields.Char(required=True)
    partner_id = fields.Many2one("res.partner", string="Contact")
    done = fields.Boolean()

    def action_done(self):
        self.write({"done": True})
        return True
