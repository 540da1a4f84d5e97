"""`env.cr`: the transaction of the call that is running."""

from datetime import UTC, datetime
from typing import Any, Self

from _tyto.bridge import ask
from _tyto.gap import Gap

from .tools.containers import Callbacks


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


class Cursor:
    dbname = "tyto"

    def __init__(self) -> None:
        self.precommit = Callbacks()
        self.postcommit = Callbacks()
        self.prerollback = Callbacks()
        self.postrollback = Callbacks()
        self.cache: dict[object, Any] = {}

    def savepoint(self, flush: bool = True) -> Savepoint:
        return Savepoint()

    def flush(self) -> None:
        ask("savepoint")
        self.precommit.run()

    def clear(self) -> None:
        ask("invalidate")
        self.precommit.clear()

    def now(self) -> datetime:
        return datetime.now(UTC).replace(tzinfo=None)

    def execute(self, query: object, params: object = None, log_exceptions: bool = True) -> None:
        raise Gap("raw SQL")

    def run_callbacks(self) -> None:
        self.precommit.run()
        self.postcommit.run()

    def forget_callbacks(self) -> None:
        for callbacks in (self.precommit, self.postcommit, self.prerollback, self.postrollback):
            callbacks.clear()
        self.cache.clear()


cursor = Cursor()
