from odoo import Command
from odoo.exceptions import AccessError, UserError
from odoo.tests import TransactionCase, new_test_user


class TestCompanies(TransactionCase):
    def setUp(self):
        super().setUp()
        self.main = self.env.company
        self.north, self.south = self.main.create([{"name": "North"}, {"name": "South"}])
        companies = [Command.set((self.main | self.north).ids)]
        kim = new_test_user(self.env, "kim", groups="vault.group_keeper", company_ids=companies)
        self.boxes = self.env["vault.box"].with_user(kim)

    def test_rules_follow_the_allowed_companies(self):
        self.env["vault.box"].create(
            [{"name": one.name, "company_id": one.id} for one in (self.north, self.south)]
        )
        self.assertEqual(self.boxes.search([]).mapped("name"), ["North"])
        self.assertFalse(self.boxes.with_context(allowed_company_ids=self.main.ids).search([]))
        self.assertEqual(self.boxes.with_company(self.north).search_count([]), 1)
        with self.assertRaises(AccessError):
            self.boxes.with_company(self.south).search([])

    def test_a_value_for_each_company(self):
        room = self.env["vault.room"].create({})
        box = self.boxes.create({"fee": 3})
        in_north = box.with_company(self.north)
        self.assertEqual([box.fee, in_north.fee], [3, 0])
        in_north.write({"fee": 5, "spare_room_id": room.id})
        self.assertEqual([box.fee, in_north.fee], [3, 5])
        self.assertEqual([box.spare_room_id.ids, in_north.spare_room_id.ids], [[], room.ids])
        self.assertEqual([one.search_count([("fee", "=", 5)]) for one in (box, in_north)], [0, 1])
        self.assertEqual(in_north.search([("spare_room_id", "=", room.id)]), box)
        room.unlink()
        self.assertFalse(in_north.spare_room_id)

    def test_a_company_without_a_value_has_its_default(self):
        box = self.boxes.create({})
        self.env["ir.default"].set("vault.box", "fee", 7, company_id=self.north.id)
        self.env.invalidate_all()
        self.assertEqual([box.fee, box.with_company(self.north).fee], [0, 7])

    def test_relations_stay_within_a_company(self):
        shared, northern = self.env["vault.room"].create([{}, {"company_id": self.north.id}])
        box = self.boxes.create({"company_id": self.main.id, "room_id": shared.id})
        with self.assertRaisesRegex(UserError, "Incompatible companies"), self.env.cr.savepoint():
            box.room_id = northern
        box.write({"company_id": self.north.id, "room_id": northern.id})
        with self.assertRaisesRegex(UserError, "Incompatible companies"), self.env.cr.savepoint():
            box.company_id = self.main
        with self.assertRaisesRegex(UserError, "Incompatible companies"):
            box.create({"room_id": northern.id})
