"""Searching, reading and grouping."""

from collections.abc import Mapping, Sequence
from typing import Any, Self

from _tyto.ids import NewId

from .. import api
from ..fields import Field
from ..tools.query import Query
from .querying import Querying

type Domain = Sequence[Any]
type Values = dict[str, Any]


def _domain_from_engine(domain: list[Any]) -> list[Any]:
    return [_condition_from_engine(*term) if term.__class__ is list else term for term in domain]


def _condition_from_engine(path: object, operator: str, value: Any) -> tuple[Any, ...]:
    return path, operator, _domain_from_engine(value) if operator in ("any", "not any") else value


class Reading(Querying):
    def _from_engine(self, values: Mapping[str, Any]) -> Values:
        """Gives the values of fields their Python types."""
        model: Any = self
        return {
            name: self._fields[name].from_engine(value, model)
            if name in self._fields and name != "id"
            else value
            for name, value in values.items()
        }

    def _records_from_engine(self, records: list[Values]) -> list[Values]:
        """As `_from_engine`, for these records. One that is unsaved gets its own id back."""
        unsaved = {id.__wire__(): id for id in self._ids if isinstance(id, NewId)}
        return [self._from_engine(one) | {"id": unsaved.get(one["id"], one["id"])} for one in records]

    @api.model
    def _search(
        self, domain: Domain, offset: int = 0, limit: int | None = None, order: str | None = None
    ) -> Query:
        return self._query_of(self._engine("_search", domain, offset, limit, order)._ids, ordered=bool(order))

    @api.model
    def search(
        self, domain: Domain, offset: int = 0, limit: int | None = None, order: str | None = None
    ) -> Self:
        return self.browse(self._engine("search", domain, offset, limit, order)._ids)

    @api.model
    def search_fetch(
        self,
        domain: Domain,
        field_names: Sequence[str],
        offset: int = 0,
        limit: int | None = None,
        order: str | None = None,
    ) -> Self:
        return self.browse(self._engine("search_fetch", domain, field_names, offset, limit, order)._ids)

    @api.model
    def search_count(self, domain: Domain, limit: int | None = None) -> int:
        return self._engine("search_count", domain, limit)

    @api.model
    def search_read(
        self,
        domain: Domain | None = None,
        fields: Sequence[str] | None = None,
        offset: int = 0,
        limit: int | None = None,
        order: str | None = None,
        **read_kwargs: Any,
    ) -> list[Values]:
        found = self._engine("search_read", domain, fields, offset, limit, order, **read_kwargs)
        return [self._from_engine(values) for values in found]

    def read(self, fields: Sequence[str] | None = None, load: str | None = "_classic_read") -> list[Values]:
        return self._records_from_engine(self._engine("read", fields, load))

    def fetch(self, field_names: Sequence[str]) -> None:
        """There is nothing to load ahead, but the records must be there to be read."""
        self.browse(self.ids)._engine("read", [name for name in field_names if name != "id"] or ["id"], None)

    def web_read(self, specification: Mapping[str, Any]) -> list[Values]:
        return self._records_from_engine(self._engine("web_read", specification))

    @api.model
    def web_search_read(
        self, domain: Domain, specification: Mapping[str, Any], *args: Any, **kwargs: Any
    ) -> Values:
        page = self._engine("web_search_read", domain, specification, *args, **kwargs)
        return page | {"records": [self._from_engine(values) for values in page["records"]]}

    @api.model
    def name_search(
        self, name: str = "", args: Domain | None = None, operator: str = "ilike", limit: int | None = 100
    ) -> list[tuple[Any, ...]]:
        return [tuple(pair) for pair in self._engine("name_search", name, args, operator, limit)]

    @api.model
    def _name_search(
        self,
        name: str,
        domain: Domain | None = None,
        operator: str = "ilike",
        limit: int | None = None,
        order: str | None = None,
    ) -> Query:
        """Odoo 17's way to change a search by name."""
        return self._query_of(
            self._engine("_name_search", name, domain, operator, limit, order)._ids, ordered=True
        )

    def name_get(self) -> list[tuple[Any, ...]]:
        return [(record.id, record.display_name) for record in self]

    def _compute_display_name(self) -> None:
        for part in self._saved_and_unsaved():
            part._engine("_compute_display_name")

    @api.model
    def _search_display_name(self, operator: str, value: object) -> list[Any]:
        return _domain_from_engine(self._engine("_search_display_name", operator, value))

    @api.model
    def fields_get(
        self, allfields: Sequence[str] | None = None, attributes: Sequence[str] | None = None
    ) -> dict[str, Values]:
        described: dict[str, Values] = self._engine("fields_get", allfields, attributes)
        for one in described.values():
            if one.get("digits"):
                one["digits"] = tuple(one["digits"])
            if one.get("domain").__class__ is list:
                one["domain"] = _domain_from_engine(one["domain"])
            if "selection" in one:
                one["selection"] = [tuple(choice) for choice in one["selection"]]
        return described

    def _group_from_engine(self, group: Values) -> Values:
        converted = {
            key: tuple(value) if self._is_named_group(key, value) else value for key, value in group.items()
        }
        return converted | {"__domain": _domain_from_engine(group["__domain"])}

    def _is_named_group(self, key: str, value: Any) -> bool:
        is_relation = key in self._fields and (self._fields[key].relational or key == "id")
        return is_relation and value.__class__ is list and len(value) == 2 and not isinstance(value[1], int)

    @api.model
    def read_group(
        self,
        domain: Domain,
        fields: Sequence[str],
        groupby: Sequence[str] | str,
        offset: int = 0,
        limit: int | None = None,
        orderby: Any = False,
        lazy: bool = True,
    ) -> list[Values]:
        groups = self._engine("read_group", domain, fields, groupby, offset, limit, orderby, lazy)
        return [self._group_from_engine(group) for group in groups]

    @api.model
    def web_read_group(
        self, domain: Domain, fields: Sequence[str], groupby: Any, *args: Any, **kwargs: Any
    ) -> Values:
        page = self._engine("web_read_group", domain, fields, groupby, *args, **kwargs)
        return page | {"groups": [self._group_from_engine(group) for group in page["groups"]]}

    @api.model
    def _read_group(
        self,
        domain: Domain,
        groupby: Sequence[str] = (),
        aggregates: Sequence[str] = (),
        having: Domain = (),
        offset: int = 0,
        limit: int | None = None,
        order: str | None = None,
    ) -> list[tuple[Any, ...]]:
        rows = self._engine("_read_group", domain, groupby, aggregates, having, offset, limit, order)
        return [
            (*map(self._group_key, groupby, row), *map(self._total, aggregates, row[len(groupby) :]))
            for row in rows
        ]

    def _records_of(self, field: Field, ids: Sequence[Any]) -> Any:
        return self.env[field.comodel_name or self._name].browse(dict.fromkeys(id for id in ids if id))

    def _group_key(self, specification: str, key: Any) -> Any:
        field = self._fields.get(specification.partition(":")[0])
        if field is None:
            # It is one property of a field.
            return False if key is None else key
        if field.relational or field.name == "id":
            return self._records_of(field, [key])
        return self._column_value(field, key)

    def _column_value(self, field: Field, value: Any) -> Any:
        if value is None:
            return False
        model: Any = self
        is_date = field.type in ("date", "datetime") and isinstance(value, str)
        return (
            field.convert_to_record(value, model) if is_date or field.type in ("float", "monetary") else value
        )

    def _total(self, specification: str, total: Any) -> Any:
        name, _, function = specification.partition(":")
        if name == "__count" or function.startswith("count"):
            return total
        field = self._fields[name]
        if function == "recordset":
            return self._records_of(field, total or ())
        if function.startswith("array_agg"):
            return [item if item is None else self._column_value(field, item) for item in total or ()]
        return self._column_value(field, total)

    def _get_external_ids(self) -> dict[Any, list[str]]:
        found: dict[Any, list[str]] = {id: [] for id in self._ids}
        domain = [("model", "=", self._name), ("res_id", "in", self.ids)]
        for row in self.env["ir.model.data"].sudo().search(domain, order="id"):
            found.setdefault(row.res_id, []).append(f"{row.module}.{row.name}")
        return found

    def get_external_id(self) -> dict[Any, str]:
        return {id: names[0] if names else "" for id, names in self._get_external_ids().items()}

    def _get_records_action(self, **kwargs: Any) -> Values:
        """The action that shows these records: one in its form, and several in a list."""
        action: Values = {
            "type": "ir.actions.act_window",
            "res_model": self._name,
            "target": "current",
            "context": dict(self.env.context),
        }
        if len(self) > 1:
            return (
                action
                | {"views": [(False, "list"), (False, "form")], "domain": [("id", "in", self.ids)]}
                | kwargs
            )
        return action | {"views": [(False, "form")]} | ({"res_id": self.id} if self else {}) | kwargs
