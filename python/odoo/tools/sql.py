"""`SQL`, which keeps a statement's text together with its parameters, and helpers that look at or change the schema."""

import re
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum
from typing import Any
from zlib import crc32

from psycopg2.extensions import quote_ident

_PLACEHOLDER = re.compile(r"%(?:\((\w+)\))?([s%])")
_MAX_NAME_LENGTH = 63


class SQL:
    """`SQL("%s WHERE id = %s", other_sql, 3)`: a value becomes a parameter, and another `SQL` is put in its place."""

    def __init__(self, code: "str | SQL" = "", /, *args: Any, to_flush: Any = None, **kwargs: Any) -> None:
        if args and kwargs:
            raise TypeError("SQL() takes its values by position or by name, and not both.")
        self.code: str = code.code if isinstance(code, SQL) else code
        self.params: list[Any] = list(code.params) if isinstance(code, SQL) else []
        self.to_flush = () if to_flush is None else (to_flush,)
        if isinstance(code, SQL):
            return
        wanted = sum(letter == "s" and not name for name, letter in _PLACEHOLDER.findall(code))
        if wanted != len(args):
            raise TypeError(f"This SQL has {wanted} places for values, and was given {len(args)}: {code}")
        in_turn = iter(args)

        def fill(found: re.Match[str]) -> str:
            if found[2] == "%":
                return "%%"
            value = kwargs[found[1]] if found[1] else next(in_turn)
            self.params += value.params if isinstance(value, SQL) else [value]
            return value.code if isinstance(value, SQL) else "%s"

        self.code = _PLACEHOLDER.sub(fill, code)

    def __repr__(self) -> str:
        return f"SQL({', '.join(map(repr, [self.code, *self.params]))})"

    def __bool__(self) -> bool:
        return bool(self.code)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SQL) and (self.code, self.params) == (other.code, other.params)

    def __hash__(self) -> int:
        return hash(self.code)

    def __iter__(self) -> Iterator[Any]:
        """For `code, params = sql`."""
        return iter((self.code, self.params))

    def __wire__(self) -> list[Any]:
        """As the value of an `in` condition, a subquery stands for what it selects."""
        from ..sql_db import Cursor

        cr = Cursor()
        cr.execute(self)
        return [row[0] for row in cr]

    def join(self, args: Iterable[Any]) -> "SQL":
        parts = [part for item in args for part in (self, item)][1:]
        return SQL("%s" * len(parts), *parts)

    @classmethod
    def identifier(cls, name: str, subname: str | None = None, to_flush: Any = None) -> "SQL":
        parts = [name] if subname is None else [name, subname]
        return cls(".".join(map(quote_ident, parts)).replace("%", "%%"), to_flush=to_flush)


class TableKind(Enum):
    Regular = "r"
    Temporary = "t"
    View = "v"
    Materialized = "m"
    Foreign = "f"
    Other = None


def _select(cr: Any, query: str, *params: object) -> list[tuple[Any, ...]]:
    cr.execute(query, params)
    return cr.fetchall()


def _alter(cr: Any, tablename: str, change: str, *names: str) -> None:
    cr.execute(f"ALTER TABLE {quote_ident(tablename)} {change.format(*map(quote_ident, names))}")


def table_kind(cr: Any, tablename: str) -> TableKind | None:
    query = "SELECT relkind, relpersistence FROM pg_class WHERE oid = to_regclass(%s)"
    for kind, persistence in _select(cr, query, quote_ident(tablename)):
        letter = "t" if persistence == "t" and kind == "r" else kind
        return next((known for known in TableKind if known.value == letter), TableKind.Other)
    return None


def table_exists(cr: Any, tablename: str) -> bool:
    return table_kind(cr, tablename) in (TableKind.Regular, TableKind.View, TableKind.Materialized)


def existing_tables(cr: Any, tablenames: Iterable[str]) -> list[str]:
    return [name for name in tablenames if table_exists(cr, name)]


def drop_view_if_exists(cr: Any, viewname: str) -> None:
    kind = table_kind(cr, viewname)
    if kind in (TableKind.View, TableKind.Materialized):
        what = "VIEW" if kind is TableKind.View else "MATERIALIZED VIEW"
        cr.execute(f"DROP {what} {quote_ident(viewname)} CASCADE")


def table_columns(cr: Any, tablename: str) -> dict[str, dict[str, Any]]:
    wanted = "column_name, udt_name, character_maximum_length, is_nullable"
    cr.execute(f"SELECT {wanted} FROM information_schema.columns WHERE table_name = %s", [tablename])
    return {column["column_name"]: column for column in cr.dictfetchall()}


def column_exists(cr: Any, tablename: str, columnname: str) -> bool:
    return columnname in table_columns(cr, tablename)


def create_column(
    cr: Any, tablename: str, columnname: str, columntype: str, comment: str | None = None
) -> None:
    _alter(cr, tablename, f"ADD COLUMN {{}} {columntype}", columnname)


def rename_column(cr: Any, tablename: str, columnname1: str, columnname2: str) -> None:
    _alter(cr, tablename, "RENAME COLUMN {} TO {}", columnname1, columnname2)


def set_not_null(cr: Any, tablename: str, columnname: str) -> None:
    _alter(cr, tablename, "ALTER COLUMN {} SET NOT NULL", columnname)


def drop_not_null(cr: Any, tablename: str, columnname: str) -> None:
    _alter(cr, tablename, "ALTER COLUMN {} DROP NOT NULL", columnname)


def constraint_definition(cr: Any, tablename: str, constraintname: str) -> str | None:
    query = "SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = to_regclass(%s) AND conname = %s"
    return next((text for (text,) in _select(cr, query, quote_ident(tablename), constraintname)), None)


def add_constraint(cr: Any, tablename: str, constraintname: str, definition: str) -> None:
    cr.execute(
        f"ALTER TABLE {quote_ident(tablename)} ADD CONSTRAINT {quote_ident(constraintname)} {definition}"
    )


def drop_constraint(cr: Any, tablename: str, constraintname: str) -> None:
    _alter(cr, tablename, "DROP CONSTRAINT IF EXISTS {}", constraintname)


def index_exists(cr: Any, indexname: str) -> bool:
    return bool(_select(cr, "SELECT 1 FROM pg_indexes WHERE indexname = %s", indexname))


def create_index(
    cr: Any,
    indexname: str,
    tablename: str,
    expressions: Sequence[str],
    method: str = "btree",
    where: str = "",
) -> None:
    target = f"{quote_ident(tablename)} USING {method} ({', '.join(expressions)})"
    condition = f" WHERE {where}" if where else ""
    cr.execute(f"CREATE INDEX IF NOT EXISTS {quote_ident(indexname)} ON {target}{condition}")


def create_unique_index(cr: Any, indexname: str, tablename: str, expressions: Sequence[str]) -> None:
    target = f"{quote_ident(tablename)} ({', '.join(expressions)})"
    cr.execute(f"CREATE UNIQUE INDEX IF NOT EXISTS {quote_ident(indexname)} ON {target}")


def drop_index(cr: Any, indexname: str, tablename: str) -> None:
    cr.execute(f"DROP INDEX IF EXISTS {quote_ident(indexname)}")


def escape_psql(to_escape: str) -> str:
    """Makes a text stand for itself in a `LIKE` pattern."""
    return re.sub(r"[\\%_]", r"\\\g<0>", to_escape)


def pg_varchar(size: int = 0) -> str:
    return f"VARCHAR({size})" if size > 0 else "VARCHAR"


def make_identifier(identifier: str) -> str:
    """PostgreSQL cuts a long name off, so its end becomes a checksum of the whole."""
    if len(identifier) <= _MAX_NAME_LENGTH:
        return identifier
    checksum = f"_{crc32(identifier.encode()):08x}"
    return identifier[: _MAX_NAME_LENGTH - len(checksum)] + checksum


def make_index_name(table_name: str, column_name: str) -> str:
    return make_identifier(f"{table_name}__{column_name}_index")
