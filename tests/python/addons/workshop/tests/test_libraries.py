from datetime import UTC, date, datetime, timedelta
from random import Random
from zoneinfo import ZoneInfo

import pytz
from dateutil import parser, rrule
from dateutil.relativedelta import FR, relativedelta
from markupsafe import Markup

from odoo import _, tools
from odoo.osv import expression
from odoo.tests import TransactionCase
from odoo.tools import date_utils
from odoo.tools.safe_eval import safe_eval


class TestLibraries(TransactionCase):
    def test_markup(self):
        self.assertEqual(Markup("<b>%s</b>") % "<" + "&", Markup("<b>&lt;</b>&amp;"))
        self.assertEqual(Markup("{}{:.1f}").format(Markup("<br>"), 1.25), "<br>1.2")
        self.assertEqual(_("%s < %s", Markup("<b>"), "<"), Markup("<b> &lt; &lt;"))
        self.assertEqual(tools.format_list(self.env, ["a", "b", "c"]), "a, b, and c")

    def test_relativedelta(self):
        self.assertEqual(date(2024, 1, 31) + relativedelta(months=1), date(2024, 2, 29))
        self.assertEqual(date(2024, 5, 1) + relativedelta(day=31, weekday=FR(-1)), date(2024, 5, 31))
        self.assertEqual(
            relativedelta(date(2024, 3, 1), date(2000, 3, 2)), relativedelta(years=23, months=11, days=28)
        )

    def test_parser_and_rrule(self):
        self.assertEqual(parser.parse("3 Feb 2024 at 5pm"), datetime(2024, 2, 3, 17))
        self.assertEqual(parser.parse("01/02/2024", dayfirst=True), datetime(2024, 2, 1))
        self.assertRaises(ValueError, parser.parse, "soon")
        rule = rrule.rrulestr("FREQ=MONTHLY;BYDAY=-1FR;COUNT=2", dtstart=datetime(2024, 1, 1))
        self.assertEqual(list(rule), [datetime(2024, 1, 26), datetime(2024, 2, 23)])

    def test_any_moment_is_read_back_and_reached(self):
        random = Random(1)
        for _round in range(200):
            first, second = (
                datetime(1950, 1, 1) + timedelta(seconds=random.randrange(3 * 10**9)) for _end in "ab"
            )
            pattern = random.choice(["%Y-%m-%dT%H:%M:%S", "%m/%d/%Y %I:%M:%S %p", "%A %d %B %Y, %H:%M:%S"])
            self.assertEqual(parser.parse(first.strftime(pattern)), first)
            self.assertEqual(first + relativedelta(second, first), second)

    def test_time_zones(self):
        brussels = pytz.timezone("Europe/Brussels")
        repeated = datetime(2021, 10, 31, 2, 30)
        self.assertEqual(f"{brussels.localize(repeated, is_dst=True):%z %Z}", "+0200 CEST")
        self.assertEqual(f"{brussels.localize(repeated):%z %Z}", "+0100 CET")
        self.assertRaises(pytz.AmbiguousTimeError, brussels.localize, repeated, is_dst=None)
        self.assertRaises(pytz.UnknownTimeZoneError, pytz.timezone, "Mars/Olympus")
        second_reading = datetime(2021, 10, 31, 1, 30, tzinfo=UTC).astimezone(ZoneInfo("Europe/Brussels"))
        self.assertEqual((second_reading.hour, second_reading.fold), (2, 1))

    def test_rounding(self):
        self.assertEqual(tools.float_round(2.675, 2), 2.68)
        self.assertEqual(tools.float_round(-1.01, precision_rounding=0.05, rounding_method="UP"), -1.05)
        self.assertEqual(tools.float_compare(0.006, 0.002, 2), 1)
        self.assertEqual(tools.float_repr(-0.001, 2), "0.00")

    def test_periods(self):
        self.assertEqual(date_utils.end_of(date(2024, 5, 3), "quarter"), date(2024, 6, 30))
        self.assertEqual(
            date_utils.get_fiscal_year(date(2023, 5, 3), 28, 2), (date(2023, 3, 1), date(2024, 2, 29))
        )

    def test_domains(self):
        first, second = ("a", "=", 1), ("b", "<", 2)
        self.assertEqual(expression.OR([[first, second], [second]]), ["|", "&", first, second, second])
        self.assertEqual(expression.AND([[], [first]]), [first])
        self.assertEqual(
            expression.distribute_not(["!", "&", first, second]), ["|", ("a", "!=", 1), ("b", ">=", 2)]
        )

    def test_safe_eval(self):
        names = {"n": 2}
        safe_eval("result = [n * i for i in range(2)]", names, mode="exec", nocopy=True)
        self.assertEqual(names["result"], [0, 2])
        self.assertRaises(NameError, safe_eval, "().__class__")
        self.assertRaises(ValueError, safe_eval, "import os", mode="exec")
        self.assertRaises(ValueError, safe_eval, "open('x')")

    def test_formats(self):
        dollar = self.env.ref("base.USD")
        self.assertEqual(tools.formatLang(self.env, 1234567.891), "1,234,567.89")
        self.assertEqual(tools.format_amount(self.env, 1234.5, dollar), "$\N{NO-BREAK SPACE}1,234.50")
        self.assertEqual(tools.format_date(self.env, "2024-02-03"), "02/03/2024")
        self.assertEqual(
            tools.format_date(self.env, "2024-02-03", date_format="EEEE d MMM"), "Saturday 3 Feb"
        )
        noon = datetime(2024, 2, 3, 12)
        self.assertEqual(tools.format_datetime(self.env, noon, "Asia/Tokyo"), "Feb 3, 2024, 9:00:00 PM")

    def test_mail_and_html(self):
        self.assertEqual(tools.email_normalize('"Doe, J" <J@Example.com>'), "j@example.com")
        self.assertFalse(tools.email_normalize("a@example.com, b@example.com"))
        self.assertEqual(tools.html2plaintext("<p>a <b>b</b></p><p>c &amp; d</p>"), "a *b*\nc & d")
        self.assertEqual(tools.html_sanitize('<p onclick="go()">a</p><script>go()</script>'), "<p>a</p>")
        self.assertTrue(tools.is_html_empty("<p><br></p>"))

    def test_files(self):
        with tools.file_open("workshop/views.xml") as file:
            self.assertEqual(file.readline(), "<odoo>\n")
        self.assertRaises(FileNotFoundError, tools.file_open, "workshop/absent.xml")
