"""Evaluates Python that is stored in records or views, and refuses what Odoo would: imports, classes, private names.

It is a check of what works on Odoo, and no boundary of security. The boundary is around the whole interpreter.
"""

import ast
import builtins
import functools
from importlib import import_module
from types import CodeType, ModuleType
from typing import Any, Literal

from _tyto.gap import gap_of
from odoo import exceptions

__all__ = ["const_eval", "safe_eval", "test_expr", "test_python_expr", "wrap_module"]

_FORBIDDEN_STATEMENTS = (ast.Import, ast.ImportFrom, ast.ClassDef, ast.Global, ast.With, ast.Assert)
_FORBIDDEN_ATTRIBUTE_STARTS = (
    "f_back",
    "f_builtins",
    "f_code",
    "f_globals",
    "f_locals",
    "tb_frame",
    "co_code",
    "gi_",
    "cr_frame",
    "ag_frame",
)
_BUILTIN_NAMES = (
    "Exception abs all any bool bytes chr dict divmod enumerate filter float int isinstance len list map max min "
    "ord range repr round set sorted str sum tuple zip"
)
# Dates import their helpers through the `__import__` of whoever calls them.
_BUILTINS: dict[str, Any] = {
    **{name: getattr(builtins, name) for name in _BUILTIN_NAMES.split()},
    "reduce": functools.reduce,
    "unicode": str,
    "xrange": range,
    "__import__": builtins.__import__,
}
# Odoo limits code by its opcodes, and addons pass this on to `test_expr`. Here the limits are on the syntax.
_SAFE_OPCODES = frozenset[int]()


class wrap_module:
    """A module with only the listed names. In a dictionary, each name is a submodule with its own list."""

    def __init__(self, module: ModuleType | str, attributes: list[str] | dict[str, list[str]]) -> None:
        self._module = module
        self._attributes = attributes

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._attributes:
            raise AttributeError(f"{name} is not offered to evaluated code.")
        module = import_module(self._module) if isinstance(self._module, str) else self._module
        member = getattr(module, name)
        return wrap_module(member, self._attributes[name]) if isinstance(self._attributes, dict) else member


time = wrap_module("time", ["time", "strptime", "strftime", "sleep"])
datetime = wrap_module(
    "datetime", ["date", "datetime", "time", "timedelta", "timezone", "tzinfo", "MAXYEAR", "MINYEAR"]
)
json = wrap_module("json", ["loads", "dumps"])
pytz = wrap_module("pytz", ["utc", "UTC", "timezone"])
dateutil = wrap_module(
    "dateutil",
    {
        "tz": ["UTC", "tzutc"],
        "parser": ["isoparse", "parse"],
        "relativedelta": ["relativedelta", "MO", "TU", "WE", "TH", "FR", "SA", "SU"],
        "rrule": [
            "rrule",
            "rruleset",
            "rrulestr",
            "YEARLY",
            "MONTHLY",
            "WEEKLY",
            "DAILY",
            "HOURLY",
            "MINUTELY",
            "SECONDLY",
            "MO",
            "TU",
            "WE",
            "TH",
            "FR",
            "SA",
            "SU",
        ],
    },
)


def _refuse_if_forbidden(node: ast.AST, source: str) -> None:
    if isinstance(node, _FORBIDDEN_STATEMENTS):
        raise ValueError(f"forbidden statement in {source!r}: {ast.unparse(node)}")
    if isinstance(node, ast.Attribute) and not isinstance(node.ctx, ast.Load):
        raise ValueError(
            f"forbidden assignment to an attribute in {source!r}: use write(), or record[name] = value"
        )
    name = node.attr if isinstance(node, ast.Attribute) else node.id if isinstance(node, ast.Name) else ""
    if "__" in name or name == "mro" or name.startswith(_FORBIDDEN_ATTRIBUTE_STARTS):
        raise NameError(f"Access to forbidden name {name!r} ({source!r})")


@functools.lru_cache(maxsize=1024)
def _compiled(source: str, mode: str, filename: str) -> CodeType:
    text = source.strip() if mode == "eval" else source
    for node in ast.walk(ast.parse(text, filename, mode)):
        _refuse_if_forbidden(node, source)
    return compile(text, filename, mode)


def test_expr(
    expr: Any, allowed_codes: object = None, mode: str = "eval", filename: str | None = None
) -> CodeType:
    source = expr.decode() if isinstance(expr, bytes) else expr
    if not isinstance(source, str):
        raise ValueError(f"Only a text can be evaluated, and this is {expr!r}.")
    return _compiled(source, mode, filename or "<evaluated>")


def test_python_expr(expr: str, mode: str = "eval") -> str | Literal[False]:
    """What is wrong with the code, or False."""
    try:
        test_expr(expr, mode=mode)
    except SyntaxError as error:
        return f"{type(error).__name__} : {error.msg} at line {error.lineno}\n{error.text}"
    except ValueError as error:
        return str(error)
    return False


def const_eval(expr: str) -> Any:
    return ast.literal_eval(expr.strip())


def _is_for_the_caller(error: Exception) -> bool:
    """Errors that mean something to a user or to the server are not reworded."""
    is_of_the_server = type(error).__module__.startswith(("werkzeug", "psycopg2"))
    return is_of_the_server or isinstance(
        error, exceptions.UserError | exceptions.RedirectWarning | ZeroDivisionError
    )


def safe_eval(
    expr: Any,
    globals_dict: dict[str, Any] | None = None,
    locals_dict: dict[str, Any] | None = None,
    mode: str = "eval",
    nocopy: bool = False,
    locals_builtins: bool = False,
    filename: str | None = None,
) -> Any:
    """With `nocopy`, what the code assigns is left in the given dictionaries."""
    if globals_dict is None or not nocopy:
        globals_dict = dict(globals_dict or {})
    if locals_dict is not None and not nocopy:
        locals_dict = dict(locals_dict)
    for value in (*globals_dict.values(), *(locals_dict or {}).values()):
        if isinstance(value, ModuleType):
            raise TypeError(
                f"{value.__name__} is a whole module. Give evaluated code that of odoo.tools.safe_eval."
            )
    code = test_expr(expr, mode=mode, filename=filename)
    globals_dict["__builtins__"] = dict(_BUILTINS)
    try:
        return eval(code, globals_dict, locals_dict)
    except Exception as error:
        if _is_for_the_caller(error) or gap_of(error):
            raise
        raise ValueError(f"{error!r} while evaluating\n{expr!r}") from error
