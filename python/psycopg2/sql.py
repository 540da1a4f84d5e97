"""Statements that are put together from parts."""

from collections.abc import Iterable, Iterator
from string import Formatter
from typing import Any

from .extensions import adapt, quote_ident


class Composable:
    def __init__(self, wrapped: Any) -> None:
        self._wrapped = wrapped

    def as_string(self, context: object = None) -> str:
        raise NotImplementedError

    def _parts(self) -> list["Composable"]:
        return [self]

    def __add__(self, other: "Composable") -> "Composed":
        return Composed(self._parts() + other._parts())

    def __mul__(self, count: int) -> "Composed":
        return Composed([self] * count)

    def __eq__(self, other: Any) -> bool:
        return type(self) is type(other) and self._wrapped == other._wrapped

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._wrapped!r})"


class Composed(Composable):
    def __init__(self, seq: Iterable[Any]) -> None:
        super().__init__(list(seq))
        for part in self._wrapped:
            if not isinstance(part, Composable):
                raise TypeError(f"A statement is made of SQL, Identifier and Literal objects, not {part!r}.")

    def _parts(self) -> list[Composable]:
        return list(self._wrapped)

    seq = property(_parts)

    def __iter__(self) -> Iterator[Composable]:
        return iter(self._wrapped)

    def join(self, joiner: "str | SQL") -> "Composed":
        return (SQL(joiner) if isinstance(joiner, str) else joiner).join(self)

    def as_string(self, context: object = None) -> str:
        return "".join(part.as_string(context) for part in self)


class SQL(Composable):
    @property
    def string(self) -> str:
        return self._wrapped

    def as_string(self, context: object = None) -> str:
        return self._wrapped

    def format(self, *args: Composable, **kwargs: Composable) -> Composed:
        parts: list[Composable] = []
        in_turn = iter(args)
        for text, name, _, _ in Formatter().parse(self._wrapped):
            parts += [SQL(text)] if text else []
            if name:
                parts.append(args[int(name)] if name.isdigit() else kwargs[name])
            elif name is not None:
                parts.append(next(in_turn))
        return Composed(parts)

    def join(self, seq: Iterable[Composable]) -> Composed:
        return Composed([part for item in seq for part in (self, item)][1:])


class Identifier(Composable):
    def __init__(self, *strings: str) -> None:
        super().__init__(strings)
        self.strings = strings

    @property
    def string(self) -> str:
        [only] = self.strings
        return only

    def as_string(self, context: object = None) -> str:
        return ".".join(map(quote_ident, self.strings))


class Literal(Composable):
    def as_string(self, context: object = None) -> str:
        return str(adapt(self._wrapped))


class Placeholder(Composable):
    def __init__(self, name: str | None = None) -> None:
        super().__init__(name)
        self.name = name

    def as_string(self, context: object = None) -> str:
        return f"%({self.name})s" if self.name else "%s"


NULL = SQL("NULL")
DEFAULT = SQL("DEFAULT")
