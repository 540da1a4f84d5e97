from odoo import api, fields, models
from odoo.exceptions import AccessError


class Room(models.Model):
    _name = "vault.room"
    _description = "Room"

    name = fields.Char()
    company_id = fields.Many2one("res.company")
    box_ids = fields.One2many("vault.box", "room_id")
    shown_ids = fields.Many2many("vault.box")
    seen = fields.Integer(compute="_compute_seen")
    counted = fields.Integer(compute="_compute_counted", compute_sudo=True)
    stored = fields.Integer(compute="_compute_stored", store=True)

    @api.depends_context("uid")
    def _compute_seen(self):
        for room in self:
            room.seen = self.env["vault.box"].search_count([("room_id", "=", room.id)])

    def _compute_counted(self):
        for room in self:
            room.counted = self.env["vault.box"].search_count([("room_id", "=", room.id)])

    @api.depends("box_ids")
    def _compute_stored(self):
        for room in self:
            room.stored = len(room.box_ids)


class Box(models.Model):
    _name = "vault.box"
    _description = "Box"
    _check_company_auto = True

    name = fields.Char()
    user_id = fields.Many2one("res.users", default=lambda self: self.env.user)
    company_id = fields.Many2one("res.company")
    room_id = fields.Many2one("vault.room", check_company=True)
    item_ids = fields.One2many("vault.item", "box_id")
    twin_ids = fields.Many2many("vault.box", "vault_twins", "box_id", "twin_id")
    sealed_until = fields.Date()
    code = fields.Char(groups="vault.group_keeper")
    fee = fields.Float(company_dependent=True)
    spare_room_id = fields.Many2one("vault.room", company_dependent=True)

    def action_audit(self):
        return self.env["vault.audit"].create({}).id

    @api.private
    def melt(self):
        return True


class Item(models.Model):
    _name = "vault.item"
    _description = "Item"

    name = fields.Char()
    box_id = fields.Many2one("vault.box", ondelete="cascade")
    box_name = fields.Char("Box's Name", related="box_id.name")
    guarded_name = fields.Char("Guarded Name", related="box_id.name", related_sudo=False)

    def _check_access(self, operation):
        cursed = self.sudo().filtered(lambda item: item.name == "cursed") if operation == "write" else None
        if cursed:
            return cursed, lambda: AccessError("It is cursed.")
        return super()._check_access(operation)


class Safe(models.Model):
    _name = "vault.safe"
    _description = "Safe"
    _inherits = {"vault.box": "box_id"}

    box_id = fields.Many2one("vault.box", required=True, ondelete="cascade")


class Audit(models.Model):
    _name = "vault.audit"
    _description = "Audit"


class Unlisted(models.Model):
    _name = "vault.unlisted"
    _description = "Unlisted"


class Wizard(models.TransientModel):
    _name = "vault.wizard"
    _description = "Wizard"

    name = fields.Char()


class Rule(models.Model):
    _inherit = "ir.rule"

    @api.model
    def _eval_context(self):
        return super()._eval_context() | {"open_room": "Hall"}

    @api.model
    def _compute_domain(self, model_name, mode="read"):
        domain = super()._compute_domain(model_name, mode)
        hidden = model_name == "vault.box" and self.env["ir.config_parameter"].sudo().get_param(
            "vault.hidden"
        )
        return [*(domain or []), ("name", "!=", hidden)] if hidden else domain
