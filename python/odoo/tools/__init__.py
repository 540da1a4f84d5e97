"""Odoo's helpers. Those that nearly every addon needs are loaded at once, and the others when they are first named."""

from importlib import import_module
from importlib.util import find_spec
from typing import Any

from .config import config
from .constants import DEFAULT_SERVER_DATE_FORMAT, DEFAULT_SERVER_DATETIME_FORMAT, DEFAULT_SERVER_TIME_FORMAT
from .containers import OrderedSet, frozendict
from .float_utils import float_compare, float_is_zero, float_repr, float_round, float_split, float_split_str
from .func import classproperty, conditional, lazy_property
from .translate import LazyTranslate, _, _lt, html_translate, xml_translate

__all__ = [
    "DEFAULT_SERVER_DATETIME_FORMAT",
    "DEFAULT_SERVER_DATE_FORMAT",
    "DEFAULT_SERVER_TIME_FORMAT",
    "LazyTranslate",
    "OrderedSet",
    "_",
    "_lt",
    "classproperty",
    "conditional",
    "config",
    "float_compare",
    "float_is_zero",
    "float_repr",
    "float_round",
    "float_split",
    "float_split_str",
    "frozendict",
    "html_translate",
    "lazy_property",
    "xml_translate",
]

# The modules whose public names are also names of this package, the most used first.
_OFFERING_MODULES = ("misc", "cache", "mail", "sql", "query", "date_utils", "i18n", "json", "image")


def __getattr__(name: str) -> Any:
    if not name.startswith("__") and not find_spec(f"{__name__}.{name}"):
        for module_name in _OFFERING_MODULES:
            if find_spec(f"{__name__}.{module_name}"):
                members = vars(import_module(f"{__name__}.{module_name}"))
                if name in members:
                    globals()[name] = members[name]
                    return members[name]
    raise AttributeError(f"module 'odoo.tools' has no attribute {name!r}")
