"""Finds and runs the addons' Python tests, for `server-mock/python/tests.ts`."""

import ast
import pkgutil
import sys
import traceback
import unittest
from collections.abc import Generator, Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from pathlib import Path
from types import ModuleType
from typing import Any
from unittest.mock import patch

from odoo.tests.case import BaseCase
from odoo.tools import config

from .gap import Gap, gap_of
from .missing import stand_in_for
from .registry import registry
from .stand_in import ADDONS_FOLDER, MissingBase, is_addon_code

type Verdict = dict[str, Any]

_PASSED: Verdict = {"status": "passed", "failures": []}
_class_patches = ExitStack()


def _skipped(reason: str) -> Verdict:
    return {"status": "skipped", "failures": [], "reason": reason}


def _verdict_on(error: BaseException, label: str = "") -> Verdict:
    if gap := gap_of(error):
        return _skipped(f"Tyto lacks {gap}")
    frames = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
    if isinstance(error, SyntaxError):
        frames.append((error.filename or "", error.lineno or 1))
    places = [
        {"file": file.removeprefix(ADDONS_FOLDER), "line": line, "column": 1}
        for file, line in dict.fromkeys(reversed(frames))
        if file.startswith(ADDONS_FOLDER)
    ]
    message = (
        str(error) if isinstance(error, AssertionError) and str(error) else f"{type(error).__name__}: {error}"
    )
    if isinstance(error, KeyboardInterrupt):
        message = "The test was stopped, since it ran for longer than --mock-timeout."
    return {"status": "failed", "failures": [{"message": f"{label} {message}".strip(), "places": places}]}


def _single_statements(source: str, file: str) -> Iterator[ast.stmt]:
    for statement in ast.parse(source, file).body:
        if isinstance(statement, ast.ImportFrom):
            for name in statement.names:
                yield ast.copy_location(ast.ImportFrom(statement.module, [name], statement.level), statement)
        else:
            yield statement


def _import_tests(addon: str) -> tuple[list[ModuleType], list[Verdict]]:
    """Runs `tests/__init__.py` one import at a time, so that a file that cannot load costs only its own tests."""
    name = f"odoo.addons.{addon}.tests"
    problems: list[Verdict] = []

    @contextmanager
    def noting_failure(step: str) -> Generator[None]:
        try:
            yield
        except BaseException as error:
            problems.append(
                {
                    "suite": [f"{addon}/tests/__init__.py"],
                    "name": step,
                    "milliseconds": 0,
                    **_verdict_on(error),
                }
            )

    with noting_failure("loading the tests"):
        # This raises again whatever kept the addon itself from loading.
        import_module(f"odoo.addons.{addon}")
        spec = None if name in sys.modules else find_spec(name)
        if spec and spec.origin:
            package = sys.modules[name] = module_from_spec(spec)
            vars(sys.modules[f"odoo.addons.{addon}"])["tests"] = package
            for statement in _single_statements(Path(spec.origin).read_text("utf-8-sig"), spec.origin):
                with noting_failure(ast.unparse(statement).partition("\n")[0]):
                    exec(compile(ast.Module([statement], []), spec.origin, "exec"), vars(package))
    members = sorted(vars(sys.modules[name]).items()) if name in sys.modules else []
    return [
        module for key, module in members if key.startswith("test_") and isinstance(module, ModuleType)
    ], problems


def _is_run_by_default(cls: type) -> bool:
    if issubclass(cls, MissingBase):
        return True
    return issubclass(cls, BaseCase) and "standard" in cls.test_tags


def _test_names(cls: type) -> list[str]:
    """As on Odoo, a class runs only the tests that it defines itself, unless it asks for the inherited too."""
    names = dir(cls) if getattr(cls, "allow_inherited_tests_method", False) else vars(cls)
    return sorted(name for name in names if name.startswith("test") and callable(getattr(cls, name)))


def find_tests(env: Any, addons: list[str]) -> dict[str, Any]:
    found: list[dict[str, Any]] = []
    problems: list[Verdict] = []
    for addon in addons:
        modules, own_problems = _import_tests(addon)
        problems += own_problems
        for module in modules:
            for cls in list(vars(module).values()):
                if isinstance(cls, type) and cls.__module__ == module.__name__ and _is_run_by_default(cls):
                    key = f"{cls.__module__}.{cls.__name__}"
                    registry.of_this_load[key] = cls
                    file = str(module.__file__).removeprefix(ADDONS_FOLDER)
                    found.append({"key": key, "suite": [file, cls.__name__], "names": _test_names(cls)})
    return {"classes": found, "problems": problems}


class _Result(unittest.TestResult):
    """Gathers all that happens in one test, its subtests and its clean-ups, into one verdict."""

    def __init__(self) -> None:
        super().__init__()
        self.verdicts: list[Verdict] = []

    def addError(self, test: object, err: Any) -> None:
        self.verdicts.append(_verdict_on(err[1]))

    addFailure = addError

    def addSubTest(self, test: unittest.TestCase, subtest: unittest.TestCase, err: Any) -> None:
        if err is not None:
            self.verdicts.append(_verdict_on(err[1], subtest.id().removeprefix(test.id())))

    def addSkip(self, test: object, reason: str) -> None:
        self.verdicts.append(_skipped(reason))

    def addUnexpectedSuccess(self, test: object) -> None:
        self.verdicts.append(
            _verdict_on(AssertionError("The test is marked as expected to fail, and it passed."))
        )

    def verdict(self) -> Verdict:
        failures = [failure for verdict in self.verdicts for failure in verdict["failures"]]
        return {"status": "failed", "failures": failures} if failures else next(iter(self.verdicts), _PASSED)


def _attempt(step: Any) -> Verdict | None:
    """The verdict on a step of a whole class, if it does not go well."""
    try:
        step()
    except unittest.SkipTest as skip:
        return _skipped(str(skip))
    except BaseException as error:
        return _verdict_on(error)
    return None


def _run_test(cls: Any, name: str) -> Verdict:
    result = _Result()
    cases: list[Any] = []
    interruption = _attempt(lambda: (cases.append(cls(name)), cases[0].run(result)))
    if interruption and cases:
        # `unittest` lets an interrupt through without cleaning up, and the next test must not meet the records.
        cases[0].doCleanups()
    return interruption or result.verdict()


def _set_up_class(cls: Any) -> Verdict | None:
    if getattr(cls, "__unittest_skip__", False):
        return _skipped(cls.__unittest_skip_why__)
    if issubclass(cls, MissingBase):
        return _skipped(f"Tyto lacks {cls.__missing_name__}")
    # Making a case stops at a gap if the class has a decorator that Tyto lacks.
    return _attempt(cls) or _attempt(cls.setUpClass)


def _clean_up_class(cls: Any) -> None:
    cls.doClassCleanups()
    for _, error, _ in cls.tearDown_exceptions:
        raise error


def _is_in_an_addon(dotted_name: str) -> bool:
    package = sys.modules.get(".".join(dotted_name.split(".")[:3]))
    return package is not None and is_addon_code(vars(package))


@contextmanager
def _testing(env: Any) -> Generator[None]:
    resolve_name = pkgutil.resolve_name

    def resolve_even_if_missing(name: str) -> Any:
        """`mock.patch("requests.get")` must reach the stand-in that the addon holds."""
        try:
            return resolve_name(name)
        except (ImportError, AttributeError):
            if _is_in_an_addon(name):
                raise
            if name.partition(".")[0] == "odoo":
                # A patch of a stand-in would change nothing, and the test would go on as if it had.
                raise Gap(name) from None
            return stand_in_for(name)

    with (
        patch.object(BaseCase, "_root_env", env),
        patch.object(pkgutil, "resolve_name", resolve_even_if_missing),
        patch.dict(config.options, test_enable=True),
    ):
        yield


def _class_named(key: str) -> Any:
    """After a crash or another install, the tests have to be imported again."""
    if key not in registry.of_this_load:
        find_tests(None, [key.split(".")[2]])
    return registry.of_this_load[key]


def set_up_tests(env: Any, key: str) -> Verdict | None:
    """Gives the verdict on all of the class's tests if they cannot run. `tear_down_tests` must follow."""
    _class_patches.enter_context(_testing(env))
    return _set_up_class(_class_named(key))


def run_test(env: Any, key: str, name: str) -> Verdict:
    return _run_test(_class_named(key), name)


def tear_down_tests(env: Any, key: str, was_set_up: bool) -> Verdict | None:
    cls = _class_named(key)
    with _class_patches:
        if not issubclass(cls, unittest.TestCase):
            return None
        teardown = _attempt(cls.tearDownClass) if was_set_up else None
        cleanup = _attempt(lambda: _clean_up_class(cls))
    return teardown or cleanup
