"""`env.cr`: the transaction of the call that is running, and its raw SQL. `server-mock/sql/` runs the statements."""

import re
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from itertools import islice
from typing import Any, Self

from psycopg2 import errors
from psycopg2.extensions import Column, quote_ident, with_parameters

from _tyto.bridge import ask, peek, scratch
from _tyto.gap import Gap, as_gap
from _tyto.sql_values import parse_rows

from .tools.containers import Callbacks
from .tools.sql import SQL

type Row = tuple[Any, ...]

# The transaction is the engine's, so these statements never reach PostgreSQL.
_SAVEPOINT_STATEMENT = re.compile(
    r"\s*(savepoint|release|rollback\s+to)\s+(?:savepoint\s+)?(\"[^\"]+\"|\w+)[\s;]*", re.IGNORECASE
)
_TRANSACTION_STATEMENT = re.compile(
    r"\s*(begin|commit|rollback|set\s+transaction\b[\w\s]*)[\s;]*", re.IGNORECASE
)


class Savepoint:
    """Undoes what was written since it was made, if its `with` block raises or it is told to."""

    def __init__(self) -> None:
        self._mark: int = ask("savepoint")
        self.closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, *details: object) -> None:
        self.close(rollback=kind is not None)

    def rollback(self) -> None:
        ask("roll_back", self._mark)

    def close(self, *, rollback: bool = True) -> None:
        if self.closed:
            return
        self.closed = True
        if rollback:
            self.rollback()
            return
        try:
            ask("savepoint")
        except BaseException:
            self.rollback()
            raise


def _error_of(answer: dict[str, Any]) -> errors.Error:
    report = answer["report"]
    error = errors.lookup(report["sqlstate"])(answer["error"])
    error.pgcode = report["sqlstate"]
    error.diag = errors.Diagnostics(**report)
    return as_gap(error, answer.get("gap"))


class Cursor:
    """There is one transaction, so a second cursor only has results and a point to roll back to of its own."""

    dbname = "tyto"
    readonly = closed = False
    IN_MAX = 1000
    sql_log_count = 0

    def __init__(self) -> None:
        self.precommit = Callbacks()
        self.postcommit = Callbacks()
        self.prerollback = Callbacks()
        self.postrollback = Callbacks()
        self.cache: dict[object, Any] = {}
        self.query = b""
        self._take({})

    @classmethod
    def opened(cls) -> Self:
        """What `registry.cursor()` gives."""
        opened = cls()
        scratch["commit", opened] = ask("savepoint")
        return opened

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, *details: object) -> None:
        if kind is None:
            self.commit()
        else:
            self.rollback()

    @property
    def _obj(self) -> Self:
        """On Odoo this is the cursor of psycopg2, which addons hand to its helpers."""
        return self

    def close(self) -> None:
        """There is no connection to give back."""

    def savepoint(self, flush: bool = True) -> Savepoint:
        return Savepoint()

    def flush(self) -> None:
        ask("savepoint")
        # A callback may write, and what is then computed may add another.
        while self.precommit:
            self.precommit.run()
            ask("savepoint")

    def clear(self) -> None:
        ask("invalidate")
        self.precommit.clear()

    def commit(self) -> None:
        """Moves the point that `rollback` goes back to. A call that fails later is still undone whole."""
        self.flush()
        self.prerollback.clear()
        self.postrollback.clear()
        self.postcommit.run()
        scratch["commit", self] = ask("savepoint")

    def rollback(self) -> None:
        self.precommit.clear()
        self.postcommit.clear()
        self.prerollback.run()
        ask("roll_back", scratch.get(("commit", self), peek("first_mark")))
        self.postrollback.run()

    def now(self) -> datetime:
        return datetime.now(UTC).replace(tzinfo=None)

    def mogrify(self, query: Any, params: Any = None) -> bytes:
        if isinstance(query, SQL):
            query, params = query.code, query.params
        if params and not isinstance(params, tuple | list | dict):
            raise ValueError(f"SQL query parameters should be a tuple, list or dict; got {params!r}")
        if hasattr(query, "as_string"):
            query = query.as_string(self)
        text = query.decode() if isinstance(query, bytes) else query
        return with_parameters(text, params).encode()  # pyright: ignore[reportUnknownArgumentType]

    def execute(self, query: Any, params: Any = None, log_exceptions: bool = True) -> None:
        statement = self.mogrify(query, params)
        text = statement.decode()
        if found := _SAVEPOINT_STATEMENT.fullmatch(text):
            self._use_savepoint(found[1].lower(), found[2].strip('"').lower())
        elif found := _TRANSACTION_STATEMENT.fullmatch(text):
            {"commit": self.commit, "rollback": self.rollback}.get(found[1].lower(), self.close)()
        self._take({} if found else self._send(text))
        self.query = statement

    def executemany(self, query: Any, vars_list: Iterable[Any]) -> None:
        total = 0
        for params in vars_list:
            self.execute(query, params)
            total += self.rowcount
        self.rowcount = total

    def copy_expert(self, sql: Any, file: Any, size: int = 8192) -> None:
        text = self.mogrify(sql).decode()
        answer = self._send(text, file.read() if "stdin" in text.lower() else "")
        self._take(answer)
        if copied := answer["copied"]:
            file.write(copied if hasattr(file, "encoding") else copied.encode())

    def copy_from(
        self,
        file: Any,
        table: str,
        sep: str = "\t",
        null: str = "\\N",
        size: int = 8192,
        columns: Iterable[str] | None = None,
    ) -> None:
        listed = f"({', '.join(map(quote_ident, columns))})" if columns else ""
        self.copy_expert(
            SQL(f"COPY {quote_ident(table)} {listed} FROM STDIN DELIMITER %s NULL %s", sep, null), file
        )

    def _use_savepoint(self, verb: str, name: str) -> None:
        key = ("savepoint", name)
        if verb == "savepoint":
            scratch[key] = Savepoint()
        elif key not in scratch:
            raise errors.lookup("3B001")(f'savepoint "{name}" does not exist')
        elif verb == "release":
            del scratch[key]
        else:
            scratch[key].rollback()

    def _send(self, text: str, copied_in: str | bytes = "") -> dict[str, Any]:
        answer = ask("sql", text, copied_in)
        if answer is None:
            raise Gap("PostgreSQL, which is not running")
        if "error" in answer:
            raise _error_of(answer)
        return answer

    def _take(self, answer: dict[str, Any]) -> None:
        columns = answer.get("columns")
        self.description = None if columns is None else tuple(Column(*column) for column in columns)
        self.statusmessage: str = answer.get("tag", "")
        count = self.statusmessage.rpartition(" ")[2]
        self.rowcount = int(count) if count.isdigit() else -1
        self._rows = iter(
            parse_rows([one.type_code for one in self.description or ()], answer.get("rows", []))
        )

    def __iter__(self) -> Iterator[Row]:
        if self.description is None:
            raise errors.ProgrammingError("no results to fetch")
        return self._rows

    def fetchone(self) -> Row | None:
        return next(iter(self), None)

    def fetchmany(self, size: int = 1) -> list[Row]:
        return list(islice(self, size))

    def fetchall(self) -> list[Row]:
        return list(self)

    def _as_dicts(self, rows: list[Row]) -> list[dict[str, Any]]:
        names = [column.name for column in self.description or ()]
        return [dict(zip(names, row, strict=True)) for row in rows]

    def dictfetchone(self) -> dict[str, Any] | None:
        return next(iter(self.dictfetchmany(1)), None)

    def dictfetchmany(self, size: int) -> list[dict[str, Any]]:
        return self._as_dicts(self.fetchmany(size))

    def dictfetchall(self) -> list[dict[str, Any]]:
        return self._as_dicts(self.fetchall())

    def split_for_in_conditions(self, ids: Iterable[Any], size: int = IN_MAX) -> Iterator[Row]:
        remaining = iter(ids)
        return iter(lambda: tuple(islice(remaining, size)), ())

    def run_callbacks(self) -> None:
        self.precommit.run()
        self.postcommit.run()

    def forget_callbacks(self) -> None:
        for callbacks in (self.precommit, self.postcommit, self.prerollback, self.postrollback):
            callbacks.clear()
        self.cache.clear()


BaseCursor = Cursor

cursor = Cursor()
