"""Going through the values of the records that a recordset already has."""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any, Self

from _tyto.bridge import peek

from .recordset import Recordset

type Key = str | Callable[[Any], Any]


class Traversal(Recordset):
    def exists(self) -> Self:
        """An unsaved record counts as existing."""
        saved = set(peek("exists", self.browse([id for id in self._ids if id])))
        return self.browse(
            [id for id in self._ids if id in saved or (not id and id is not False and id != 0)]
        )

    def mapped(self, func: Key | None) -> Any:
        if not func:
            return self
        if isinstance(func, str):
            *steps, last = func.split(".")
            records: Any = self
            for step in steps:
                records = records.mapped(step)
            if records._fields[last].relational:
                return records[last]
            return records.mapped(itemgetter(last)) if records else []
        if not self:
            result = func(self)
            return result if isinstance(result, Recordset) else []
        values = [func(record) for record in self]
        return values[0].union(*values[1:]) if isinstance(values[0], Recordset) else values

    def filtered(self, func: Key | None) -> Self:
        if not func:
            return self
        if isinstance(func, str):
            return self.filtered(lambda record: any(record.mapped(func)))
        return self.browse([record._ids[0] for record in self if func(record)])

    def filtered_domain(self, domain: Sequence[Any]) -> Self:
        if not domain:
            return self
        parts = self._saved_and_unsaved()
        found = {part._ids[place] for part in parts for place in peek("matching", part, domain)}
        return self.browse([id for id in self._ids if id in found])

    def grouped(self, key: Key) -> dict[Any, Self]:
        key_of: Callable[[Any], Any] = itemgetter(key) if isinstance(key, str) else key
        groups: dict[Any, list[Any]] = {}
        for record in self:
            groups.setdefault(key_of(record), []).append(record._ids[0])
        return {value: self.browse(ids).with_prefetch(self._prefetch_ids) for value, ids in groups.items()}

    def sorted(self, key: Key | None = None, reverse: bool = False) -> Self:
        """With no key, in the model's own order."""
        if key is None:
            by_row = {id or id.__wire__(): id for id in self._ids}
            ids = [by_row[row] for row in peek("sort", self, None)]
            return self.browse(ids[::-1] if reverse else ids)
        key_of: Callable[[Any], Any] = itemgetter(key) if isinstance(key, str) else key
        return self.browse([record._ids[0] for record in sorted(self, key=key_of, reverse=reverse)])

    def _has_cycle(self, field_name: str | None = None) -> bool:
        name = field_name or self._parent_name
        field = self._fields.get(name)
        if field is None or field.comodel_name != self._name or field.type == "one2many":
            raise ValueError(f"{self._name}.{name} is no many2one or many2many to its own model.")
        for record in self.sudo().with_context(active_test=False):
            seen = record.browse()
            reached = record[name]
            while reached:
                if record in reached:
                    return True
                seen |= reached
                reached = reached[name] - seen
        return False

    def _check_recursion(self, parent: str | None = None) -> bool:
        return not self._has_cycle(parent)

    _check_m2m_recursion = _check_recursion
