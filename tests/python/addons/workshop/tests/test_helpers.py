from datetime import date, datetime, timedelta
from unittest.mock import patch

from freezegun import freeze_time

from odoo import fields
from odoo.addons.base.tests.common import BaseUsersCommon
from odoo.exceptions import ValidationError
from odoo.tests import RecordCapturer, SingleTransactionCase, users


class TestHelpers(BaseUsersCommon):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.job = cls.env["workshop.job"].create(
            {"name": "Fix", "part_ids": [(0, 0, {"name": "Bolt", "price": 0.1})]}
        )

    def test_a_change_is_made(self):
        self.job.name = "Changed"
        self.assertEqual(self.job.name, "Changed")

    def test_b_and_is_gone_in_the_next(self):
        self.assertEqual(self.job.name, "Fix")

    def test_assert_raises_undoes(self):
        with self.assertRaises(ValidationError):
            self.job.name = "Changed"
            self.job.discount = 101
        self.assertRecordValues(self.job, [{"name": "Fix", "discount": 0}])

    def test_record_values_compare_at_the_fields_precision(self):
        self.assertRecordValues(
            self.job, [{"total": 0.1004, "part_ids": self.job.part_ids.ids, "reason": None}]
        )
        with self.assertRaises(AssertionError):
            self.assertRecordValues(self.job, [{"total": 0.11}])
        with self.assertRaises(AssertionError):
            self.assertRecordValues(self.job, [{"name": "Fix"}, {"name": "Fix"}])

    @users("internal_user")
    def test_users(self):
        self.assertEqual((self.env.user.email, self.env.su), ("i.i@example.com", False))

    def test_with_user(self):
        with self.with_user("portal_user"):
            self.assertEqual((self.env.user, self.env.su), (self.user_portal, False))
        self.assertTrue(self.env.su)

    def test_patch(self):
        with patch.object(type(self.job), "_compute_total", lambda jobs: jobs.update({"total": 5})):
            self.job.discount = 1
            self.assertEqual(self.job.total, 5)

    def test_record_capturer(self):
        with RecordCapturer(self.env["workshop.job"], []) as captured:
            twin = self.job.copy()
        self.job.copy()
        self.assertEqual(captured.records, twin)

    def test_ormcache(self):
        self.assertEqual(self.job._count_named("Fix"), 1)
        self.job.copy()
        self.assertEqual(self.job._count_named(name="Fix"), 1)
        self.registry.clear_cache()
        self.assertEqual(self.job._count_named("Fix"), 2)

    def test_there_is_no_request(self):
        self.assertEqual(self.job.visitors_agent(), "no request")

    def test_freeze_time(self):
        with freeze_time("2020-02-29 10:00") as clock:
            self.assertEqual(self.job.create({"name": "Then"}).day, date(2020, 2, 29))
            clock.tick(timedelta(hours=1))
            self.assertEqual((fields.Datetime.now(), datetime.now().hour), (datetime(2020, 2, 29, 11), 11))
        self.assertGreater(date.today().year, 2020)


class TestSingleTransaction(SingleTransactionCase):
    def test_a_record_is_made(self):
        self.assertTrue(self.env["workshop.job"].create({"name": "Shared"}))

    def test_b_and_is_still_there(self):
        self.assertEqual(self.env["workshop.job"].search_count([("name", "=", "Shared")]), 1)
