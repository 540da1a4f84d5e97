from odoo.tests import Form, TransactionCase


class TestForm(TransactionCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.jobs = cls.env["workshop.job"]
        cls.ann, cls.firm = cls.env["res.partner"].create(
            [{"name": "Ann"}, {"name": "Firm", "is_company": True}]
        )
        parts = [(0, 0, {"name": "Bolt", "price": 2}), (0, 0, {"name": "Nut", "price": 1})]
        cls.job = cls.jobs.create({"name": "Fix", "day": "2024-02-29", "part_ids": parts})

    def test_defaults_and_required_fields(self):
        form = Form(self.jobs)
        self.assertEqual((form.state, form.name, form.partner_id.id), ("draft", False, False))
        with self.assertRaisesRegex(AssertionError, "name is a required field"):
            form.save()
        form.name = "Oil"
        self.assertEqual(form.save().name, "Oil")

    def test_modifiers(self):
        form = Form(self.job, "workshop.job_form")
        self.assertEqual(form.day, "2024-02-29")
        with self.assertRaisesRegex(AssertionError, "invisible"):
            form.reason = "None"
        form.discount = 5
        with self.assertRaisesRegex(AssertionError, "reason is a required field"):
            form.save()
        form.state = "done"
        with self.assertRaisesRegex(AssertionError, "readonly"):
            form.name = "Other"
        with self.assertRaisesRegex(AssertionError, "readonly"), form.part_ids.edit(0) as part:
            part.price = 3
        with self.assertRaisesRegex(AssertionError, "not found in the view"):
            form.create_uid = self.env.user

    def test_only_forced_readonly_fields_are_saved(self):
        with Form(self.job) as form:
            form.partner_id = self.ann
            self.assertEqual((form.shown, form.kept), ("Ann", "Ann"))
        self.assertRecordValues(self.job, [{"partner_id": self.ann.id, "shown": False, "kept": "Ann"}])

    def test_new_lines_see_their_parent(self):
        with Form(self.jobs) as form:
            form.name = "Oil"
            form.discount = 50
            form.reason = "Friend"
            with form.part_ids.new() as part:
                self.assertEqual(part.name, "Oil")
                part.price = 10
                self.assertEqual(part.amount, 5)
            self.assertEqual(form.total, 5)
            form.discount = 10
            self.assertEqual((form.total, form.part_ids.edit(0).amount), (9, 9))
        self.assertRecordValues(form.record.part_ids, [{"name": "Oil", "amount": 9}])

    def test_stored_lines_are_edited_and_removed(self):
        with Form(self.job) as form:
            form.part_ids.edit(0).price = 100
            with form.part_ids.edit(1) as part:
                part.price = 7
            self.assertEqual(form.total, 9)
            form.part_ids.remove(0)
            self.assertEqual((form.total, self.job.total), (7, 3))
        self.assertRecordValues(self.job.part_ids, [{"name": "Nut", "price": 7}])

    def test_an_onchange_adds_a_line_and_warns(self):
        with Form(self.job) as form, self.assertLogs("odoo.tests.form.onchange") as logged:
            form.partner_id = self.firm
            self.assertEqual(len(form.part_ids), 3)
        self.assertIn("A call-out is charged.", logged.output[0])
        self.assertEqual(self.job.total, 33)

    def test_many2many(self):
        with Form(self.job) as form:
            form.helper_ids.add(self.ann)
            form.helper_ids.add(self.firm)
            self.assertIn(self.ann, form.helper_ids)
        with Form(self.job) as form:
            form.helper_ids.remove(id=self.ann.id)
        self.assertEqual(self.job.helper_ids, self.firm)
        self.assertTrue(self.ann.exists())

    def test_from_action(self):
        action = {
            "type": "ir.actions.act_window",
            "res_model": "workshop.job",
            "view_mode": "form",
            "context": {"default_name": "Given"},
        }
        self.assertEqual(Form.from_action(self.env, action).save().name, "Given")
