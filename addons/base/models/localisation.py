from odoo import api, fields, models

WEEKDAYS = [("1", "Monday"), ("2", "Tuesday"), ("3", "Wednesday"), ("4", "Thursday"), ("5", "Friday"), ("6", "Saturday"), ("7", "Sunday")]


class Currency(models.Model):
    _name = "res.currency"
    _description = "Currency"
    _order = "name"

    name = fields.Char("Currency", required=True)
    full_name = fields.Char("Name")
    active = fields.Boolean(default=True)
    symbol = fields.Char()
    position = fields.Selection([("after", "After Amount"), ("before", "Before Amount")], default="after")
    decimal_places = fields.Integer(store=True, readonly=False)
    rounding = fields.Float(default=0.01)
    rate = fields.Float(default=1)
    rate_ids = fields.One2many("res.currency.rate", "currency_id", "Rates")

    @api.model
    def _get_conversion_rate(self, from_currency, to_currency, company=None, date=None): ...


class Rate(models.Model):
    _name = "res.currency.rate"
    _description = "Currency Rate"
    _order = "name desc"

    name = fields.Date("Date", required=True, default=fields.Date.context_today)
    rate = fields.Float(default=1)
    currency_id = fields.Many2one("res.currency", required=True, ondelete="cascade")
    company_id = fields.Many2one("res.company", default=lambda self: self.env.company)


class Precision(models.Model):
    _name = "decimal.precision"
    _description = "Decimal Precision"

    name = fields.Char("Usage", required=True)
    digits = fields.Integer(required=True, default=2)

    @api.model
    def precision_get(self, application): ...


class Country(models.Model):
    _name = "res.country"
    _description = "Country"
    _order = "name"
    _rec_names_search = ["name", "code"]

    name = fields.Char("Country Name", required=True, translate=True)
    code = fields.Char("Country Code", size=2)
    phone_code = fields.Integer("Calling Code")
    currency_id = fields.Many2one("res.currency")
    state_ids = fields.One2many("res.country.state", "country_id", "States")


class CountryState(models.Model):
    _name = "res.country.state"
    _description = "Country State"
    _order = "code"

    name = fields.Char("State Name", required=True)
    code = fields.Char("State Code")
    country_id = fields.Many2one("res.country")


class Language(models.Model):
    _name = "res.lang"
    _description = "Language"
    _order = "name"

    name = fields.Char(required=True)
    code = fields.Char("Locale Code", required=True)
    active = fields.Boolean(default=True)
    direction = fields.Selection([("ltr", "Left-to-Right"), ("rtl", "Right-to-Left")], default="ltr")
    date_format = fields.Char(default="%d/%m/%Y")
    time_format = fields.Char(default="%H:%M:%S")
    week_start = fields.Selection(WEEKDAYS, "First Day of Week", default="1")
    grouping = fields.Char(default="[3,0]")
    decimal_point = fields.Char(default=".")
    thousands_sep = fields.Char(default=",", trim=False)

    @api.model
    def get_installed(self): ...

    @api.model
    def _lang_get(self, code): ...

    def _activate_lang(self, code): ...


class FieldTranslation(models.Model):
    """Only Tyto has this model. Odoo keeps a field's translations in its column."""

    _name = "ir.field.translation"
    _description = "Translated Value"
    _rec_name = "value"

    model = fields.Char()
    field = fields.Char()
    res_id = fields.Many2oneReference(model_field="model")
    lang = fields.Char("Language")
    value = fields.Text()
