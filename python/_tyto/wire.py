"""Values as JSON for the engine. `server-mock/python/wire.ts` is the other end, and describes the format."""

import json
from _json import encode_basestring_ascii, make_encoder
from collections.abc import Callable, Iterable, Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Any, cast

RECORDS = "\0records"
ENV = "\0env"
_DAY = "\0day"
_OBJECT = "\0object"

# What makes a recordset or an environment of its tagged form. Their own modules fill this in, since they import this.
revivers: dict[str, Callable[[Any], object]] = {_DAY: date.fromisoformat}

# What contexts hold that JSON cannot, by `id()`. The engine carries only that number.
_objects: dict[int, object] = {}
revivers[_OBJECT] = _objects.get


def _to_json(value: object) -> object:
    """Stands in for a value that JSON has no form of. A class of ours gives its own, as `__wire__`."""
    if hasattr(type(value), "__wire__"):
        return cast(Any, value).__wire__()
    if isinstance(value, datetime):
        return value.replace(tzinfo=None).isoformat(" ", "seconds")
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, bytes | bytearray):
        try:
            return value.decode()
        except UnicodeDecodeError:
            return value.decode("latin-1")
    if isinstance(value, Decimal):
        return float(value)
    if isinstance(value, Mapping):
        return dict(cast(Mapping[object, object], value))
    return list(cast(Iterable[object], value)) if isinstance(value, Iterable) else str(value)


def _revive(members: dict[str, Any]) -> object:
    if len(members) == 1:
        for tag, content in members.items():
            if tag in revivers:
                return revivers[tag](content)
    return members


_decoder = json.JSONDecoder(object_hook=_revive)


def encode(value: object) -> str:
    """Each field that is read or assigned is a message, and for one so small, `json.dumps` is mostly overhead."""
    # These arguments cannot be named. The three last say: keys are not sorted or skipped, and NaN is refused.
    encoder = make_encoder({}, _to_json, encode_basestring_ascii, None, ":", ",", False, False, False)
    return "".join(encoder(value, 0))


def decode(text: str) -> Any:
    return _decoder.raw_decode(text)[0]


def _keep(value: object) -> object:
    _objects[id(value)] = value
    return {_OBJECT: id(value)}


def _context_value(value: object) -> object:
    if isinstance(value, str | int | float | date | None) or hasattr(type(value), "__wire__"):
        return value
    if isinstance(value, list | tuple | dict):
        try:
            encode(cast(object, value))
        except (TypeError, ValueError):
            return _keep(cast(object, value))
        return cast(object, value)
    return _keep(value)


def encode_context(context: Mapping[str, object]) -> str:
    """Addons put anything in a context, and expect the same object back after a trip through the engine."""
    return encode({key: _context_value(value) for key, value in context.items()})


def forget_objects() -> None:
    _objects.clear()
