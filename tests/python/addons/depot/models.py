from odoo import Command, api, fields, models
from odoo.exceptions import UserError, ValidationError


def note(records, event):
    records.env.context.get("log", []).append(event)


class Labelled(models.AbstractModel):
    _name = "depot.labelled"
    _description = "Labelled"

    def path(self):
        return ["labelled"]


class Stamped(models.AbstractModel):
    _name = "depot.stamped"
    _inherit = "depot.labelled"
    _description = "Stamped"

    def path(self):
        return ["stamped", *super().path()]


class Shelf(models.Model):
    _name = "depot.shelf"
    _description = "Shelf"
    _rec_name = "full_name"

    name = fields.Char(required=True, translate=True)
    notes = fields.Html(translate=True)
    active = fields.Boolean(default=True)
    parent_id = fields.Many2one("depot.shelf")
    full_name = fields.Char(compute="_compute_full_name", store=True, recursive=True)
    crate_definitions = fields.PropertiesDefinition()

    @api.depends("name", "parent_id.full_name")
    def _compute_full_name(self):
        for shelf in self:
            shelf.full_name = f"{shelf.parent_id.full_name}/{shelf.name}" if shelf.parent_id else shelf.name


class Crate(models.Model):
    _name = "depot.crate"
    _inherit = ["depot.labelled", "mail.thread", "mail.activity.mixin"]
    _description = "Crate"
    _order = "name, id"

    name = fields.Char(default="Crate")
    kind = fields.Selection("_kinds", default="box")
    state = fields.Selection([("open", "Open"), ("sealed", "Sealed")], default="open", group_expand=True)
    shelf_id = fields.Many2one("depot.shelf")
    shelf_ids = fields.Many2many("depot.shelf", string="Other Shelves")
    item_ids = fields.One2many("depot.item", "crate_id", copy=True)
    tare = fields.Float(default=lambda self: self.env.context.get("tare", 1))
    weight = fields.Float(compute="_compute_weight", store=True)
    count = fields.Integer(compute="_compute_weight", store=True)
    grams = fields.Integer(compute="_compute_grams", inverse="_inverse_grams", search="_search_grams")
    greeting = fields.Char(compute="_compute_greeting")
    packed_on = fields.Date()
    packed_at = fields.Datetime()
    remarks = fields.Html()
    photo = fields.Binary()
    extras = fields.Json()
    origin = fields.Reference([("res.partner", "Contact")])
    currency_id = fields.Many2one("res.currency")
    price = fields.Monetary()
    properties = fields.Properties(definition="shelf_id.crate_definitions")

    _sql_constraints = [("tare_positive", "check(tare >= 0)", "A tare is not negative.")]

    def _kinds(self):
        return [("box", "Box"), ("barrel", "Barrel")]

    def path(self):
        return ["crate", *super().path()]

    @api.depends("tare", "item_ids.weight")
    def _compute_weight(self):
        note(self, f"weighed {len(self)}")
        for crate in self:
            crate.weight = crate.tare + sum(crate.item_ids.mapped("weight"))
            crate.count = len(crate.item_ids)

    @api.depends("tare")
    def _compute_grams(self):
        for crate in self:
            crate.grams = crate.tare * 1000

    def _inverse_grams(self):
        note(self, f"inverse {len(self)}")
        for crate in self:
            crate.tare = crate.grams / 1000

    def _search_grams(self, operator, value):
        return [("tare", operator, value / 1000)]

    @api.depends_context("who")
    def _compute_greeting(self):
        self.greeting = f"Hello, {self.env.context.get('who')}"

    @api.constrains("weight")
    def _check_weight(self):
        if any(crate.weight > 100 for crate in self):
            raise ValidationError(self.env._("Too heavy."))

    @api.constrains("packed_on")
    def _check_packed_on(self):
        note(self, "checked the day")

    @api.onchange("name")
    def _onchange_name(self):
        saved_names = self.search([("id", "=", self._origin.id)]).mapped("name")
        self.remarks = f"{bool(self.id)} {self._origin.name} {saved_names} {self.tare}"

    @api.onchange("kind")
    def _onchange_kind(self):
        if self.kind == "barrel":
            self.item_ids = [Command.create({"name": "Lid", "weight": 2})]
            return {"warning": {"title": "Barrel", "message": "It rolls."}}
        return None

    @api.ondelete(at_uninstall=False)
    def _keep_sealed(self):
        if "sealed" in self.mapped("state"):
            raise UserError(self.env._("A sealed crate stays."))

    @api.model_create_multi
    def create(self, vals_list):
        if any(isinstance(values.get("tare"), str) for values in vals_list):
            raise UserError(self.env._("A tare is a number, in a data file too."))
        return super().create(vals_list)

    def write(self, values):
        note(self, f"write {sorted(values)}")
        return super().write(values)

    def copy_data(self, default=None):
        return [values | {"name": f"{values['name']} again"} for values in super().copy_data(default)]

    @api.model
    def seal_all(self, name):
        self.search([("name", "=", name)]).state = "sealed"


class Item(models.Model):
    _name = "depot.item"
    _description = "Item"

    name = fields.Char()
    crate_id = fields.Many2one("depot.crate", ondelete="cascade")
    weight = fields.Float()
    share = fields.Integer(copy=False)

    @api.constrains("share")
    def _check_shares(self):
        if any(sum(crate.item_ids.mapped("share")) != 100 for crate in self.crate_id):
            raise ValidationError(self.env._("The shares make up a whole."))


class Parcel(models.Model):
    _name = "depot.parcel"
    _inherits = {"depot.crate": "crate_id"}
    _description = "Parcel"

    crate_id = fields.Many2one("depot.crate", required=True, ondelete="cascade")
