"""`_` and its lazy form. The environment does the translating; these only find the one that the caller has."""

import sys
from functools import total_ordering
from types import FrameType
from typing import Any

from markupsafe import Markup, escape

__all__ = ["LazyTranslate", "_", "_lt", "html_translate", "xml_translate"]


def _environment_of(frame: FrameType | None) -> Any:
    """The environment of the nearest caller that has one, so that a plain function translates as its caller does."""
    while frame is not None:
        names = frame.f_locals
        owner: Any = names.get("self")
        # An object that makes up its attributes, as a form or a stand-in does, must not be asked for one.
        has_env = hasattr(owner.__class__, "env") or "env" in getattr(owner, "__dict__", ())
        for env in (getattr(owner, "env", None) if has_env else None, names.get("env")):
            if hasattr(env.__class__, "_") and hasattr(env, "context"):
                return env
        frame = frame.f_back
    return None


def fill_in(text: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> str:
    """Puts values into the `%s` of a text. If one of them is HTML, so is the result, and the rest is escaped."""
    if not (args or kwargs):
        return text
    if any(isinstance(value, Markup) for value in args or kwargs.values()):
        text = escape(text)
    return text % (args or kwargs)


def _translate(source: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> str:
    env = _environment_of(sys._getframe(2))
    return fill_in(source, args, kwargs) if env is None else env._(source, *args, **kwargs)


def _(source: str, /, *args: Any, **kwargs: Any) -> str:
    return _translate(source, args, kwargs)


@total_ordering
class LazyGettext:
    """A text that is translated each time it is shown, for constants that are made before there is a user."""

    def __init__(
        self, source: str, /, *args: Any, _module: str = "", _default_lang: str = "", **kwargs: Any
    ) -> None:
        self._source = source
        self._module = _module
        self._args = args
        self._kwargs = kwargs

    def __str__(self) -> str:
        return _translate(self._source, self._args, self._kwargs)

    def __repr__(self) -> str:
        return f"_lt({self._source!r})"

    def __eq__(self, other: object) -> bool:
        raise NotImplementedError("A lazy text has no value to compare. Call str() on it first.")

    __lt__ = __eq__

    def __hash__(self) -> int:
        raise NotImplementedError("A lazy text cannot be a key. Call str() on it first.")

    def __add__(self, other: object) -> str:
        return str(self) + str(other) if isinstance(other, str | LazyGettext) else NotImplemented

    def __radd__(self, other: object) -> str:
        return other + str(self) if isinstance(other, str) else NotImplemented


_lt = LazyGettext


class LazyTranslate:
    """`_lt = LazyTranslate(__name__)` makes an addon's own `_lt`."""

    def __init__(self, module: str, *, default_lang: str = "") -> None:
        self.module = module.removeprefix("odoo.addons.").partition(".")[0]

    def __call__(self, source: str, /, *args: Any, **kwargs: Any) -> LazyGettext:
        return LazyGettext(source, *args, _module=self.module, **kwargs)


def html_translate(callback: object, value: str) -> str:
    """Given as a field's `translate`. Tyto translates such a value whole, so it is only a mark."""
    return value


xml_translate = html_translate
