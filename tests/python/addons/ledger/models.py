from odoo import api, fields, models, tools
from odoo.tools import SQL


class Account(models.Model):
    _name = "ledger.account"
    _description = "Account"
    _sql_constraints = (("code_unique", "unique(code)", "That code is taken."),)

    name = fields.Char(translate=True)
    code = fields.Char(required=True)
    active = fields.Boolean(default=True)
    limit = fields.Float(company_dependent=True)
    details = fields.Json()
    partner_ids = fields.Many2many("res.partner")
    entry_ids = fields.One2many("ledger.entry", "account_id")
    balance_ids = fields.One2many("ledger.balance", "account_id")
    total = fields.Float(compute="_compute_total", store=True)
    entry_count = fields.Integer(compute="_compute_entry_count")

    @api.depends("entry_ids.amount")
    def _compute_total(self):
        for account in self:
            account.total = sum(account.entry_ids.mapped("amount"))

    def _compute_entry_count(self):
        self.env.cr.execute("SELECT account_id, count(*) FROM ledger_entry GROUP BY 1")
        counts = dict(self.env.cr.fetchall())
        for account in self:
            account.entry_count = counts.get(account.id, 0)


class Entry(models.Model):
    _name = "ledger.entry"
    _description = "Entry"
    _table = "ledger_line"

    account_id = fields.Many2one("ledger.account", required=True, ondelete="cascade")
    code = fields.Char(related="account_id.code")
    amount = fields.Float(digits=(12, 2))
    day = fields.Date()
    booked_at = fields.Datetime()

    def init(self):
        tools.create_index(self.env.cr, "ledger_line_day", self._table, ["day"])
        self.env.cr.execute("CREATE OR REPLACE VIEW ledger_entry AS SELECT * FROM ledger_line")


class Balance(models.Model):
    _name = "ledger.balance"
    _description = "Balance"
    _auto = False
    _rec_name = "account_id"

    account_id = fields.Many2one("ledger.account", required=True)
    name = fields.Char(translate=True)
    month = fields.Date()
    amount = fields.Float()
    total = fields.Float()
    code = fields.Char(related="account_id.code")

    def init(self):
        tools.drop_view_if_exists(self.env.cr, self._table)
        self.env.cr.execute("""
            CREATE VIEW ledger_balance AS
            SELECT min(e.id) AS id, a.id AS account_id, a.name, a.total,
                   date_trunc('month', e.day)::date AS month, sum(e.amount) AS amount
              FROM ledger_entry e JOIN ledger_account a ON a.id = e.account_id
          GROUP BY a.id, month
        """)


class Large(models.Model):
    _name = "ledger.large"
    _description = "Large Entry"
    _auto = False

    amount = fields.Float()

    @property
    def _table_query(self):
        return SQL("SELECT id, amount FROM ledger_line WHERE amount >= %s", self.env.context.get("least", 10))
