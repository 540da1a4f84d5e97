"""Odoo's small collections. Addons import them from `odoo.tools` or `odoo.tools.misc`."""

from collections.abc import Callable, Iterable, Iterator, Mapping, MutableSet
from typing import Any, NoReturn, Self


def freehash(value: Any) -> int:
    """A hash for any value, lists and dictionaries included."""
    try:
        return hash(value)
    except TypeError:
        kind: type = value.__class__
        if issubclass(kind, Mapping):
            return hash(frozendict(value))
        return hash(frozenset(map(freehash, value))) if issubclass(kind, Iterable) else id(value)


class frozendict[K, V](dict[K, V]):
    __slots__ = ()

    def _refuse(self: Any, *args: Any, **kwargs: Any) -> NoReturn:
        raise NotImplementedError("A frozendict cannot be changed. For a context, use with_context().")

    __setitem__ = __delitem__ = clear = pop = popitem = setdefault = update = _refuse

    def __hash__(self) -> int:  # pyright: ignore[reportIncompatibleVariableOverride]
        return hash(frozenset(zip(self, map(freehash, self.values()), strict=True)))

    def __reduce__(self) -> tuple[type, tuple[dict[K, V]]]:
        return type(self), (dict(self),)


class ReadonlyDict[K, V](Mapping[K, V]):
    def __init__(self, data: Mapping[K, V]) -> None:
        self._entries = dict(data)

    def __getitem__(self, key: K) -> V:
        return self._entries[key]

    def __iter__(self) -> Iterator[K]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)


class DotDict(dict[str, Any]):
    """A dictionary whose keys read as attributes. An absent one is None."""

    def __getattr__(self, name: str) -> Any:
        value: Any = self.get(name)
        return DotDict(value) if value.__class__ is dict else value


class OrderedSet[T](MutableSet[T]):
    """A set that iterates in the order in which its members first came."""

    __slots__ = ("_members",)

    def __init__(self, members: Iterable[T] = ()) -> None:
        self._members = dict.fromkeys(members)

    def __contains__(self, member: object) -> bool:
        return member in self._members

    def __iter__(self) -> Iterator[T]:
        return iter(self._members)

    def __len__(self) -> int:
        return len(self._members)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({list(self)})"

    def add(self, value: T) -> None:
        self._members[value] = None

    def discard(self, value: T) -> None:
        self._members.pop(value, None)

    def update(self, members: Iterable[T]) -> None:
        for member in members:
            self.add(member)

    def difference_update(self, members: Iterable[T]) -> None:
        for member in members:
            self.discard(member)

    def intersection(self, *others: Iterable[T]) -> Self:
        kept = type(self)(self)
        for other in others:
            kept = type(self)(member for member in other if member in kept)
        return kept

    def copy(self) -> Self:
        return type(self)(self)


class LastOrderedSet[T](OrderedSet[T]):
    """A set that iterates in the order in which its members last came."""

    def add(self, value: T) -> None:
        self.discard(value)
        super().add(value)


class Callbacks:
    """Functions that wait to be called once, in order, and a dictionary in which they may gather their work."""

    def __init__(self) -> None:
        self._waiting: list[Callable[[], object]] = []
        self.data: dict[Any, Any] = {}

    def add[F: Callable[[], object]](self, function: F) -> F:
        self._waiting.append(function)
        return function

    def run(self) -> None:
        while self._waiting:
            self._waiting.pop(0)()
        self.clear()

    def clear(self) -> None:
        self._waiting.clear()
        self.data.clear()

    def __len__(self) -> int:
        return len(self._waiting)
