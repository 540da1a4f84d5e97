from odoo.tests import TransactionCase


class LedgerCase(TransactionCase):
    def setUp(self):
        super().setUp()
        self.cash, self.bank = self.env["ledger.account"].create(
            [{"name": "Cash", "code": "1"}, {"name": "Bank", "code": "2"}]
        )
        given = [(self.cash, 5, "2024-01-10"), (self.cash, 20, "2024-02-03"), (self.bank, -7.5, "2024-02-20")]
        self.entries = self.env["ledger.entry"].create(
            [{"account_id": account.id, "amount": amount, "day": day} for account, amount, day in given]
        )

    def run_sql(self, query, params=None):
        """Gives the rows, if there are any. It does around the statement what Odoo asks of an addon."""
        self.env.flush_all()
        self.cr.execute(query, params, log_exceptions=False)
        rows = self.cr.fetchall() if self.cr.description else None
        self.env.invalidate_all()
        return rows
