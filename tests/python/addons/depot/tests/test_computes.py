from odoo.exceptions import ValidationError

from .common import DepotCase, items


class TestComputes(DepotCase):
    def test_one_run_sets_two_fields_of_all_the_records_and_is_no_write(self):
        crates = self.Crate.create([{"item_ids": items(2, 3)}, {"item_ids": items(4)}])
        self.assertEqual([(crate.weight, crate.count) for crate in crates], [(6, 2), (5, 1)])
        self.assertEqual((self.logged("weighed"), self.logged("write")), (["weighed 2"], []))

    def test_it_follows_lines_that_change_move_and_go(self):
        first, second = self.Crate.create([{"item_ids": items(2, 3)}, {}])
        light, heavy = first.item_ids
        light.weight = 1
        heavy.crate_id = second
        self.assertEqual((first.weight, second.weight), (2, 4))
        light.unlink()
        self.assertEqual(self.Crate.search([("weight", "=", 1), ("id", "=", first.id)]), first)

    def test_a_recursive_compute_follows_its_ancestors(self):
        low, middle, top = self.Shelf.create([{"name": name} for name in "cba"])
        low.parent_id = middle
        middle.parent_id = top
        top.name = "A"
        self.assertEqual(low.display_name, "A/b/c")

    def test_an_inverse_runs_once_and_a_search_method_is_asked(self):
        crates = self.Crate.create([{}, {}])
        crates.write({"grams": 2500})
        self.assertEqual((crates.mapped("tare"), self.logged("inverse")), ([2.5, 2.5], ["inverse 2"]))
        self.assertEqual(self.Crate.search([("grams", "=", 2500)]), crates)

    def test_a_value_depends_on_the_context(self):
        crate = self.Crate.create({})
        self.assertEqual([crate.with_context(who=who).greeting for who in "AB"], ["Hello, A", "Hello, B"])

    def test_a_constraint_meets_a_computed_value(self):
        crate = self.Crate.create({"item_ids": items(2)})
        with self.assertRaisesRegex(ValidationError, "Too heavy"):
            crate.item_ids.weight = 200
            self.env.flush_all()

    def test_a_new_field_is_computed_for_older_records(self):
        partner = self.env.ref("base.main_partner")
        self.assertEqual(partner.initial, partner.name[0])

    def test_super_reaches_the_name_of_a_contact(self):
        company = self.env["res.partner"].create({"name": "Mill", "is_company": True})
        person = company.create({"name": "Ann", "parent_id": company.id})
        self.assertEqual(person.with_context(shout=True).display_name, "MILL, ANN")
