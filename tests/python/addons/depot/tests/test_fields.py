from datetime import date, datetime

from markupsafe import Markup

from .common import DepotCase


class TestFields(DepotCase):
    def test_each_type_has_its_python_value(self):
        partner = self.env.user.partner_id
        values = {
            "packed_on": date(2024, 2, 29),
            "packed_at": datetime(2024, 2, 29, 23, 30),
            "remarks": Markup("<p>Dry</p>"),
            "photo": b"YQ==",
            "extras": {"sizes": [1, 2]},
            "origin": partner,
            "tare": 2.0,
        }
        crate = self.Crate.create({})
        crate.update(values)
        self.env.invalidate_all()
        self.assertEqual(
            {name: (crate[name], type(crate[name])) for name in values},
            {name: (value, type(value)) for name, value in values.items()},
        )

    def test_an_empty_recordset_gives_empty_values(self):
        names = ("id", "name", "tare", "count", "packed_on", "origin", "shelf_id")
        self.assertEqual(
            repr([self.Crate[name] for name in names]), "[False, False, 0.0, 0, False, None, depot.shelf()]"
        )

    def test_a_text_takes_a_value_as_python_writes_it(self):
        self.assertEqual(self.Crate.create({"name": 1.0}).name, "1.0")

    def test_a_wrong_value_is_refused(self):
        crate = self.Crate.create({})
        for values in (
            {"state": "lost"},
            {"shelf_id": self.env.user},
            {"origin": self.env.user},
            {"packed_on": "May"},
        ):
            with self.subTest(values), self.assertRaises(ValueError):
                crate.update(values)

    def test_defaults_come_from_functions_and_the_context(self):
        defaults = self.Crate.with_context(tare=3, default_packed_on="2024-01-02").default_get(
            ["tare", "packed_on"]
        )
        self.assertEqual(defaults, {"tare": 3, "packed_on": date(2024, 1, 2)})

    def test_an_amount_is_rounded_by_its_currency(self):
        coarse = self.env["res.currency"].create({"name": "XYZ", "symbol": "x", "rounding": 0.05})
        crate = self.Crate.create({"price": 1.234, "currency_id": coarse.id})
        self.assertEqual((crate.price, coarse.decimal_places), (1.25, 2))

    def test_properties_are_defined_on_the_parent(self):
        definitions = [{"name": "size", "type": "integer", "string": "Size", "default": 3}]
        shelf = self.Shelf.create({"name": "Top", "crate_definitions": definitions})
        usual, large = self.Crate.create(
            [{"shelf_id": shelf.id}, {"shelf_id": shelf.id, "properties": {"size": 9}}]
        )
        self.assertEqual(usual.read(["properties"])[0]["properties"], [definitions[0] | {"value": 3}])
        self.assertEqual(self.Crate.search([("properties.size", ">", 5)]), large)
        groups = self.Crate.read_group([("shelf_id", "=", shelf.id)], [], ["properties.size"])
        self.assertEqual([group["properties.size"] for group in groups], [3, 9])

    def test_a_translated_field_has_a_text_for_each_language(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        shelf = self.Shelf.create({"name": "Top", "notes": "<p>Dry</p><p>Cool</p>"})
        in_french = shelf.with_context(lang="fr_FR")
        in_french.name = "Haut"
        shelf.update_field_translations("notes", {"fr_FR": {"Dry": "Sec"}})
        shelf.notes = "<p>Dry</p><p>Cool</p><p>Dark</p>"
        self.assertEqual((shelf.name, in_french.name), ("Top", "Haut"))
        self.assertEqual(in_french.notes, "<p>Sec</p><p>Cool</p><p>Dark</p>")
        self.assertEqual(in_french.search([("name", "=", "Haut")]), shelf)
