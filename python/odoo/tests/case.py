"""The base classes of tests. They differ in how much of their work is undone between two tests."""

import unittest
from collections.abc import Callable, Generator, Iterable
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any, NoReturn
from unittest.mock import patch
from xml.etree.ElementTree import canonicalize

from _tyto.bridge import ask
from _tyto.gap import Gap
from odoo.exceptions import AccessError

from .record_values import comparable_values

__unittest = True


def _undoing(env: Any) -> Callable[[], None]:
    """Gives a function that undoes all that is done from now on."""
    env.flush_all()
    mark = ask("savepoint")

    def undo() -> None:
        ask("roll_back", mark)
        env.cr.clear()
        env.cr.postcommit.clear()
        env.registry.clear_all_caches()

    return undo


def _refuse_to_end_transaction() -> NoReturn:
    raise AssertionError(
        "A test cannot commit or roll back its cursor. Use cr.savepoint() to undo part of it."
    )


class BaseCase(unittest.TestCase):
    test_tags = {"standard", "at_install"}
    warm = True
    # The runner sets this to the superuser's environment, for as long as a class runs.
    _root_env: Any = None
    env: Any
    cr: Any
    registry: Any

    @property
    def uid(self) -> int:
        return self.env.uid

    @uid.setter
    def uid(self, user: Any) -> None:
        self.env = self.env(user=user)

    def ref(self, xid: str) -> int:
        return self.browse_ref(xid).id

    def browse_ref(self, xid: str) -> Any:
        return self.env.ref(xid)

    def cursor(self) -> Any:
        return self.registry.cursor()

    def startPatcher(self, patcher: Any) -> Any:
        replacement = patcher.start()
        self.addCleanup(patcher.stop)
        return replacement

    @classmethod
    def startClassPatcher(cls, patcher: Any) -> Any:
        replacement = patcher.start()
        cls.addClassCleanup(patcher.stop)
        return replacement

    def patch(self, obj: object, key: str, val: object) -> None:
        self.startPatcher(patch.object(obj, key, val))

    @classmethod
    def classPatch(cls, obj: object, key: str, val: object) -> None:
        cls.startClassPatcher(patch.object(obj, key, val))

    @contextmanager
    def with_user(self, login: str) -> Generator[None]:
        earlier = self.env
        user = earlier["res.users"].sudo().with_context(active_test=False).search([("login", "=", login)])
        if not user:
            raise AssertionError(f"No user has the login {login}.")
        self.uid = user.id
        try:
            yield
        finally:
            self.env = earlier

    @contextmanager
    def _raising_and_undone(self, expected: Any, msg: str | None) -> Generator[Any]:
        env = getattr(self, "env", None)
        if env is not None and expected is AccessError:
            # What the test's own set-up has read must not excuse the user from a check.
            env.invalidate_all()
        savepoint = nullcontext() if env is None else env.cr.savepoint()
        with super().assertRaises(expected, msg=msg) as caught, savepoint:
            yield caught

    def assertRaises(self, expected: Any, func: Any = None, *args: Any, **kwargs: Any) -> Any:  # pyright: ignore[reportIncompatibleMethodOverride]
        """As in `unittest`, and what the failing code wrote is undone."""
        if func is None:
            return self._raising_and_undone(expected, kwargs.get("msg"))
        with self._raising_and_undone(expected, None):
            func(*args, **kwargs)
        return None

    def assertRecordValues(
        self, records: Any, expected_values: list[dict[str, Any]], *, field_names: Iterable[str] | None = None
    ) -> None:
        actual, expected = comparable_values(records, expected_values, field_names)
        self.assertEqual(actual, expected)

    def assertItemsEqual(self, first: Iterable[Any], second: Iterable[Any], msg: str | None = None) -> None:
        self.assertCountEqual(first, second, msg)

    def assertXMLEqual(self, original: str, expected: str) -> None:
        self.assertEqual(canonicalize(original, strip_text=True), canonicalize(expected, strip_text=True))

    def assertQueryCount(
        self, default: int = 0, flush: bool = True, **counters: int
    ) -> AbstractContextManager[None]:
        """Only runs the block: the ORM here makes no queries to count."""
        return nullcontext()

    def assertQueries(self, expected: list[str], flush: bool = True) -> NoReturn:
        raise Gap("assertQueries")

    assertQueriesContain = assertQueries

    def assertHTMLEqual(self, original: str, expected: str) -> NoReturn:
        raise Gap("assertHTMLEqual")

    def debug_mode(self) -> NoReturn:
        raise Gap("debug_mode")

    def profile(self, description: str = "", **options: object) -> AbstractContextManager[None]:
        return nullcontext()


class SingleTransactionCase(BaseCase):
    """Each test meets what the earlier ones of its class left. It is all undone after the last."""

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.env = BaseCase._root_env
        cls.cr = cls.env.cr
        cls.registry = cls.env.registry
        cls.addClassCleanup(_undoing(cls.env))
        for name in ("commit", "rollback"):
            cls.startClassPatcher(patch.object(cls.cr, name, _refuse_to_end_transaction, create=True))


class TransactionCase(SingleTransactionCase):
    """Each test starts from what `setUpClass` made."""

    def setUp(self) -> None:
        super().setUp()
        self.addCleanup(_undoing(self.env))


@unittest.skip("HttpCase needs a browser and a server of its own, which Tyto does not give Python tests")
class HttpCase(TransactionCase):
    pass


class JsonRpcException(Exception):
    def __init__(self, code: int, message: str) -> None:
        super().__init__(message)
        self.code = code
