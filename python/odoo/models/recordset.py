"""A recordset as a sequence of ids in an environment. Nothing here needs the engine."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, Self

from _tyto import wire
from _tyto.ids import NewId, id_from_wire, id_to_wire

from ..api import Environment
from .meta import MetaModel

if TYPE_CHECKING:
    from _tyto.registry import Registry

    from ..fields import Field


class Recordset(metaclass=MetaModel):
    __slots__ = ("_ids", "_prefetch_ids", "env")

    _name: ClassVar[str] = ""
    _description: ClassVar[str | None] = None
    _inherit: ClassVar[list[str]] = []
    _inherits: ClassVar[dict[str, str]] = {}
    _table: ClassVar[str] = ""
    _table_query: ClassVar[Any] = None
    _order: ClassVar[str] = "id"
    _rec_name: ClassVar[str | None] = None
    _rec_names_search: ClassVar[list[str] | None] = None
    _parent_name: ClassVar[str] = "parent_id"
    _parent_store: ClassVar[bool] = False
    _active_name: ClassVar[str | None] = None
    _fold_name: ClassVar[str] = "fold"
    _sql_constraints: ClassVar[list[tuple[str, str, str]]] = []
    _auto: ClassVar[bool] = False
    _abstract: ClassVar[bool] = True
    _transient: ClassVar[bool] = False
    _log_access: ClassVar[bool] = True
    _check_company_auto: ClassVar[bool] = False
    _register: ClassVar[bool] = False
    _module: ClassVar[str | None] = None
    _location: ClassVar[object] = None

    # The registry gives these to a model's final class.
    pool: ClassVar["Registry"]
    _fields: ClassVar[dict[str, "Field"]] = {}
    _addon_methods: ClassVar[set[str]] = set()
    _answered_above: ClassVar[frozenset[str]] = frozenset()
    _is_sketch: ClassVar[bool] = False
    _is_partial: ClassVar[bool] = False

    def __init__(self, env: Environment, ids: tuple[Any, ...], prefetch_ids: tuple[Any, ...]) -> None:
        self.env = env
        self._ids = ids
        # The recordset that this one was taken from, whose records are likely to be asked the same next.
        self._prefetch_ids = prefetch_ids

    if TYPE_CHECKING:
        # Fields and the engine's methods are put on a model's class when it is made.
        def __getattr__(self, name: str) -> Any: ...

    def __wire__(self) -> object:
        ids = [id if id.__class__ is int else id_to_wire(id) for id in self._ids]
        return {wire.RECORDS: (self._name, ids, self.env._to_wire())}

    def browse(self, ids: Any = None) -> Self:
        if isinstance(ids, NewId) or (ids and isinstance(ids, int)):
            return self.__class__(self.env, (ids,), (ids,))
        found: tuple[Any, ...] = tuple(ids or ())
        return self.__class__(self.env, found, found)

    @property
    def ids(self) -> list[int]:
        """The ids in the database: an edited record gives that of its origin, and one that was never saved none."""
        return [saved for id in self._ids if (saved := id or getattr(id, "origin", None))]

    @property
    def _origin(self) -> Self:
        return self.browse(self.ids)

    def _saved_and_unsaved(self) -> list[Self]:
        """The engine takes one kind at a time. A kind of which there are none is left out."""
        if all(self._ids):
            return [self] if self._ids else []
        saved = self.browse([id for id in self._ids if id])
        return [
            part for part in (saved, self.browse([id for id in self._ids if isinstance(id, NewId)])) if part
        ]

    def ensure_one(self) -> Self:
        if len(self._ids) != 1:
            raise ValueError(f"Expected singleton: {self!r}")
        return self

    @property
    def _cr(self) -> Any:
        return self.env.cr

    @property
    def _uid(self) -> int:
        return self.env.uid

    @property
    def _context(self) -> Mapping[str, Any]:
        return self.env.context

    def with_env(self, env: Environment) -> Self:
        return self.__class__(env, self._ids, self._prefetch_ids)

    def sudo(self, flag: bool = True) -> Self:
        return self if flag == self.env.su else self.with_env(self.env(su=flag))

    def with_user(self, user: Any) -> Self:
        return self.with_env(self.env(user=user, su=False)) if user else self

    def with_company(self, company: Any) -> Self:
        """Makes `company` the current one, and keeps the others that were allowed."""
        if not company:
            return self
        chosen = int(company)
        others = [id for id in self.env.context.get("allowed_company_ids") or () if id != chosen]
        return self.with_context(allowed_company_ids=[chosen, *others])

    def with_context(self, context: Mapping[str, Any] | None = None, /, **added: Any) -> Self:
        """A whole new context still keeps the companies, unless it names its own."""
        kept = {key: value for key, value in self.env.context.items() if key == "allowed_company_ids"}
        start = self.env.context if context is None else kept | dict(context)
        return self.with_env(self.env(context={**start, **added}))

    def with_prefetch(self, prefetch_ids: Iterable[Any] | None = None) -> Self:
        return self.__class__(self.env, self._ids, self._ids if prefetch_ids is None else tuple(prefetch_ids))

    def __bool__(self) -> bool:
        return bool(self._ids)

    def __len__(self) -> int:
        return len(self._ids)

    def __iter__(self) -> Iterator[Self]:
        for id in self._ids:
            yield self.__class__(self.env, (id,), self._prefetch_ids)

    def __reversed__(self) -> Iterator[Self]:
        return reversed(list(self))

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, str):
            return self._fields[key].__get__(self)  # pyright: ignore[reportArgumentType]
        ids = self._ids[key] if isinstance(key, slice) else (self._ids[key],)
        return self.__class__(self.env, ids, self._prefetch_ids)  # pyright: ignore[reportUnknownArgumentType]

    def __setitem__(self, name: str, value: object) -> None:
        self._fields[name].__set__(self, value)  # pyright: ignore[reportArgumentType]

    def _ids_of(self, other: object, operator: str) -> tuple[Any, ...]:
        if not isinstance(other, Recordset):
            raise TypeError(f"unsupported operand types in: {self!r} {operator} {other!r}")
        if other._name != self._name:
            raise TypeError(f"inconsistent models in: {self!r} {operator} {other!r}")
        return other._ids

    def __contains__(self, item: object) -> bool:
        if isinstance(item, str):
            return item in self._fields
        ids = self._ids_of(item, "in")
        return len(ids) == 1 and ids[0] in self._ids

    def concat(self, *others: object) -> Self:
        return self.browse([*self._ids, *(id for other in others for id in self._ids_of(other, "+"))])

    def union(self, *others: object) -> Self:
        return self.browse(
            dict.fromkeys([*self._ids, *(id for other in others for id in self._ids_of(other, "|"))])
        )

    def __add__(self, other: object) -> Self:
        return self.concat(other)

    def __or__(self, other: object) -> Self:
        return self.union(other)

    def __sub__(self, other: object) -> Self:
        removed = set(self._ids_of(other, "-"))
        return self.browse([id for id in self._ids if id not in removed])

    def __and__(self, other: object) -> Self:
        shared = set(self._ids_of(other, "&"))
        return self.browse(dict.fromkeys(id for id in self._ids if id in shared))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Recordset):
            return NotImplemented
        return self._name == other._name and set(self._ids) == set(other._ids)

    def __le__(self, other: object) -> bool:
        if not isinstance(other, Recordset) or other._name != self._name:
            return NotImplemented
        return set(self._ids) <= set(other._ids)

    def __lt__(self, other: object) -> bool:
        is_within = self.__le__(other)
        return is_within if is_within is NotImplemented else is_within and self != other

    def __hash__(self) -> int:
        return hash((self._name, frozenset(self._ids)))

    def __int__(self) -> int:
        return self.id or 0

    def __repr__(self) -> str:
        return f"{self._name}{self._ids!r}"

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self


def _from_wire(sent: list[Any]) -> Recordset:
    model, ids, env = sent
    return Environment._from_wire(env)[model].browse([id_from_wire(id) for id in ids])


wire.revivers[wire.RECORDS] = _from_wire
