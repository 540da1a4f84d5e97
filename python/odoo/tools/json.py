"""JSON for the values that models give."""

import json
from collections.abc import Mapping
from datetime import date, datetime
from typing import Any

from markupsafe import Markup

from .constants import DEFAULT_SERVER_DATE_FORMAT, DEFAULT_SERVER_DATETIME_FORMAT

_UNSAFE_IN_SCRIPT = {ord(character): f"\\u{ord(character):04x}" for character in "&<>\u2028\u2029"}


def json_default(value: Any) -> Any:
    if isinstance(value, date):
        has_time = isinstance(value, datetime)
        return value.strftime(DEFAULT_SERVER_DATETIME_FORMAT if has_time else DEFAULT_SERVER_DATE_FORMAT)
    if isinstance(value, bytes):
        return value.decode()
    return {**value} if issubclass(value.__class__, Mapping) else str(value)


class _ScriptText(str):
    def __html__(self) -> Markup:
        return Markup(self.translate(_UNSAFE_IN_SCRIPT))


class scriptsafe:
    """Like the `json` module, but what it dumps cannot end the `<script>` that it is put in."""

    loads = staticmethod(json.loads)

    @staticmethod
    def dumps(*args: Any, **kwargs: Any) -> str:
        return _ScriptText(json.dumps(*args, **kwargs))
