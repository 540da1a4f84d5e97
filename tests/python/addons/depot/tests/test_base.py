from datetime import date

from markupsafe import Markup

from .common import DepotCase


class TestBase(DepotCase):
    def test_hooks_and_functions_have_run(self):
        self.assertEqual(self.env["ir.config_parameter"].get_param("depot.steps"), "before,after")
        self.assertRecordValues(self.env.ref("depot.crate_sample"), [{"state": "sealed", "tare": 4}])

    def test_a_sequence_counts_each_year_apart(self):
        days = [date(2023, 5, 1), date(2024, 5, 1), date(2023, 6, 1)]
        numbers = [self.env["ir.sequence"].next_by_code("depot.crate", sequence_date=day) for day in days]
        self.assertEqual(numbers, ["C2023/001", "C2024/001", "C2023/002"])

    def test_a_new_range_of_a_sequence_leaves_room_for_its_neighbours(self):
        spring = {"date_from": "2024-03-01", "date_to": "2024-05-31"}
        sequence = self.env["ir.sequence"].create(
            {"name": "Seasons", "use_date_range": True, "date_range_ids": [(0, 0, spring)]}
        )
        for month in (1, 8):
            sequence.next_by_id(date(2024, month, 9))
        spans = sorted((one.date_from.month, one.date_to.month) for one in sequence.date_range_ids)
        self.assertEqual(spans, [(1, 2), (3, 5), (6, 12)])

    def test_an_override_makes_the_ranges_of_a_sequence(self):
        sequence = self.env["ir.sequence"].create({"name": "Monthly", "use_date_range": True})
        numbers = [sequence.next_by_id(date(2024, month, 9)) for month in (1, 1, 2)]
        self.assertEqual(numbers, ["1", "2", "1"])

    def test_a_message_of_an_unknown_subtype_is_a_note(self):
        message = self.Crate.create({}).message_post(body="Hi", subtype_xmlid="depot.no_such_subtype")
        self.assertEqual(message.subtype_id, self.env.ref("mail.mt_note"))

    def test_onchange_methods_are_listed_by_field(self):
        self.assertEqual([one.__name__ for one in self.Crate._onchange_methods["kind"]], ["_onchange_kind"])

    def test_a_context_may_hold_a_list_that_holds_itself(self):
        ring = []
        ring.append(ring)
        crate = self.Crate.with_context(ring=ring).create({})
        self.assertIs(crate.env.context["ring"], ring)

    def test_settings_save_parameters_and_defaults(self):
        self.env["res.config.settings"].create(
            {"depot_limit": 7, "default_packed_on": "2024-03-04"}
        ).set_values()
        self.assertEqual(self.env["ir.config_parameter"].get_param("depot.limit"), "7")
        self.assertEqual(self.Crate.create({}).packed_on, date(2024, 3, 4))

    def test_a_currency_converts_at_the_rate_of_the_day(self):
        rates = [(0, 0, {"name": day, "rate": rate}) for day, rate in (("2024-01-01", 2), ("2024-06-01", 4))]
        first, second = self.env["res.currency"].create(
            [{"name": "XYA", "symbol": "a"}, {"name": "XYB", "symbol": "b", "rate_ids": rates}]
        )
        amounts = [first._convert(10, second, self.env.company, date(2024, month, 2)) for month in (3, 7)]
        self.assertEqual(amounts, [20, 40])

    def test_an_attachment_takes_bytes(self):
        attachment = self.env["ir.attachment"].create({"name": "list.csv", "raw": b"a,\xff"})
        self.assertEqual(
            (attachment.raw, attachment.file_size, attachment.mimetype), (b"a,\xff", 3, "text/csv")
        )

    def test_a_server_action_runs_its_code(self):
        crates = self.Crate.create([{"tare": 2}, {"tare": 3}])
        action = self.env.ref("depot.action_double").with_context(
            active_model=crates._name, active_ids=crates.ids
        )
        self.assertEqual(action.run(), {"type": "ir.actions.act_window_close"})
        self.assertEqual(crates.mapped("tare"), [4, 6])

    def test_a_scheduled_action_runs_on_demand(self):
        crate = self.Crate.create({"name": "Late"})
        self.env.ref("depot.cron_seal").method_direct_trigger()
        self.assertEqual(crate.state, "sealed")

    def test_an_action_is_read_by_its_xml_id(self):
        action = self.env["ir.actions.actions"]._for_xml_id("depot.action_crates")
        self.assertEqual([list(view) for view in action["views"]], [[False, "list"], [False, "form"]])

    def test_a_menu_is_hidden_in_code(self):
        shown = self.env["ir.ui.menu"].load_web_menus(False)
        names = ("depot.menu", "depot.menu_hidden")
        self.assertEqual([self.ref(name) in shown for name in names], [True, False])

    def test_a_message_keeps_text_as_text(self):
        crate = self.Crate.create({})
        plain = crate.message_post(body="1 <b> 2", attachments=[("note.txt", b"hi")])
        marked = crate.message_post(body=Markup("<p>a <b>b</b></p>"))
        self.assertEqual((plain.body, marked.body), ("<p>1 &lt;b&gt; 2</p>", "<p>a <b>b</b></p>"))
        self.assertEqual((crate.message_ids[:2], plain.attachment_ids.raw), (marked + plain, b"hi"))

    def test_an_activity_is_scheduled_and_done(self):
        crate = self.Crate.create({})
        activity = crate.activity_schedule("mail.mail_activity_data_todo", date(2024, 1, 2), "Weigh it")
        self.assertEqual((crate.activity_ids, crate.activity_state), (activity, "overdue"))
        crate.activity_feedback(["mail.mail_activity_data_todo"], feedback="Light")
        self.assertFalse(crate.activity_ids)
        self.assertRegex(crate.message_ids[0].body, r"(?s)Weigh it.*Light")
