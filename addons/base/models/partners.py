from odoo import fields, models


class ImageMixin(models.AbstractModel):
    _name = "image.mixin"

    image_1920 = fields.Image("Image")
    image_1024 = fields.Image("Image 1024", related="image_1920", readonly=False)
    image_512 = fields.Image("Image 512", related="image_1920", readonly=False)
    image_256 = fields.Image("Image 256", related="image_1920", readonly=False)
    image_128 = fields.Image("Image 128", related="image_1920", readonly=False)


class AvatarMixin(models.AbstractModel):
    _name = "avatar.mixin"
    _inherit = "image.mixin"

    avatar_1920 = fields.Image("Avatar")
    avatar_1024 = fields.Image(related="avatar_1920")
    avatar_512 = fields.Image(related="avatar_1920")
    avatar_256 = fields.Image(related="avatar_1920")
    avatar_128 = fields.Image(related="avatar_1920")


class PartnerCategory(models.Model):
    _name = "res.partner.category"
    _description = "Contact Tag"
    _order = "name"

    name = fields.Char(required=True, translate=True)
    active = fields.Boolean(default=True)
    color = fields.Integer()
    parent_id = fields.Many2one("res.partner.category", "Category")
    child_ids = fields.One2many("res.partner.category", "parent_id", "Child Tags")
    partner_ids = fields.Many2many("res.partner", string="Contacts")


class PartnerTitle(models.Model):
    _name = "res.partner.title"
    _description = "Contact Title"
    _order = "name"

    name = fields.Char("Title", required=True, translate=True)
    shortcut = fields.Char("Abbreviation", translate=True)


class BankAccount(models.Model):
    _name = "res.partner.bank"
    _description = "Bank Account"
    _rec_name = "acc_number"

    acc_number = fields.Char("Account Number", required=True)
    partner_id = fields.Many2one("res.partner", "Account Holder", ondelete="cascade")


class Partner(models.Model):
    _name = "res.partner"
    _inherit = "avatar.mixin"
    _description = "Contact"
    _order = "complete_name, id desc"
    _rec_names_search = ["complete_name", "email", "ref"]

    name = fields.Char()
    complete_name = fields.Char(store=True)
    active = fields.Boolean(default=True)
    is_company = fields.Boolean("Is a Company")
    company_type = fields.Selection([("person", "Individual"), ("company", "Company")])
    customer = fields.Boolean("Is a Customer")
    employee = fields.Boolean()
    type = fields.Selection(
        [("contact", "Contact"), ("invoice", "Invoice Address"), ("delivery", "Delivery Address"), ("other", "Other Address")],
        "Address Type",
        default="contact",
    )
    parent_id = fields.Many2one("res.partner", "Related Company")
    child_ids = fields.One2many("res.partner", "parent_id", "Contacts")
    commercial_partner_id = fields.Many2one("res.partner", "Commercial Entity", store=True)
    title = fields.Many2one("res.partner.title")
    function = fields.Char("Job Position")
    email = fields.Char()
    email_formatted = fields.Char("Formatted Email")
    phone = fields.Char()
    mobile = fields.Char()
    website = fields.Char()
    street = fields.Char()
    street2 = fields.Char()
    zip = fields.Char()
    city = fields.Char()
    state_id = fields.Many2one("res.country.state", domain="[('country_id', '=?', country_id)]")
    country_id = fields.Many2one("res.country")
    country_code = fields.Char(related="country_id.code")
    partner_latitude = fields.Float("Latitude", digits=(10, 7))
    partner_longitude = fields.Float("Longitude", digits=(10, 7))
    vat = fields.Char("Tax ID")
    ref = fields.Char("Reference")
    lang = fields.Selection(string="Language", default="en_US")
    tz = fields.Selection(string="Timezone")
    tz_offset = fields.Char("Timezone offset")
    comment = fields.Html("Notes")
    color = fields.Integer()
    category_id = fields.Many2many("res.partner.category", string="Tags")
    bank_ids = fields.One2many("res.partner.bank", "partner_id", "Banks")
    user_id = fields.Many2one("res.users", "Salesperson")
    user_ids = fields.One2many("res.users", "partner_id", "Users")
    company_id = fields.Many2one("res.company")
    company_name = fields.Char()
    contact_address = fields.Char("Complete Address")
    partner_share = fields.Boolean("Share Partner", store=True)
    barcode = fields.Char(copy=False)

    def address_get(self, adr_pref=None): ...
