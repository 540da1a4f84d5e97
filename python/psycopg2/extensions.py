"""Python's values as SQL. As psycopg2 does, we write parameters into the statement before PostgreSQL sees it."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any, NamedTuple, cast

from .errors import OperationalError, ProgrammingError

ISOLATION_LEVEL_AUTOCOMMIT = 0
ISOLATION_LEVEL_READ_COMMITTED = 1
ISOLATION_LEVEL_REPEATABLE_READ = 2
ISOLATION_LEVEL_SERIALIZABLE = 3

_PLACEHOLDER = re.compile(r"%(?:\(([^)]*)\))?(.?)", re.DOTALL)
_adapters: dict[type, Callable[[Any], Any]] = {}


class TransactionRollbackError(OperationalError):
    pass


class Column(NamedTuple):
    """One item of a cursor's `description`."""

    name: str
    type_code: int
    display_size: None = None
    internal_size: None = None
    precision: None = None
    scale: None = None
    null_ok: None = None


class AsIs:
    """Goes into the statement with no quotes."""

    def __init__(self, adapted: Any) -> None:
        self.adapted = adapted

    def getquoted(self) -> bytes:
        return b"NULL" if self.adapted is None else str(self.adapted).encode()

    def __str__(self) -> str:
        return self.getquoted().decode()


class Binary(AsIs):
    def getquoted(self) -> bytes:
        return _literal(None if self.adapted is None else bytes(self.adapted)).encode()


class QuotedString(AsIs):
    def getquoted(self) -> bytes:
        return _literal(self.adapted).encode()


def register_adapter(kind: type, adapter: Callable[[Any], Any]) -> None:
    _adapters[kind] = adapter


def adapt(value: object) -> AsIs:
    return AsIs(_literal(value))


def quote_ident(name: str, scope: object = None) -> str:
    return '"' + name.replace('"', '""') + '"'


def _text(value: str) -> str:
    if "\0" in value:
        raise ValueError("A string literal cannot contain NUL (0x00) characters.")
    # A subclass such as Markup would escape what it is joined with.
    quoted = "'" + str.replace(value, "'", "''") + "'"
    return " E" + quoted.replace("\\", "\\\\") if "\\" in quoted else quoted


def _number(value: float | Decimal) -> str:
    if not math.isfinite(value):
        return f"'{Decimal(value)}'::float"
    written = str(int(value) if isinstance(value, int) else value)
    # After a minus in the statement, a second one would start a comment.
    return f" {written}" if value < 0 else written


def _temporal(value: date | time | timedelta) -> str:
    if isinstance(value, timedelta):
        return f"'{value.days} days {value.seconds}.{value.microseconds:06} seconds'::interval"
    if isinstance(value, datetime | time):
        kind = "timestamp" if isinstance(value, datetime) else "time"
        return f"'{value.isoformat()}'::{kind}{'tz' if value.tzinfo else ''}"
    return f"'{value.isoformat()}'::date"


def _literal(value: Any) -> str:
    kind: type = value.__class__
    if kind in _adapters:
        value = _adapters[kind](value)
    match value:
        case None:
            return "NULL"
        case bool():
            return str(value).lower()
        case str():
            return _text(value)
        case int() | float() | Decimal():
            return _number(value)
        case date() | time() | timedelta():
            return _temporal(value)
        case bytes() | bytearray() | memoryview():
            return f"'\\x{value.hex()}'::bytea"
        case tuple():
            return f"({', '.join(map(_literal, cast(Sequence[object], value)))})"
        case list():
            return f"ARRAY[{','.join(map(_literal, cast(Sequence[object], value)))}]" if value else "'{}'"
        case _ if hasattr(value.__class__, "getquoted"):
            quoted = value.getquoted()
            return quoted if isinstance(quoted, str) else quoted.decode()
        case _:
            raise ProgrammingError(f"can't adapt type '{kind.__name__}'")


def with_parameters(query: str, parameters: Sequence[Any] | Mapping[str, Any] | None) -> str:
    """Fills in `%s` from a sequence, or `%(name)s` from a mapping. With no parameters, `%` is an ordinary character."""
    if not parameters:
        return query
    given: Any = parameters
    used = 0

    def fill(found: re.Match[str]) -> str:
        nonlocal used
        name, letter = found.groups()
        if letter == "%" and name is None:
            return "%"
        if (name is None) == isinstance(parameters, Mapping):
            raise TypeError("%s takes its values from a tuple or a list, and %(name)s from a dict")
        used += 1
        value = given[used - 1 if name is None else name]
        if letter != "s":
            raise ValueError(f"unsupported format character {letter!r}: use %s for a value, and %% for a %")
        return _literal(value)

    filled = _PLACEHOLDER.sub(fill, query)
    if 0 < used < len(parameters) and not isinstance(parameters, Mapping):
        raise TypeError("not all arguments converted during string formatting")
    return filled
