"""The names that addons import from Odoo's module of this name."""

import pytz

__all__ = ["ADDRESS_FIELDS", "WARNING_HELP", "WARNING_MESSAGE", "_tz_get"]

ADDRESS_FIELDS = ("street", "street2", "zip", "city", "state_id", "country_id")
WARNING_MESSAGE = [("no-message", "No Message"), ("warning", "Warning"), ("block", "Blocking Message")]
WARNING_HELP = "A warning shows its message. A blocking message also stops what the user was doing."


def _tz_get(self: object) -> list[tuple[str, str]]:
    return [(name, name) for name in pytz.all_timezones]
