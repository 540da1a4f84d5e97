"""Lets an addon import what Tyto lacks, so that only the calls that use it stop at a gap.

The hook is on the `import` statement, where it can tell who is importing. A stand-in never enters `sys.modules`,
so the optional imports of the standard library and of other packages fail as they expect to.
"""

import builtins
import sys
from collections.abc import Mapping, Sequence
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import Any

from .stand_in import ADDONS_FOLDER, StandIn, is_addon_code, stand_in

_OUR_FOLDER = __file__.rpartition("_tyto/")[0]
_OUR_PACKAGES = ("odoo", "dateutil", "freezegun", "lxml", "markupsafe", "psycopg2", "pytz", "werkzeug")
_REPLACED_MODULES = {"zoneinfo": "_tyto.zoneinfo"}

_plain_import = builtins.__import__
_missing_packages: dict[str, StandIn] = {}
_opened_modules: set[ModuleType] = set()


def install() -> None:
    """Puts the hook in place. Calling it again does no harm."""
    builtins.__import__ = _import


def stand_in_for(dotted_name: str) -> Any:
    """The object that addons get for a name, where the module at its start is missing or lacks the rest."""
    first, *rest = dotted_name.split(".")
    found: Any = sys.modules.get(first) or _missing_packages.setdefault(first, StandIn(first))
    for name in rest:
        found = _member(found, name) if isinstance(found, ModuleType) else getattr(found, name)
    return found


def _member(module: ModuleType, name: str) -> Any:
    if hasattr(module, name):
        return getattr(module, name)
    full_name = f"{module.__name__}.{name}"
    if hasattr(module, "__path__") and find_spec(full_name):
        return import_module(full_name)
    return vars(module).setdefault("__stand_ins__", {}).setdefault(name, stand_in(full_name))


def _open_to_missing_names(module: ModuleType) -> None:
    """Makes one of our modules give a stand-in for a name that it lacks, though only to addon code."""
    own_getattr = vars(module).get("__getattr__")

    def module_getattr(name: str) -> Any:
        try:
            if own_getattr is None:
                raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
            found = own_getattr(name)
        except AttributeError:
            caller = sys._getframe(1)
            if name.startswith("__") or not is_addon_code(caller.f_globals):
                raise
            found = _member(module, name)
        _open_our_modules()
        return found

    vars(module)["__getattr__"] = module_getattr


def _open_our_modules() -> None:
    for name, module in list(sys.modules.items()):
        if name.startswith(_OUR_PACKAGES) and module not in _opened_modules and _is_ours(module):
            _opened_modules.add(module)
            _open_to_missing_names(module)


def _folder_of(module: ModuleType | None) -> str:
    members = vars(module) if module else {}
    return str(members.get("__file__") or next(iter(members.get("__path__", ())), ""))


def _is_ours(module: ModuleType) -> bool:
    return module.__name__ == "odoo.addons" or _folder_of(module).startswith(_OUR_FOLDER)


def _is_a_gap(name: str, error: ImportError) -> bool:
    """Whether a failed import is for something that Tyto lacks, and not a mistake of the addon."""
    parts = name.split(".")
    if parts[0] == "odoo":
        is_absent = isinstance(error, ModuleNotFoundError) and f"{name}.".startswith(f"{error.name}.")
        return is_absent and not _folder_of(sys.modules.get(".".join(parts[:3]))).startswith(ADDONS_FOLDER)
    return not (parts[0] in sys.stdlib_module_names and parts[0] in sys.modules)


def _hide_lxml_from_packages(name: str, importer: Mapping[str, object] | None) -> None:
    """A package that finds `lxml` expects all of it. Told that there is none, most use a parser of their own."""
    if name.partition(".")[0] != "lxml":
        return
    file = str((importer or {}).get("__file__", _OUR_FOLDER))
    if not file.startswith(_OUR_FOLDER):
        raise ModuleNotFoundError("No module named 'lxml'", name="lxml")


def _import(
    name: str,
    globals: Mapping[str, object] | None = None,
    locals: Mapping[str, object] | None = None,
    fromlist: Sequence[str] | None = (),
    level: int = 0,
) -> Any:
    if level or not is_addon_code(globals):
        if not level:
            _hide_lxml_from_packages(name, globals)
        return _plain_import(name, globals, locals, fromlist, level)
    if name in _REPLACED_MODULES:
        return import_module(_REPLACED_MODULES[name])
    known_modules = len(sys.modules)
    try:
        return _plain_import(name, globals, locals, fromlist, level)
    except ImportError as error:
        if not _is_a_gap(name, error):
            raise
        return stand_in_for(name if fromlist else name.partition(".")[0])
    finally:
        if len(sys.modules) != known_modules or sys.modules.get(name) not in _opened_modules:
            _open_our_modules()
