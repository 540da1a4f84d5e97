"""Decorators and small helpers for tests."""

import re
from collections.abc import Callable, Generator
from contextlib import contextmanager
from functools import wraps
from importlib.util import find_spec
from typing import Any, Self

from odoo.tools import config


def tagged[T: type](*tags: str) -> Callable[[T], T]:
    """Adds tags to a class of tests, or removes those that start with `-`. Only `standard` classes run."""
    removed = {tag[1:] for tag in tags if tag.startswith("-")}
    added = {tag for tag in tags if not tag.startswith("-")}

    def retag(cls: Any) -> Any:
        cls.test_tags = {*getattr(cls, "test_tags", ()), *added} - removed
        return cls

    return retag


@contextmanager
def _as_user(case: Any, login: str) -> Generator[None]:
    try:
        with case.subTest(login=login), case.with_user(login):
            yield
    finally:
        case.env.invalidate_all()


def users(*logins: str) -> Callable[[Callable[..., object]], Callable[..., None]]:
    """Runs a test once as each of these users."""

    def decorate(test: Callable[..., object]) -> Callable[..., None]:
        @wraps(test)
        def as_each_user(case: Any, *args: Any, **kwargs: Any) -> None:
            for login in logins:
                with _as_user(case, login):
                    test(case, *args, **kwargs)

        return as_each_user

    return decorate


def warmup[T](test: T) -> T:
    """Odoo runs such a test twice to steady its count of queries. Tyto counts none, and retries no test."""
    return test


no_retry = warmup


def get_db_name() -> str:
    return config["db_name"]


def can_import(module: str) -> bool:
    try:
        return find_spec(module) is not None
    except ImportError:
        return False


def loaded_demo_data(env: Any) -> bool:
    return bool(env.ref("base.user_demo", raise_if_not_found=False))


def new_test_user(
    env: Any,
    login: str = "",
    groups: str = "base.group_user",
    context: dict[str, Any] | None = None,
    **values: Any,
) -> Any:
    """Creates a user in the groups whose XML ids `groups` lists, with commas. The rest is made up from the login."""
    if not login or not groups:
        raise ValueError("A test's user needs a login and at least one group.")
    is_address = re.fullmatch(r"[^@\s]+@[^@\s]+\.\w+", login)
    made_up: dict[str, Any] = {
        "name": f"{login} ({groups})",
        "password": login.ljust(8, "x"),
        "email": login if is_address else f"{login[0]}.{login[0]}@example.com",
    }
    if "company_id" in values:
        made_up["company_ids"] = [(4, values["company_id"])]
    group_ids = [env.ref(name.strip()).id for name in groups.split(",")]
    given = {**values, "login": login, "groups_id": [(6, 0, group_ids)]}
    return env["res.users"].with_context(**(context or {})).create(made_up | given)


class RecordCapturer:
    """Its `records` are those that came to match a domain during a `with` block."""

    def __init__(self, model: Any, domain: list[Any] | None = None) -> None:
        self._model = model
        self._domain = domain or []
        self._earlier = model.browse()
        self._captured: Any = None

    def _matching(self) -> Any:
        return self._model.search(self._domain, order="id")

    def __enter__(self) -> Self:
        self._earlier = self._matching()
        self._captured = None
        return self

    def __exit__(self, kind: type | None, *details: object) -> None:
        if kind is None:
            self._captured = self.records

    @property
    def records(self) -> Any:
        return self._matching() - self._earlier if self._captured is None else self._captured


class Like:
    """Equals any text that fits the pattern, in which `...` stands for anything."""

    def __init__(self, pattern: str) -> None:
        self.pattern = pattern

    def __eq__(self, text: object) -> bool:
        pieces = [re.escape(piece.strip()) for piece in self.pattern.split("...")]
        return isinstance(text, str) and re.fullmatch(".*".join(pieces), text.strip(), re.DOTALL) is not None

    def __repr__(self) -> str:
        return repr(self.pattern)
