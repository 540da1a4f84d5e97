"""Puts records and what a test expects of them in one shape, so that a difference is easy to read."""

from collections.abc import Iterable
from datetime import date, datetime
from typing import Any

from odoo.tools import float_compare

type Rows = list[dict[str, Any]]


def _is_same_amount(record: Any, field: Any, expected: float) -> bool:
    actual = record[field.name]
    if field.type == "monetary":
        currency_field = field.get_currency_field(record)
        currency = record[currency_field] if currency_field else None
        return bool(currency) and float_compare(actual, expected, None, currency and currency.rounding) == 0
    digits = field.get_digits(record.env)
    return bool(digits) and float_compare(actual, expected, digits[1]) == 0


def _expected_value(field: Any, value: Any) -> Any:
    match field.type:
        case "one2many" | "many2many":
            return sorted(value or ())
        case "float" | "monetary":
            return float(value or 0)
        case "integer":
            return int(value or 0)
        case "date" if value and isinstance(value, str):
            return date.fromisoformat(value[:10])
        case "datetime" if value and isinstance(value, str):
            return datetime.fromisoformat(value)
        case _:
            return False if value is None else value


def _actual_value(record: Any, field: Any, expected: Any) -> Any:
    match field.type:
        case "many2one":
            return record[field.name].id
        case "one2many" | "many2many":
            return sorted(record[field.name].ids)
        case "float" | "monetary" if expected is not None and _is_same_amount(record, field, expected):
            return expected
        case _:
            return record[field.name]


def comparable_values(records: Any, rows: Rows, field_names: Iterable[str] | None) -> tuple[Rows, Rows]:
    """What the records hold and what is expected. Amounts that agree at their field's precision are made equal."""
    names = list(field_names or (rows[0] if rows else ()))
    if not field_names and any(row.keys() != set(names) for row in rows):
        raise AssertionError("Every expected record must name the same fields, unless field_names is given.")
    fields = [records._fields[name] for name in names]
    expected = [{field.name: _expected_value(field, row[field.name]) for field in fields} for row in rows]
    actual: Rows = []
    for index, record in enumerate(records):
        wanted = expected[index] if index < len(expected) else {}
        actual.append({field.name: _actual_value(record, field, wanted.get(field.name)) for field in fields})
    return actual, expected
