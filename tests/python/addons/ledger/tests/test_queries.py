from datetime import date

from odoo.tests import new_test_user
from odoo.tools import SQL

from .common import LedgerCase


class TestViews(LedgerCase):
    def balances(self, domain=()):
        self.env.flush_all()
        self.env.invalidate_all()
        return self.env["ledger.balance"].search(list(domain), order="month, amount")

    def test_searching_and_reading(self):
        self.assertRecordValues(
            self.balances([("code", "=", "1")]),
            [
                {"name": "Cash", "display_name": "Cash", "month": date(2024, 1, 1), "amount": 5, "total": 25},
                {
                    "name": "Cash",
                    "display_name": "Cash",
                    "month": date(2024, 2, 1),
                    "amount": 20,
                    "total": 25,
                },
            ],
        )
        self.assertEqual(self.bank.balance_ids.amount, -7.5)
        self.assertEqual(self.bank.search([("balance_ids.amount", "<", 0)]), self.bank)

    def test_grouping(self):
        groups = self.balances()._read_group([], ["month:month"], ["amount:sum", "__count"])
        self.assertEqual(groups, [(date(2024, 1, 1), 5, 1), (date(2024, 2, 1), 12.5, 2)])

    def test_rows_follow_the_records(self):
        self.assertEqual(self.balances().mapped("amount"), [5, -7.5, 20])
        with self.assertRaises(ZeroDivisionError), self.cr.savepoint():
            self.entries[0].write({"day": "2024-02-01", "amount": 6})
            self.assertEqual(self.balances().mapped("total"), [-7.5, 26])
            raise ZeroDivisionError
        self.bank.unlink()
        self.assertEqual(self.balances().mapped("amount"), [5, 20])

    def test_a_query_may_depend_on_the_context(self):
        self.env.flush_all()
        large = self.env["ledger.large"]
        self.assertEqual([large.search_count([]), large.with_context(least=1).search_count([])], [1, 2])
        self.assertEqual(large.search([]).amount, 20)


class TestQuery(LedgerCase):
    def test_where_calc_and_rules(self):
        entries = self.entries.with_user(new_test_user(self.env, "ann"))
        query = entries._where_calc([("day", ">", "2024-01-31")])
        self.assertEqual(self.run_sql(query.select("sum(amount)")), [(12.5,)])
        entries._apply_ir_rules(query, "read")
        summed = SQL("SELECT sum(amount) FROM %s WHERE %s", query.from_clause, query.where_clause)
        self.assertEqual(self.run_sql(summed), [(20,)])

    def test_a_search_keeps_its_order_and_can_be_added_to(self):
        query = self.entries._search([], order="amount desc")
        self.assertEqual(self.run_sql(query.select("amount")), [(20,), (5,), (-7.5,)])
        query = self.entries._search([], order="amount desc")
        alias = query.join(query.table, "account_id", "ledger_account", "id", "account_id")
        query.add_where(SQL("%s = %s", self.cash._field_to_sql(alias, "name", query), "Cash"))
        self.assertEqual(list(query), self.entries[1::-1].ids)

    def test_subqueries(self):
        negative = self.entries._search([("amount", "<", 0)])
        owners = SQL("SELECT code FROM ledger_account WHERE id IN %s", negative.subselect("account_id"))
        self.assertEqual(self.run_sql(owners), [("2",)])
        self.assertEqual(self.cash.search([("id", "in", negative.subselect("account_id"))]), self.bank)
        nothing = self.entries._search([("amount", "=", 99)])
        self.assertEqual(self.run_sql(nothing.select()), [])

    def test_related_columns_and_order(self):
        query = self.entries._as_query(ordered=False)
        code = self.entries._field_to_sql(query.table, "code", query)
        query.order = self.entries._order_to_sql("amount", query)
        self.assertEqual(self.run_sql(query.select(code)), [("2",), ("1",), ("1",)])
