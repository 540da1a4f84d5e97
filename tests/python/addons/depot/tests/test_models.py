from lxml import etree
from psycopg2 import IntegrityError

from odoo import Command
from odoo.exceptions import MissingError, UserError, ValidationError
from odoo.tools import mute_logger

from .common import DepotCase, items


class TestModels(DepotCase):
    def test_super_goes_through_mixins_in_their_order(self):
        self.assertEqual(self.Crate.path(), ["override", "stamped", "crate", "labelled"])

    def test_a_selection_is_added_to(self):
        self.assertEqual(self.Crate._fields["state"].get_values(self.env), ["open", "checked", "sealed"])

    def test_a_delegate_lends_its_fields(self):
        parcel = self.env["depot.parcel"].create({"name": "Lent", "item_ids": items(2)})
        parcel.tare = 3
        self.assertEqual((parcel.crate_id.name, parcel.crate_id.tare, parcel.weight), ("Lent", 3, 5))

    def test_recordsets_are_ordered_sets(self):
        a, b, c = self.Crate.create([{"name": name} for name in "cab"])
        self.assertEqual((a | b | a).ids, [a.id, b.id])
        self.assertEqual((a + b + a).ids, [a.id, b.id, a.id])
        self.assertEqual(((a + b) & (b + c), (a + b) - a), (b, b))
        self.assertTrue(a < a + b <= b + a and a + b > b and c not in a + b)
        self.assertEqual((a + b + c).sorted().mapped("name"), ["a", "b", "c"])
        self.assertEqual((a + b + c).filtered_domain([("name", ">", "a")]), a + c)
        self.assertEqual((a + b).grouped("state"), {"open": a + b})
        with self.assertRaises(TypeError):
            a + self.Shelf
        with self.assertRaisesRegex(ValueError, "Expected singleton"):
            self.assertTrue((a + b).name)

    def test_an_override_of_search_is_heard_by_every_query(self):
        self.Crate.create([{"name": "Seen", "tare": 7}, {"name": "Unseen", "tare": 7}])
        crates = self.Crate.with_context(hide="Unseen")
        domain = [("tare", "=", 7)]
        self.assertEqual(crates.search(domain).mapped("name"), ["Seen"])
        self.assertEqual(crates.search_count(domain), 1)
        self.assertEqual(crates._read_group(domain, [], ["__count"]), [(1,)])
        self.assertEqual([name for _, name in crates.name_search("seen")], ["Seen"])

    def test_groups_come_with_python_values(self):
        shelf = self.Shelf.create({"name": "Top"})
        crates = self.Crate.create(
            [{"shelf_id": shelf.id, "tare": tare, "packed_on": f"2024-0{tare}-10"} for tare in (1, 2, 2)]
        )
        [(found, month, total, records)] = self.Crate._read_group(
            [("id", "in", crates.ids)],
            ["shelf_id", "packed_on:month"],
            ["tare:sum", "id:recordset"],
            [("__count", ">", 1)],
        )
        self.assertEqual((found, str(month), total, records), (shelf, "2024-02-01", 4.0, crates[1:]))

    def test_a_copy_hears_copy_data_and_has_its_own_lines(self):
        crate = self.Crate.create({"name": "Tea", "item_ids": items(2, 3)})
        copy = crate.copy({"tare": 5})
        self.assertEqual(
            (copy.name, copy.weight, copy.item_ids & crate.item_ids), ("Tea again", 10, crate.item_ids[:0])
        )

    def test_ondelete_guards_and_a_deleted_record_is_missing(self):
        sealed, crate = self.Crate.create([{"state": "sealed"}, {}])
        with self.assertRaisesRegex(UserError, "stays"):
            sealed.unlink()
        crate.unlink()
        with self.assertRaises(MissingError):
            self.assertTrue(crate.name)

    def test_lines_are_checked_together(self):
        crate = self.Crate.create({"item_ids": [Command.create({"share": share}) for share in (40, 60)]})
        with self.assertRaises(ValidationError):
            crate.item_ids[0].share = 1

    def test_a_constraint_runs_only_for_a_given_field(self):
        self.Crate.create({})
        self.assertEqual(self.logged("checked"), [])
        self.Crate.create({"packed_on": False})
        self.assertEqual(self.logged("checked"), ["checked the day"])

    @mute_logger("odoo.sql_db")
    def test_a_savepoint_undoes_a_refused_row(self):
        with self.assertRaises(IntegrityError), self.cr.savepoint():
            self.Shelf.create({"name": "Undone"})
            self.Crate.create({"tare": -1})
        self.assertFalse(self.Shelf.search([("name", "=", "Undone")]))

    def test_a_view_is_changed_in_code(self):
        answer = self.Crate.get_views([(False, "form")])
        names = [
            node.get("name") for node in etree.fromstring(answer["views"]["form"]["arch"]).findall("field")
        ]
        self.assertEqual(names[:3], ["name", "grams", "kind"])
        self.assertIn("grams", answer["models"]["depot.crate"]["fields"])
