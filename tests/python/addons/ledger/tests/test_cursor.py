from datetime import date, datetime, time, timedelta
from io import StringIO

import psycopg2
from psycopg2 import errors, sql
from psycopg2.extensions import AsIs
from psycopg2.extras import Json, execute_values

from odoo.tools import SQL
from odoo.tools import sql as helpers

from .common import LedgerCase


class TestCursor(LedgerCase):
    def test_values_come_back_as_they_went(self):
        texts = ["", 'it\'s 100% \\ "so" é😀\n', "NULL", "{a,b}"]
        moments = [date(2024, 2, 29), datetime(2024, 1, 2, 3, 4, 5, 6), time(1, 2), timedelta(-2, 5)]
        for value in [
            None,
            True,
            -3,
            2**40,
            1.5,
            *texts,
            *moments,
            [1, None],
            [[1], [2]],
            texts,
            moments[:1],
        ]:
            [(found,)] = self.run_sql("SELECT %s", [value])
            self.assertEqual((found, type(found)), (value, type(value)))
        [(raw, parsed)] = self.run_sql("SELECT %s, %s::jsonb", [b"\0\xff", Json({"a": ["'"]})])
        self.assertEqual((bytes(raw), parsed), (b"\0\xff", {"a": ["'"]}))
        self.assertEqual(repr(self.run_sql("SELECT 2::numeric, 1 -%s", [-1])), "[(2.0, 2)]")

    def test_parameters(self):
        self.assertEqual(self.run_sql("SELECT 2 IN %(a)s, 7 %% %(b)s", {"a": (1, 2), "b": 4}), [(True, 3)])
        self.assertEqual(self.run_sql("SELECT '%s', 7 % 4"), [("%s", 3)])
        self.assertEqual(self.cr.mogrify("%s %s %s", ["a'", AsIs("b"), [1, 2]]), b"'a''' b ARRAY[1,2]")
        composed = sql.SQL("SELECT count(*) FROM {} WHERE amount > %s").format(sql.Identifier("ledger_line"))
        self.assertEqual(self.run_sql(composed, [0]), [(2,)])
        nested = SQL("SELECT %(list)s", list=SQL(", ").join([1, SQL("%s + 1", 1)]))
        self.assertEqual(self.env.execute_query(nested), [(1, 2)])
        for params, kind in [([1], IndexError), ([1, 2, 3], TypeError), ([1, self.cash], psycopg2.Error)]:
            with self.assertRaises(kind):
                self.run_sql("SELECT %s, %s", params)

    def test_fetching(self):
        self.cr.execute("SELECT n FROM generate_series(1, 6) n")
        self.assertEqual((self.cr.rowcount, self.cr.description[0].name), (6, "n"))
        self.assertEqual([self.cr.fetchone(), self.cr.dictfetchone()], [(1,), {"n": 2}])
        self.assertEqual([self.cr.fetchmany(2), self.cr.dictfetchall()], [[(3,), (4,)], [{"n": 5}, {"n": 6}]])
        self.assertEqual([self.cr.fetchone(), self.cr.dictfetchone(), self.cr.fetchall()], [None, None, []])
        self.cr.execute("UPDATE ledger_line SET amount = amount")
        self.assertEqual(self.cr.rowcount, 3)
        with self.assertRaises(psycopg2.ProgrammingError):
            self.cr.fetchall()

    def test_tables_are_odoos(self):
        partner = self.env["res.partner"].create({"name": "Owl"})
        self.cash.write({"partner_ids": partner.ids, "limit": 3, "details": {"a": 1}})
        query = 'SELECT name, total, "limit", details, active FROM ledger_account WHERE id = %s'
        self.assertEqual(
            self.run_sql(query, self.cash.ids), [({"en_US": "Cash"}, 25, {"1": 3}, {"a": 1}, True)]
        )
        pairs = self.run_sql("SELECT ledger_account_id, res_partner_id FROM ledger_account_res_partner_rel")
        self.assertEqual(pairs, [(self.cash.id, partner.id)])
        types = {
            name: column["udt_name"] for name, column in helpers.table_columns(self.cr, "ledger_line").items()
        }
        self.assertEqual(
            [types["amount"], types["booked_at"], "code" in types], ["numeric", "timestamp", False]
        )
        admins = self.run_sql(
            "SELECT uid FROM res_groups_users_rel WHERE gid = %s", [self.ref("base.group_system")]
        )
        self.assertIn((self.ref("base.user_admin"),), admins)

    def test_statements_see_each_change(self):
        self.assertEqual(self.cash.entry_count, 2)
        self.entries[0].amount = 6
        self.entries[1].unlink()
        self.entries[2].copy()
        self.assertEqual(self.run_sql("SELECT amount FROM ledger_line ORDER BY id"), [(6,), (-7.5,), (-7.5,)])

    def test_an_update_reaches_the_records_and_computes_nothing(self):
        self.run_sql("UPDATE ledger_line SET amount = amount * 2, booked_at = day + interval '90 minutes'")
        self.assertEqual(self.entries.mapped("amount"), [10, 40, -15])
        self.assertEqual([self.entries[0].booked_at, self.cash.total], [datetime(2024, 1, 10, 1, 30), 25])
        self.entries.modified(["amount"])
        self.assertEqual(self.cash.total, 50)
        self.run_sql("UPDATE ledger_account SET name = %s WHERE code = '1'", [Json({"en_US": "Till"})])
        self.assertEqual(self.cash.search([("name", "=", "Till")]), self.cash)

    def test_inserting_and_deleting(self):
        [(id,)] = self.run_sql("INSERT INTO ledger_account (code, active) VALUES ('3', true) RETURNING id")
        self.assertEqual([self.cash.browse(id).code, self.cash.create({"code": "4"}).id], ["3", id + 1])
        self.run_sql(
            "INSERT INTO ledger_account (code) VALUES ('1') ON CONFLICT (code) DO UPDATE SET total = 1"
        )
        self.assertEqual(self.cash.total, 1)
        self.run_sql("INSERT INTO ledger_account_res_partner_rel VALUES (%s, 1)", self.bank.ids)
        self.assertEqual(self.bank.partner_ids.ids, [1])
        self.run_sql("DELETE FROM ledger_account_res_partner_rel")
        self.assertFalse(self.bank.with_context(active_test=False).partner_ids)
        self.run_sql("DELETE FROM ledger_account WHERE id = %s", self.cash.ids)
        self.assertEqual(self.entries.exists(), self.entries[2])
        self.assertEqual(self.run_sql("SELECT count(*) FROM ledger_line"), [(1,)])

    def test_many_rows_at_once(self):
        execute_values(self.cr._obj, "INSERT INTO ledger_account (code) VALUES %s", [("a",), ("b",)])
        self.cr.copy_from(StringIO("c\nd\n"), "ledger_account", columns=["code"])
        self.assertEqual(self.cash.search([("active", "=", False)]).mapped("code"), ["a", "b", "c", "d"])

    def test_constraints(self):
        refused = {
            "UPDATE ledger_account SET code = '1'": errors.UniqueViolation,
            "UPDATE ledger_account SET code = NULL": errors.NotNullViolation,
            "UPDATE ledger_line SET account_id = 999999": errors.ForeignKeyViolation,
            "INSERT INTO ledger_account_res_partner_rel VALUES (999999, 1)": errors.ForeignKeyViolation,
            "SELECT 1 / 0": psycopg2.DataError,
            "SELECT * FROM ledger_lien": errors.UndefinedTable,
        }
        for query, kind in refused.items():
            with self.assertRaises(kind) as caught:
                self.run_sql(query)
            self.assertEqual(len(caught.exception.pgcode), 5)
        self.assertEqual(self.run_sql("SELECT code FROM ledger_account ORDER BY id"), [("1",), ("2",)])
        self.assertEqual(self.entries.account_id, self.cash | self.bank)

    def test_savepoints_undo_both_kinds_of_change(self):
        with self.assertRaises(ZeroDivisionError), self.cr.savepoint():
            self.run_sql("CREATE TABLE ledger_notes (text text); DELETE FROM ledger_line")
            self.bank.code = "9"
            self.run_sql("INSERT INTO ledger_notes SELECT code FROM ledger_account")
            raise ZeroDivisionError
        self.assertFalse(helpers.table_exists(self.cr, "ledger_notes"))
        self.assertEqual(
            self.run_sql("SELECT count(*), max(code) FROM ledger_line, ledger_account"), [(6, "2")]
        )
        self.run_sql("CREATE TEMP TABLE kept AS SELECT 1 AS n")
        self.run_sql("SAVEPOINT mine")
        self.run_sql("UPDATE kept SET n = 2")
        self.cash.code = "8"
        self.run_sql("ROLLBACK TO SAVEPOINT mine")
        self.assertEqual([self.run_sql("SELECT n FROM kept"), self.cash.code], [[(1,)], "1"])
