import json
from collections.abc import Iterable, Iterator
from typing import Any

from .sql import SQL, make_identifier


def _aliased(table: SQL, alias: str) -> SQL:
    name = SQL.identifier(alias)
    return name if table == name else SQL("%s AS %s", table, name)


class Query:
    """A `SELECT` that is still being put together. It is what `_search` and `_where_calc` give.

    On Odoo the domain becomes its conditions. Here the engine has searched already, and the one condition lists the ids
    that it found. So PostgreSQL is needed only if an addon adds to the query, or takes SQL from it.
    """

    def __init__(self, env: Any, alias: str, table: SQL | None = None) -> None:
        self._env = env
        self.table = alias
        self._tables = {alias: table or SQL.identifier(alias)}
        self._joins: dict[str, SQL] = {}
        self._where_clauses: list[SQL] = []
        self._order: SQL | None = None
        self.limit: int | None = None
        self.offset: int | None = None
        self.groupby: SQL | None = None
        self.having: SQL | None = None
        # The ids that the engine found, and whether their order counts.
        self._found: tuple[int, ...] | None = None
        self._is_ordered = False
        self._last_run: tuple[SQL, tuple[int, ...]] | None = None

    @staticmethod
    def make_alias(alias: str, link: str) -> str:
        return make_identifier(f"{alias}__{link}")

    def add_table(self, alias: str, table: SQL | None = None) -> None:
        self._tables[alias] = table or SQL.identifier(alias)

    def add_join(self, kind: str, alias: str, table: str | SQL | None, condition: SQL) -> None:
        source = table if isinstance(table, SQL) else SQL.identifier(table or alias)
        self._joins[alias] = SQL("%s %s ON (%s)", SQL(kind.upper()), _aliased(source, alias), condition)

    def _link(self, kind: str, left: SQL, table: str | SQL, column: str, alias: str) -> str:
        self.add_join(kind, alias, table, SQL("%s = %s", left, SQL.identifier(alias, column)))
        return alias

    def join(self, lhs_alias: str, lhs_column: str, rhs_table: str | SQL, rhs_column: str, link: str) -> str:
        left = SQL.identifier(lhs_alias, lhs_column)
        return self._link("JOIN", left, rhs_table, rhs_column, self.make_alias(lhs_alias, link))

    def left_join(self, lhs_alias: str, lhs_column: str, rhs_table: str, rhs_column: str, link: str) -> str:
        left = SQL.identifier(lhs_alias, lhs_column)
        return self._link("LEFT JOIN", left, rhs_table, rhs_column, self.make_alias(lhs_alias, link))

    def add_where(self, where_clause: str | SQL, where_params: Iterable[Any] = ()) -> None:
        self._where_clauses.append(SQL(where_clause, *where_params))

    def set_result_ids(self, ids: Iterable[int], ordered: bool = True) -> None:
        self._found = tuple(ids)
        self._is_ordered = ordered

    def _keep_only(self, ids: Iterable[int]) -> None:
        kept = set(ids)
        self._found = tuple(id for id in (kept if self._found is None else self._found) if id in kept)

    @property
    def _id(self) -> SQL:
        return SQL.identifier(self.table, "id")

    @property
    def order(self) -> SQL | None:
        if self._order or not self._is_ordered or not self._found:
            return self._order
        places = {id: place for place, id in enumerate(self._found)}
        return SQL("%s::jsonb -> %s::text", json.dumps(places), self._id)

    @order.setter
    def order(self, value: SQL | str | None) -> None:
        self._order = SQL(value) if value else None
        self._is_ordered = False

    @property
    def from_clause(self) -> SQL:
        tables = SQL(", ").join(_aliased(table, alias) for alias, table in self._tables.items())
        return SQL(" ").join([tables, *self._joins.values()])

    @property
    def where_clause(self) -> SQL:
        if self._found is None:
            return SQL(" AND ").join(self._where_clauses)
        listed = "{" + ",".join(map(str, self._found)) + "}"
        return SQL(" AND ").join([SQL("%s = ANY(%s)", self._id, listed), *self._where_clauses])

    def get_sql(self) -> tuple[str, str, list[Any]]:
        source, condition = self.from_clause, self.where_clause
        return source.code, condition.code, source.params + condition.params

    def _statement(self, selected: Iterable[str | SQL], order: SQL | None) -> SQL:
        clauses = {
            "SELECT": SQL(", ").join(map(SQL, selected)) or self._id,
            "FROM": self.from_clause,
            "WHERE": self.where_clause,
            "GROUP BY": self.groupby,
            "HAVING": self.having,
            "ORDER BY": order,
            "LIMIT": self.limit,
            "OFFSET": self.offset,
        }
        return SQL(" ").join(SQL(f"{keyword} %s", value) for keyword, value in clauses.items() if value)

    def select(self, *args: str | SQL) -> SQL:
        return self._statement(args, self.order)

    def subselect(self, *args: str | SQL) -> SQL:
        return SQL("(%s)", self._statement(args, self.order if self.limit or self.offset else None))

    def get_result_ids(self) -> tuple[int, ...]:
        needs_sql = self._where_clauses or self._joins or self._order or len(self._tables) > 1
        if self._found is not None and not needs_sql:
            return self._found[self.offset :][: self.limit or None]
        statement = self.select()
        if not self._last_run or self._last_run[0] != statement:
            self._last_run = statement, tuple(id for (id,) in self._env.execute_query(statement))
        return self._last_run[1]

    def is_empty(self) -> bool:
        return self._found == ()

    def __bool__(self) -> bool:
        return bool(self.get_result_ids())

    def __len__(self) -> int:
        return len(self.get_result_ids())

    def __iter__(self) -> Iterator[int]:
        return iter(self.get_result_ids())

    def __str__(self) -> str:
        return f"<Query: {self.select()!r}>"
