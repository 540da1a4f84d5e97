from odoo import fields, models


class Company(models.Model):
    _name = "res.company"
    _description = "Company"
    _order = "sequence, name"

    name = fields.Char("Company Name", required=True)
    active = fields.Boolean(default=True)
    sequence = fields.Integer(default=10)
    color = fields.Integer()
    company_registry = fields.Char("Company ID")
    partner_id = fields.Many2one("res.partner")
    parent_id = fields.Many2one("res.company", "Parent Company")
    child_ids = fields.One2many("res.company", "parent_id", "Branches")
    currency_id = fields.Many2one("res.currency", default=lambda self: self.env.ref("base.USD"))
    user_ids = fields.Many2many("res.users", string="Accepted Users")
    logo = fields.Binary("Company Logo", related="partner_id.image_1920", readonly=False)
    email = fields.Char(related="partner_id.email", readonly=False)
    phone = fields.Char(related="partner_id.phone", readonly=False)
    website = fields.Char(related="partner_id.website", readonly=False)
    vat = fields.Char(related="partner_id.vat", readonly=False)
    street = fields.Char(related="partner_id.street", readonly=False)
    mobile = fields.Char(related="partner_id.mobile", readonly=False)
    street2 = fields.Char(related="partner_id.street2", readonly=False)
    state_id = fields.Many2one(related="partner_id.state_id", readonly=False)
    country_code = fields.Char(related="country_id.code")
    zip = fields.Char(related="partner_id.zip", readonly=False)
    city = fields.Char(related="partner_id.city", readonly=False)
    country_id = fields.Many2one(related="partner_id.country_id", readonly=False)


class Group(models.Model):
    _name = "res.groups"
    _description = "Access Group"
    _order = "name"

    name = fields.Char(required=True, translate=True)
    full_name = fields.Char("Group Name", related="name")
    comment = fields.Text()
    share = fields.Boolean()
    category_id = fields.Many2one("ir.module.category", "Application")
    users = fields.Many2many("res.users")
    implied_ids = fields.Many2many("res.groups", "res_groups_implied_rel", "gid", "hid", "Inherits")
    trans_implied_ids = fields.Many2many("res.groups", string="Transitively Inherits", store=False)


class User(models.Model):
    _name = "res.users"
    _inherits = {"res.partner": "partner_id"}
    _description = "User"
    _order = "name, login"
    _rec_names_search = ["name", "login"]

    partner_id = fields.Many2one("res.partner", "Related Partner", required=True)
    login = fields.Char(required=True)
    password = fields.Char(copy=False)
    new_password = fields.Char("Set Password")
    active = fields.Boolean(default=True)
    share = fields.Boolean("Share User", store=True)
    signature = fields.Html("Email Signature")
    login_date = fields.Datetime("Latest Login")
    action_id = fields.Many2one("ir.actions.actions", "Home Action")
    company_id = fields.Many2one("res.company", default=lambda self: self.env.company)
    company_ids = fields.Many2many("res.company", string="Companies", default=lambda self: self.env.company)
    groups_id = fields.Many2many(
        "res.groups", string="Groups", default=lambda self: self.env.ref("base.group_user")
    )

    _sql_constraints = [("login_key", "unique(login)", "Two users cannot share a login.")]

    def _has_group(self, group_ext_id): ...

    def has_groups(self, group_spec): ...


class UserSettings(models.Model):
    _name = "res.users.settings"
    _description = "User Settings"
    _rec_name = "user_id"

    user_id = fields.Many2one("res.users", required=True, ondelete="cascade")

    def set_res_users_settings(self, new_settings): ...


class Settings(models.TransientModel):
    _name = "res.config.settings"
    _description = "Settings"

    company_id = fields.Many2one("res.company", default=lambda self: self.env.company)
