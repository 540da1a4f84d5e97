from collections.abc import Generator, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, Any

from _tyto import wire
from _tyto.bridge import ask, peek, scratch
from _tyto.gap import as_gap

from ..exceptions import AccessError
from ..sql_db import Cursor, cursor
from ..tools.containers import frozendict
from ..tools.translate import fill_in

if TYPE_CHECKING:
    from _tyto.registry import Registry

    from ..fields import Field
    from ..models import BaseModel

_SUPERUSER_ID = 1


class Environment(Mapping[str, "BaseModel"]):
    """Who is asking, and with which context. By a model's name it gives that model's empty recordset."""

    # `_tyto/registry.py` sets this, since it needs the models, which need this class.
    registry: "Registry"

    def __init__(self, cr: Cursor | None, uid: Any, context: Mapping[str, Any], su: bool = False) -> None:
        self.cr = cr or cursor
        self.uid: int = int(uid)
        self.context: frozendict[str, Any] = context if type(context) is frozendict else frozendict(context)  # pyright: ignore
        self.su = bool(su) or self.uid == _SUPERUSER_ID

    @cached_property
    def _key(self) -> tuple[int, bool, str]:
        """The environment as the engine is told of it."""
        return self.uid, self.su, wire.encode_context(self.context)

    def _to_wire(self) -> tuple[int, bool, str]:
        """Notes the environment, so that its context comes back as the same object, with its dates and lists."""
        scratch[self._key[2]] = self
        return self._key

    def __wire__(self) -> object:
        return {wire.ENV: self._to_wire()}

    @staticmethod
    def _from_wire(sent: list[Any]) -> "Environment":
        uid, su, text = sent
        known: Environment | None = scratch.get(text)
        if known is None:
            known = scratch[text] = Environment(cursor, uid, wire.decode(text), su)
            vars(known)["_key"] = (uid, known.su, text)
        return known if (known.uid, known.su) == (uid, su or uid == _SUPERUSER_ID) else known(user=uid, su=su)

    def __call__(
        self,
        cr: Cursor | None = None,
        user: Any = None,
        context: Mapping[str, Any] | None = None,
        su: bool | None = None,
    ) -> "Environment":
        is_privileged = (user is None and self.su) if su is None else su
        derived = Environment(
            cr,
            self.uid if user is None else user,
            self.context if context is None else context,
            is_privileged,
        )
        if context is None and "_key" in vars(self):
            vars(derived)["_key"] = (derived.uid, derived.su, self._key[2])
        return derived

    def __getitem__(self, name: str) -> "BaseModel":
        return self.registry[name](self, (), ())

    def __contains__(self, name: object) -> bool:
        return name in self.registry

    def __iter__(self) -> Iterator[str]:
        return iter(self.registry)

    def __len__(self) -> int:
        return len(self.registry)

    def __bool__(self) -> bool:
        return True

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Environment) and self._key == other._key

    def __hash__(self) -> int:
        return hash(self._key)

    def ref(self, xml_id: str, raise_if_not_found: bool = True) -> Any:
        found = peek("ref", xml_id)
        if not isinstance(found, bool):
            return self[found[0]].browse(found[1])
        if raise_if_not_found:
            error = ValueError(f"External ID not found in the system: {xml_id}")
            raise as_gap(error, f"the record {xml_id}" if found else None)
        return None

    def is_superuser(self) -> bool:
        return self.su

    def is_admin(self) -> bool:
        return self.su or self.user.has_group("base.group_erp_manager")

    def is_system(self) -> bool:
        return self.su or self.user.has_group("base.group_system")

    @cached_property
    def user(self) -> Any:
        return self(su=True)["res.users"].browse(self.uid)

    def _chosen_companies(self) -> Any:
        chosen = self["res.company"].browse(self.context.get("allowed_company_ids") or ())
        if chosen and not self.su and set(chosen.ids) - set(self.user.company_ids.ids):
            raise AccessError(self._("The context names a company that this user may not work in."))
        return chosen

    @property
    def company(self) -> Any:
        return self._chosen_companies()[:1] or self.user.company_id.with_env(self)

    @property
    def companies(self) -> Any:
        return self._chosen_companies() or self.user.company_ids.with_env(self)

    @property
    def lang(self) -> str | None:
        return self.context.get("lang") or None

    def _(self, source: Any, /, *args: Any, **kwargs: Any) -> str:
        if not isinstance(source, str):
            return (
                str(source)
                if not hasattr(source, "_source")
                else self._(source._source, *source._args, **source._kwargs)
            )
        text = source if self.lang in (None, "en_US") else peek("translate", self, source)
        return fill_in(text, args, kwargs)

    def execute_query(self, query: Any) -> list[tuple[Any, ...]]:
        self.cr.execute(query)
        return [] if self.cr.description is None else self.cr.fetchall()

    def execute_query_dict(self, query: Any) -> list[dict[str, Any]]:
        self.cr.execute(query)
        return [] if self.cr.description is None else self.cr.dictfetchall()

    def flush_query(self, query: Any) -> None:
        """Every statement finds the tables that it names up to date."""

    def flush_all(self) -> None:
        ask("flush", self)

    def invalidate_all(self, flush: bool = True) -> None:
        if flush:
            self.flush_all()
        ask("invalidate")

    def clear(self) -> None:
        self.invalidate_all(flush=False)

    reset = clear

    def add_to_compute(self, field: "Field", records: "BaseModel") -> None:
        ask("mark_stale", records, field.name, True)

    def remove_to_compute(self, field: "Field", records: "BaseModel") -> None:
        ask("mark_stale", records, field.name, False)

    def records_to_compute(self, field: "Field") -> "BaseModel":
        model = self[field.model_name]
        return model.browse(peek("stale_ids", model, field.name))

    def fields_to_compute(self) -> list["Field"]:
        return [self[model]._fields[name] for model, name in peek("stale_fields")]

    def is_to_compute(self, field: "Field", record: "BaseModel") -> bool:
        return record in self.records_to_compute(field)

    @contextmanager
    def protecting(self, what: Iterable[Any], records: "BaseModel | None" = None) -> Generator[None]:
        """Keeps these fields of these records from being computed again for what the block writes."""
        groups: Iterable[tuple[Iterable[Field], BaseModel]] = what if records is None else [(what, records)]
        protected = [(field, some) for fields, some in groups for field in fields]
        for field, some in protected:
            peek("protect", some, field.name, 1)
        try:
            yield
        finally:
            for field, some in protected:
                peek("protect", some, field.name, -1)

    @contextmanager
    def norecompute(self) -> Generator[None]:
        """Nothing is computed before it is needed anyway."""
        yield


wire.revivers[wire.ENV] = Environment._from_wire
