import json
from collections.abc import Callable, Iterable
from itertools import batched
from typing import Any

from .extensions import AsIs, QuotedString, with_parameters


class Json(AsIs):
    def __init__(self, adapted: Any, dumps: Callable[[Any], str] | None = None) -> None:
        super().__init__(adapted)
        self._dumps = dumps or json.dumps

    def dumps(self, value: Any) -> str:
        return self._dumps(value)

    def getquoted(self) -> bytes:
        return QuotedString(self.dumps(self.adapted)).getquoted()


def execute_batch(cur: Any, sql: Any, argslist: Iterable[Any], page_size: int = 100) -> None:
    cur.executemany(sql, argslist)


def execute_values(
    cur: Any,
    sql: Any,
    argslist: Iterable[Any],
    template: str | None = None,
    page_size: int = 100,
    fetch: bool = False,
) -> list[Any] | None:
    """Puts many rows where the statement has its one `%s`."""
    rows: list[Any] = []
    for page in batched(argslist, page_size):
        listed = [with_parameters(template or "%s", row if template else [tuple(row)]) for row in page]
        cur.execute(sql, [AsIs(",".join(listed))])
        if fetch:
            rows += cur.fetchall()
    return rows if fetch else None
