from odoo import fields, models


class Stage(models.Model):
    _name = "crm.stage"
    _description = "Stage"
    _order = "sequence, id"

    name = fields.Char(required=True)
    sequence = fields.Integer(default=10)
    fold = fields.Boolean("Folded")
    is_won = fields.Boolean()


class Team(models.Model):
    _name = "crm.team"
    _description = "Sales Team"

    name = fields.Char(required=True)
    user_id = fields.Many2one("res.users", "Team Leader")


class Lead(models.Model):
    _name = "crm.lead"
    _inherit = ["mail.thread", "mail.activity.mixin"]
    _description = "Opportunity"
    _order = "priority desc, id desc"

    name = fields.Char("Opportunity", required=True)
    active = fields.Boolean(default=True)
    type = fields.Selection([("lead", "Lead"), ("opportunity", "Opportunity")], default="opportunity")
    priority = fields.Selection([("0", "Low"), ("1", "Medium"), ("2", "High"), ("3", "Very High")], default="0")
    color = fields.Integer()
    stage_id = fields.Many2one("crm.stage", group_expand=True, default=lambda self: self.env["crm.stage"].search([], limit=1))
    partner_id = fields.Many2one("res.partner", "Customer")
    email_from = fields.Char("Email", related="partner_id.email")
    phone = fields.Char(related="partner_id.phone")
    user_id = fields.Many2one("res.users", "Salesperson", default=lambda self: self.env.user)
    team_id = fields.Many2one("crm.team", "Sales Team")
    company_id = fields.Many2one("res.company", default=lambda self: self.env.company)
    company_currency = fields.Many2one(related="company_id.currency_id")
    expected_revenue = fields.Monetary(currency_field="company_currency")
    probability = fields.Float(aggregator="avg")
    date_deadline = fields.Date("Expected Closing")
    description = fields.Html("Notes")


class Partner(models.Model):
    _inherit = "res.partner"

    opportunity_ids = fields.One2many("crm.lead", "partner_id", "Opportunities")
