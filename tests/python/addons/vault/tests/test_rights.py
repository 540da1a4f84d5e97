from odoo import Command
from odoo.exceptions import AccessError
from odoo.tests import TransactionCase, new_test_user


class TestRights(TransactionCase):
    def setUp(self):
        super().setUp()
        self.ann = new_test_user(self.env, "ann", groups="vault.group_clerk")
        self.bob = new_test_user(self.env, "bob", groups="vault.group_clerk")
        self.kim = new_test_user(self.env, "kim", groups="vault.group_keeper")
        self.as_ann = self.env(user=self.ann)
        room = self.env["vault.room"].create({"name": "Cellar"})
        boxes = self.env["vault.box"].create(
            [
                {"name": user.login, "user_id": user.id, "room_id": room.id, "item_ids": [Command.create({})]}
                for user in (self.ann, self.bob)
            ]
        )
        room.shown_ids = boxes
        self.room = room.with_user(self.ann)
        self.own, self.other = boxes.with_user(self.ann)
        self.env.invalidate_all()

    def assertRefused(self, action):
        with self.assertRaises(AccessError):
            action()

    def test_an_override_narrows_the_rules(self):
        self.env["ir.config_parameter"].set_param("vault.hidden", "ann")
        self.assertFalse(self.own.search([]))
        self.assertRefused(lambda: self.own.write({"name": "Mine"}))
        self.assertEqual(self.own.with_user(self.bob).search([]), self.other)

    def test_an_override_gives_rules_a_name(self):
        hall = self.env["vault.room"].create({"name": "Hall"})
        model = self.env["ir.model"]._get("vault.room")
        self.env["ir.rule"].create({"model_id": model.id, "domain_force": "[('name', '=', open_room)]"})
        self.assertEqual(self.room.search([]), hall)

    def test_each_operation_needs_its_right(self):
        self.assertEqual(self.room.name, "Cellar")
        self.assertRefused(lambda: self.room.write({"name": "Attic"}))
        self.assertRefused(lambda: self.room.create({}))
        self.assertRefused(self.room.unlink)
        self.assertRefused(lambda: self.as_ann["vault.audit"].search([]))
        self.assertRefused(lambda: self.as_ann["vault.audit"]._read_group([], [], ["__count"]))
        self.assertRefused(self.own.action_audit)
        self.assertTrue(self.own.sudo().action_audit())
        self.assertTrue(self.own.with_user(self.kim).action_audit())
        self.assertRefused(self.own.sudo().with_user(self.bob).action_audit)

    def test_a_model_with_no_line_is_closed(self):
        self.assertRefused(lambda: self.env["vault.unlisted"].with_user(self.kim).create({}))
        self.assertTrue(self.env["vault.unlisted"].create({}))

    def test_commands_need_the_rights_of_the_lines(self):
        self.own.write({"item_ids": [Command.create({"name": "Ring"})]})
        self.assertRefused(lambda: self.own.write({"item_ids": [Command.delete(self.own.item_ids[0].id)]}))
        self.assertRefused(lambda: self.own.write({"item_ids": [Command.clear()]}))
        # What the database deletes by itself needs none.
        self.own.unlink()

    def test_rules_narrow_a_search(self):
        boxes = self.as_ann["vault.box"]
        self.assertEqual(boxes.search([]), self.own)
        self.assertEqual(boxes.search_count([]), 1)
        self.assertEqual(boxes.name_search("bob"), [])
        self.assertEqual(boxes._read_group([], ["room_id"], ["__count"]), [(self.room, 1)])
        self.assertEqual(len(boxes.with_user(self.kim).search([])), 2)
        self.assertEqual(len(boxes.sudo().search([])), 2)

    def test_rules_narrow_a_search_through_a_relation(self):
        items = self.as_ann["vault.item"]
        self.assertFalse(items.search([("box_id.name", "=", "bob")]))
        self.assertFalse(self.room.search([("box_ids", "any", [("name", "=", "bob")])]))
        self.assertEqual(len(items.search([("box_name", "=", "bob")])), 1)
        self.assertEqual(len(items.search([("box_id", "=", self.other.id)])), 1)

    def test_rules_refuse_a_record(self):
        self.assertRefused(lambda: self.other.name)
        self.assertRefused(lambda: self.other.display_name)
        self.assertRefused(lambda: (self.own | self.other).mapped("room_id"))
        self.assertRefused(lambda: self.other.read(["name"]))
        self.assertRefused(lambda: self.other.write({"name": "mine"}))
        self.assertRefused(self.other.copy)
        self.assertRefused(self.other.unlink)
        self.assertRefused(lambda: self.own.create({"user_id": self.bob.id}))
        self.assertTrue(self.other.exists())

    def test_a_record_may_be_given_away(self):
        self.own.user_id = self.bob
        self.assertEqual(self.own.name, "ann")
        self.assertRefused(lambda: self.own.name)

    def test_what_sudo_has_fetched_can_be_read(self):
        self.assertEqual([self.other.sudo().name, self.other.name], ["bob", "bob"])

    def test_a_rule_may_be_for_some_operations(self):
        self.own.sealed_until = "2999-01-01"
        self.assertEqual(self.own.search([]), self.own)
        self.assertRefused(lambda: self.own.with_user(self.kim).write({"name": "open"}))
        self.assertRefused(self.own.unlink)

    def test_a_change_of_rules_or_groups_counts_at_once(self):
        self.assertEqual(self.own.search_count([]), 1)
        self.env.ref("vault.rule_own").active = False
        self.assertEqual(self.own.search_count([]), 2)
        self.env.ref("vault.rule_own").active = True
        self.ann.groups_id |= self.env.ref("vault.group_keeper")
        self.assertEqual(self.own.search_count([]), 2)

    def test_relations_hide_lines(self):
        self.assertEqual([self.room.box_ids, self.room.shown_ids], [self.own, self.own])
        self.assertEqual(self.room.read(["box_ids"])[0]["box_ids"], self.own.ids)

    def test_setting_a_many2many_leaves_hidden_links(self):
        self.own.sudo().twin_ids = self.other
        self.env.invalidate_all()
        self.own.write({"twin_ids": [Command.clear()]})
        self.env.invalidate_all()
        self.assertEqual(self.own.sudo().twin_ids, self.other)

    def test_a_hidden_record_still_has_a_name(self):
        item = self.as_ann["vault.item"].search([("box_id", "=", self.other.id)])
        self.assertEqual(item.read(["box_id"])[0]["box_id"], (self.other.id, "bob"))
        self.assertEqual(item.box_name, "bob")
        self.assertRefused(lambda: item.guarded_name)

    def test_computes(self):
        self.own.create({"room_id": self.room.id})
        self.assertEqual([self.room.seen, self.room.counted, self.room.stored], [2, 3, 3])

    def test_rules_of_a_delegate(self):
        safes = self.env["vault.safe"].create([{"box_id": box.id} for box in (self.own, self.other)])
        self.assertEqual(self.as_ann["vault.safe"].search([]), safes[0])
        self.assertRefused(lambda: safes[1].with_user(self.ann).name)
        self.assertRefused(safes[1].with_user(self.ann).unlink)

    def test_a_field_for_some_groups(self):
        self.assertRefused(lambda: self.own.code)
        self.assertRefused(lambda: self.own.read(["code"]))
        self.assertRefused(lambda: self.own.write({"code": "1"}))
        self.assertRefused(lambda: self.own.search([("code", "=", "1")]))
        self.assertRefused(lambda: self.own.search([], order="code"))
        self.assertRefused(lambda: self.own._read_group([], ["code"]))
        self.assertNotIn("code", self.own.read()[0])
        self.assertNotIn("code", self.own.fields_get())
        self.assertIn("code", self.own.sudo().fields_get())
        self.own.with_user(self.kim).code = "1"
        self.assertEqual(self.own.sudo().code, "1")

    def test_asking(self):
        both = self.own | self.other
        self.assertEqual(
            [one.has_access("write") for one in (self.own, both, both.browse())], [True, False, True]
        )
        self.assertEqual(both._filtered_access("read"), self.own)
        self.assertRefused(lambda: both.check_access("unlink"))
        self.assertFalse(self.room.browse().has_access("write"))
        self.assertFalse(self.as_ann["ir.model.access"].check("vault.room", "write", False))
        self.assertIn(("user_id", "=", self.ann.id), self.as_ann["ir.rule"]._compute_domain("vault.box"))

    def test_a_model_may_refuse_more(self):
        item = self.own.item_ids
        item.name = "cursed"
        self.assertFalse(item.has_access("write"))
        self.assertRefused(lambda: item.write({"name": "plain"}))

    def test_a_transient_record_is_not_its_creators_alone(self):
        wizard = self.as_ann["vault.wizard"].create({"name": "Ann's"})
        self.env.invalidate_all()
        self.assertEqual(wizard.with_user(self.bob).name, "Ann's")

    def test_implied_groups(self):
        clerk, keeper = self.env.ref("vault.group_clerk"), self.env.ref("vault.group_keeper")
        self.assertIn(self.env.ref("base.group_user"), self.kim.groups_id)
        self.assertEqual(clerk.users, self.ann | self.bob | self.kim)
        self.assertEqual(
            [self.kim._is_internal(), self.kim._is_system(), self.kim.share], [True, False, False]
        )
        added = clerk.create({"name": "Added"})
        keeper.implied_ids |= added
        self.assertEqual(added.users, self.kim)
        keeper.users |= self.bob
        self.assertIn(added, self.bob.groups_id)
        self.assertTrue(self.bob.has_group("vault.group_keeper"))
        self.assertFalse(self.ann.has_group("vault.group_keeper"))
