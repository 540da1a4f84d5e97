"""What addons use to build SQL of their own around a search."""

from collections.abc import Iterable, Sequence
from typing import Any

from _tyto.bridge import ask, peek
from _tyto.gap import Gap

from ..tools.query import Query
from ..tools.sql import SQL
from .traversal import Traversal

_CASTS = {"boolean": "bool", "integer": "int4", "many2one": "int4", "float": "float8", "date": "date"}


class Querying(Traversal):
    def _engine(self, name: str, /, *args: object, **kwargs: object) -> Any:
        """Calls the engine's own method of that name, which is where a `super()` chain ends."""
        return ask("call", self, name, args, kwargs, False)

    @property
    def _table_sql(self) -> SQL:
        query = self._table_query
        if not query:
            return SQL.identifier(self._table)
        return SQL("(%s)", query if isinstance(query, SQL) else SQL(query.replace("%", "%%")))

    def _query_of(self, ids: Iterable[int], ordered: bool) -> Query:
        query = Query(self.env, self._table, self._table_sql)
        query.set_result_ids(ids, ordered)
        return query

    def _as_query(self, ordered: bool = True) -> Query:
        return self._query_of(self.ids, ordered)

    def _where_calc(self, domain: Sequence[Any], active_test: bool = True) -> Query:
        """The records that meet the domain, before any record rule or override of `_search`."""
        model = self.sudo() if active_test else self.sudo().with_context(active_test=False)
        return self._query_of(model.browse()._engine("_search", domain or [])._ids, ordered=False)

    def _apply_ir_rules(self, query: Query, mode: str = "read") -> None:
        domain = peek("rule_domain", self.browse(), mode)
        if domain:
            query._keep_only(self._where_calc(domain, active_test=False))

    def _flush_search(self, *args: object, **kwargs: object) -> None:
        """Every statement finds the tables that it names up to date."""

    def _field_to_sql(self, alias: str, fname: str, query: Query | None = None, flush: bool = True) -> SQL:
        field = self._fields[fname]
        if field.related and not field.store and query is not None:
            return self._path_to_sql(alias, field.related.split("."), query)
        if not field.store or field.type in ("one2many", "many2many"):
            raise Gap(f"{self._name}._field_to_sql for a field with no column")
        column = SQL.identifier(alias, fname)
        if field.company_dependent:
            cast = SQL(_CASTS.get(field.type, "varchar"))
            return SQL("(%s->>%s)::%s", column, str(self.env.company.id), cast)
        if field.translate:
            return SQL("COALESCE(%s->>%s, %s->>'en_US')", column, self.env.lang or "en_US", column)
        return column

    def _path_to_sql(self, alias: str, path: list[str], query: Query) -> SQL:
        name, *rest = path
        value = self._field_to_sql(alias, name, query)
        if not rest:
            return value
        comodel = self.env[self._fields[name].comodel_name]
        joined = query._link("LEFT JOIN", value, comodel._table_sql, "id", query.make_alias(alias, name))
        return comodel._path_to_sql(joined, rest, query)

    def _order_to_sql(
        self, order: str | None, query: Query, alias: str | None = None, reverse: bool = False
    ) -> SQL:
        """The engine sorts the records that the query has found, and the SQL only gives each its place."""
        model = self.sudo().with_context(active_test=False).browse()
        is_own = query._found is not None and alias in (None, query.table)
        ids = model._engine("_search", [("id", "in", query._found)] if is_own else [], 0, None, order)._ids
        places = Query(self.env, alias or self._table)
        places.set_result_ids(reversed(ids) if reverse else ids)
        return places.order or SQL.identifier(places.table, "id")
