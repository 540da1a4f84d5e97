from odoo.tests import Form

from .common import DepotCase, items


class TestUnsaved(DepotCase):
    def test_a_new_record_computes_and_is_found_by_no_search(self):
        crate = self.Crate.new({"name": "Sketch", "item_ids": items(2)})
        crate.item_ids += self.env["depot.item"].new({"weight": 3})
        self.assertEqual((bool(crate), bool(crate.id), crate.ids, crate.weight), (True, False, [], 6))
        self.assertEqual(crate.item_ids.crate_id, crate)
        self.assertFalse(self.Crate.search([("name", "=", "Sketch")]))
        self.assertEqual(self.logged("write"), [])
        self.assertEqual(self.Crate.create(crate._convert_to_write(crate._cache)).count, 2)

    def test_an_edit_leaves_its_origin_alone(self):
        crate = self.Crate.create({"name": "Tea", "item_ids": items(2)})
        edit = crate.new({"tare": 5}, origin=crate)
        edit.item_ids.weight = 4
        self.assertEqual((edit.name, edit.weight, edit._origin, edit.ids), ("Tea", 9, crate, crate.ids))
        self.assertEqual((crate.weight, crate.item_ids.weight), (3, 2))

    def test_an_onchange_sees_what_is_saved_apart_from_what_is_typed(self):
        form = Form(self.Crate.create({"name": "Tea"}))
        form.name = "Rice"
        self.assertEqual(form.remarks, "<p>False Tea ['Tea'] 1.0</p>")

    def test_a_field_that_the_form_lacks_has_its_default(self):
        form = Form(self.Crate.with_context(tare=8))
        form.name = "Rice"
        self.assertEqual((form.remarks, form.weight), ("<p>False False [] 8.0</p>", 8))

    def test_an_onchange_adds_lines_and_warns(self):
        specification = {"kind": {}, "weight": {}, "item_ids": {"fields": {"name": {}}}}
        answer = self.Crate.onchange({"kind": "barrel", "weight": 1, "item_ids": []}, ["kind"], specification)
        self.assertEqual(answer["value"], {"weight": 3, "item_ids": [(0, 0, {"name": "Lid"})]})
        self.assertEqual(answer["warning"], {"title": "Barrel", "message": "It rolls.", "type": "dialog"})
