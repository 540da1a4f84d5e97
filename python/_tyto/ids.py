"""The ids of unsaved records. `server-mock/python/wire.ts` says how the engine writes them."""

from typing import Any

from .bridge import scratch


class NewId:
    """The id of a record in an onchange, or from `new()`. It is false, so that `if record.id` tells the two apart."""

    __slots__ = ("number", "origin", "ref")

    def __init__(self, origin: Any = None, ref: object = None, number: int = 0) -> None:
        # The id of the saved record that this one is an edit of.
        self.origin = origin
        self.ref = ref
        # The engine's negative id for a record that was never saved.
        self.number = number

    def __bool__(self) -> bool:
        return False

    def _identity(self) -> object:
        return self.origin or self.ref or self.number or id(self)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, NewId) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash((NewId, self._identity()))

    def __lt__(self, other: object) -> bool:
        """An edited record sorts by its saved id, and one that was never saved comes after all others."""
        other_id = other.origin if isinstance(other, NewId) else other
        if self.origin and isinstance(other_id, int):
            return self.origin < other_id
        return (
            isinstance(other, NewId)
            and not other.origin
            and (bool(self.origin) or self.number > other.number)
        )

    def __gt__(self, other: object) -> bool:
        return self != other and not self < other

    def __repr__(self) -> str:
        if self.origin:
            return f"<NewId origin={self.origin!r}>"
        return f"<NewId ref={self.ref!r}>" if self.ref else f"<NewId {hex(-self.number)}>"

    def __str__(self) -> str:
        return f"NewId_{self.origin or self.ref or hex(-self.number)}"

    def __wire__(self) -> int:
        """As a value, it stands for its row."""
        return self.origin or self.number


def id_to_wire(id: Any) -> object:
    """A controller may browse an id that is still the text of a URL, and that must not be taken for an edit."""
    if isinstance(id, NewId):
        return str(id.origin) if id.origin else id.number
    return int(id) if isinstance(id, str) else id


def id_from_wire(sent: Any) -> Any:
    if type(sent) is str:
        return NewId(origin=int(sent))
    return sent if sent >= 0 else NewId(ref=scratch.get(("ref", sent)), number=sent)
