from lxml import etree

from odoo import api, fields, models
from odoo.tools.date_utils import end_of, start_of


class Crate(models.Model):
    _name = "depot.crate"
    _inherit = ["depot.stamped", "depot.crate"]

    state = fields.Selection(selection_add=[("checked", "Checked"), ("sealed",)])

    def path(self):
        return ["override", *super().path()]

    @api.model
    def _search(self, domain, *args, **kwargs):
        hidden = [("name", "!=", self.env.context["hide"])] if "hide" in self.env.context else []
        return super()._search([*domain, *hidden], *args, **kwargs)

    @api.model
    def _get_view(self, view_id=None, view_type="form", **options):
        arch, view = super()._get_view(view_id, view_type, **options)
        for name in arch.xpath("/form/field[@name=$wanted]", wanted="name"):
            name.addnext(etree.Element("field", name="grams"))
        return arch, view


class Partner(models.Model):
    _inherit = "res.partner"

    initial = fields.Char(compute="_compute_initial", store=True)

    @api.depends("name")
    def _compute_initial(self):
        for partner in self:
            partner.initial = (partner.name or "")[:1]

    @api.depends_context("shout")
    def _compute_display_name(self):
        super()._compute_display_name()
        if self.env.context.get("shout"):
            for partner in self:
                partner.display_name = partner.display_name.upper()


class Settings(models.TransientModel):
    _inherit = "res.config.settings"

    depot_limit = fields.Integer(config_parameter="depot.limit")
    default_packed_on = fields.Date(default_model="depot.crate")


class Menu(models.Model):
    _inherit = "ir.ui.menu"

    def _load_menus_blacklist(self):
        return [*super()._load_menus_blacklist(), self.env.ref("depot.menu_hidden").id]


class Sequence(models.Model):
    _inherit = "ir.sequence"

    def _create_date_range_seq(self, date):
        if self.name != "Monthly":
            return super()._create_date_range_seq(date)
        span = {"date_from": start_of(date, "month"), "date_to": end_of(date, "month")}
        return self.date_range_ids.create({"sequence_id": self.id, **span})
