"""Asking the engine. Each name is an entry of a table in `server-mock/python/requests/`."""

from collections.abc import Callable
from typing import Any

from .failures import exception_for
from .wire import decode, encode

# The engine's end of each call that is open, the innermost last.
channels: list[Callable[[str], str]] = []

# Stored values that have been read, by environment, field and id. They hold until the engine next does anything.
cache: dict[tuple[object, object, object], Any] = {}

# Whatever else lasts as long as the outermost call does, by a key of its owner's choosing.
scratch: dict[object, Any] = {}


def peek(name: str, *arguments: object) -> Any:
    """As `ask`, for a request that changes no record."""
    reply = decode(channels[-1](encode((name, *arguments))))
    if len(reply) > 1:
        raise exception_for(reply[1])
    return reply[0]


def ask(name: str, *arguments: object) -> Any:
    try:
        return peek(name, *arguments)
    finally:
        cache.clear()
