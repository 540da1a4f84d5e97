"""Text that is known to be HTML. Whatever is mixed into a `Markup` is escaped first, unless it is HTML too."""

import re
from collections.abc import Callable, Iterable, Mapping
from string import Formatter
from typing import Any, Self, SupportsIndex

__all__ = ["Markup", "escape", "escape_silent", "soft_str"]

_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&#34;", "'": "&#39;"})
_COMMENT_OR_TAG = r"(?s)<!--.*?-->|<[^>]*>"


def escape(value: Any, /) -> "Markup":
    """Gives the HTML that shows `value` as text. An object with `__html__` is HTML already."""
    if hasattr(value, "__html__"):
        return Markup(value)
    return Markup(str(value).translate(_ENTITIES))


def escape_silent(value: Any, /) -> "Markup":
    return escape("" if value is None else value)


def soft_str(value: Any, /) -> str:
    return value if isinstance(value, str) else str(value)


class _PercentOperand:
    """A value on the right of `%`: `%s` and `%r` get it escaped, and `%d` and `%f` get the number."""

    def __init__(self, value: Any) -> None:
        self.value = value

    def __str__(self) -> str:
        return str(escape(self.value))

    def __repr__(self) -> str:
        return str(escape(repr(self.value)))

    def __int__(self) -> int:
        return int(self.value)

    def __float__(self) -> float:
        return float(self.value)


class _PercentMapping(_PercentOperand):
    def __getitem__(self, key: str) -> _PercentOperand:
        return _PercentOperand(self.value[key])


class _EscapingFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if hasattr(value, "__html_format__"):
            return str(escape(value.__html_format__(format_spec)))
        if not hasattr(value, "__html__"):
            return str(escape(format(value, str(format_spec))))
        if format_spec:
            raise ValueError(f"{type(value).__name__} is HTML, and takes no format such as {format_spec!r}.")
        return str(escape(value.__html__()))


class Markup(str):
    __slots__ = ()

    def __new__(cls, base: Any = "", encoding: str | None = None, errors: str = "strict") -> Self:
        text = base.__html__() if hasattr(base, "__html__") else base
        return super().__new__(cls, text if encoding is None else str(text, encoding, errors))

    def __html__(self) -> Self:
        return self

    def __html_format__(self, format_spec: str) -> Self:
        if format_spec:
            raise ValueError(f"Markup takes no format such as {format_spec!r}.")
        return self

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"

    @classmethod
    def escape(cls, value: Any) -> Self:
        return cls(escape(value))

    def __add__(self, other: object) -> Self:
        if not (isinstance(other, str) or hasattr(other, "__html__")):
            return NotImplemented
        return type(self)(str.__add__(self, escape(other)))

    def __radd__(self, other: object) -> Self:
        if not (isinstance(other, str) or hasattr(other, "__html__")):
            return NotImplemented
        return self.escape(other) + self

    def __mod__(self, operand: Any) -> Self:
        if issubclass(operand.__class__, tuple):
            return type(self)(str(self) % tuple(map(_PercentOperand, operand)))
        is_mapping = hasattr(operand, "__getitem__") and not isinstance(operand, str)
        return type(self)(str(self) % (_PercentMapping if is_mapping else _PercentOperand)(operand))

    def format(self, /, *args: Any, **kwargs: Any) -> Self:
        return type(self)(_EscapingFormatter().vformat(self, args, kwargs))

    def format_map(self, mapping: Mapping[str, Any], /) -> Self:  # pyright: ignore[reportIncompatibleMethodOverride]
        return type(self)(_EscapingFormatter().vformat(self, (), mapping))

    def join(self, parts: Iterable[Any], /) -> Self:
        return type(self)(str.join(self, [escape(part) for part in parts]))

    def replace(self, old: str, new: str, count: SupportsIndex = -1, /) -> Self:
        return type(self)(str.replace(self, escape(old), escape(new), count))

    def unescape(self) -> str:
        import html

        return html.unescape(str(self))

    def striptags(self) -> str:
        words = re.sub(_COMMENT_OR_TAG, "", str(self)).split()
        return Markup(" ".join(words)).unescape()


def _keeping_markup(name: str) -> Callable[..., Any]:
    """The method of `str` with its text arguments escaped, and each piece of its result a `Markup`."""
    plain = getattr(str, name)

    def method(self: Markup, *args: Any, **kwargs: Any) -> Any:
        # A separator is looked for in the HTML, and never becomes part of the result.
        if "split" not in name:
            args = tuple(escape(value) if isinstance(value, str) else value for value in args)
        result = plain(self, *args, **kwargs)
        if isinstance(result, str):
            return type(self)(result)
        return result.__class__(type(self)(piece) for piece in result)

    method.__name__ = name
    return method


for _name in (
    *("__getitem__", "__mul__", "__rmul__", "translate", "expandtabs"),
    *("capitalize", "casefold", "lower", "swapcase", "title", "upper"),
    *("center", "ljust", "rjust", "zfill"),
    *("strip", "lstrip", "rstrip", "removeprefix", "removesuffix"),
    *("split", "rsplit", "splitlines", "partition", "rpartition"),
):
    setattr(Markup, _name, _keeping_markup(_name))
