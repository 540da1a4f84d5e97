from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from io import BytesIO
from typing import IO, Any, Self

type Pairs = Mapping[str, Any] | Iterable[tuple[str, Any]] | None


def pairs_of(given: Any) -> list[tuple[str, Any]]:
    """In a dictionary, a list stands for several values of its key."""
    if isinstance(given, MultiDict):
        return list(given.items(multi=True))
    if not hasattr(given, "keys") or isinstance(given, Headers):
        return list(given or ())
    return [
        (key, value)
        for key, values in given.items()
        for value in (values if issubclass(values.__class__, list | tuple | set) else [values])
    ]


def _converted(values: list[Any], convert: Callable[[Any], Any] | None) -> list[Any]:
    kept: list[Any] = []
    for value in values:
        with suppress(ValueError):
            kept.append(convert(value) if convert else value)
    return kept


class MultiDict(dict[str, Any]):
    """Reads as a dictionary of each key's first value. `getlist` gives them all."""

    def __init__(self, pairs: Pairs = None) -> None:
        super().__init__()
        self._later: dict[str, list[Any]] = {}
        for key, value in pairs_of(pairs):
            self.add(key, value)

    def add(self, key: str, value: Any) -> None:
        if key in self:
            self._later.setdefault(key, []).append(value)
        else:
            self[key] = value

    def __setitem__(self, key: str, value: Any) -> None:
        self._later.pop(key, None)
        super().__setitem__(key, value)

    def get(self, key: str, default: Any = None, type: Callable[[Any], Any] | None = None) -> Any:
        return next(iter(_converted(self.getlist(key)[:1], type)), default)

    def getlist(self, key: str, type: Callable[[Any], Any] | None = None) -> list[Any]:
        return _converted([self[key], *self._later.get(key, ())] if key in self else [], type)

    def items(self, multi: bool = False) -> Any:
        return [(key, value) for key in self for value in self.getlist(key)] if multi else super().items()

    def lists(self) -> Iterator[tuple[str, list[Any]]]:
        return ((key, self.getlist(key)) for key in self)

    def to_dict(self, flat: bool = True) -> dict[str, Any]:
        return dict(self.items() if flat else self.lists())

    def copy(self) -> Self:
        return type(self)(self)


ImmutableMultiDict = OrderedMultiDict = MultiDict


class Headers:
    """A list of names and values, in which a name is found whatever its case."""

    def __init__(self, defaults: Pairs = None) -> None:
        self._pairs: list[tuple[str, str]] = []
        self.extend(defaults)

    def add(self, name: str, value: object) -> None:
        if "\n" in str(value) or "\r" in str(value):
            raise ValueError(f"The header {name} cannot hold a line break.")
        self._pairs.append((name, str(value)))

    def extend(self, pairs: Pairs) -> None:
        for name, value in pairs_of(pairs):
            self.add(name, value)

    def remove(self, name: str) -> None:
        self._pairs = [pair for pair in self._pairs if pair[0].lower() != name.lower()]

    def set(self, name: str, value: object) -> None:
        self.remove(name)
        self.add(name, value)

    __setitem__ = set
    __delitem__ = remove

    def update(self, pairs: Pairs) -> None:
        for name, value in pairs_of(pairs):
            self.set(name, value)

    def setdefault(self, name: str, value: object) -> str:
        if name not in self:
            self.add(name, value)
        return self[name]

    def getlist(self, name: str) -> list[str]:
        return [value for known, value in self._pairs if known.lower() == name.lower()]

    def get(self, name: str, default: Any = None, type: Callable[[str], Any] | None = None) -> Any:
        return next(iter(_converted(self.getlist(name)[:1], type)), default)

    def pop(self, name: str, default: Any = None) -> Any:
        value = self.get(name, default)
        self.remove(name)
        return value

    def __getitem__(self, name: str) -> str:
        if name not in self:
            raise KeyError(name)
        return self.get(name)

    def __contains__(self, name: str) -> bool:
        return bool(self.getlist(name))

    def __iter__(self) -> Iterator[tuple[str, str]]:
        return iter(self._pairs)

    def __len__(self) -> int:
        return len(self._pairs)

    def items(self) -> list[tuple[str, str]]:
        return list(self._pairs)

    def keys(self) -> list[str]:
        return [name for name, _ in self._pairs]

    def __repr__(self) -> str:
        return f"Headers({self._pairs})"


class FileStorage:
    """An uploaded file. It reads as its stream does, and is false if the form's input was left empty."""

    def __init__(
        self,
        stream: IO[bytes] | None = None,
        filename: str | None = None,
        name: str | None = None,
        content_type: str | None = None,
    ) -> None:
        self.stream = stream or BytesIO()
        self.filename = filename
        self.name = name
        self.content_type = content_type
        self.mimetype = (content_type or "").partition(";")[0].strip().lower()

    def __getattr__(self, name: str) -> Any:
        return getattr(self.stream, name)

    def __bool__(self) -> bool:
        return bool(self.filename)

    def __iter__(self) -> Iterator[bytes]:
        return iter(self.stream)

    def save(self, dst: str | IO[bytes]) -> None:
        if isinstance(dst, str):
            with open(dst, "wb") as file:
                self.save(file)
        else:
            dst.write(self.stream.read())

    def __repr__(self) -> str:
        return f"<FileStorage: {self.filename!r} ({self.content_type!r})>"
