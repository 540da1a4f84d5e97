"""The parts of `dateutil` that addons use. Each module is loaded when it is first named."""

from importlib import import_module
from types import ModuleType

_MODULES = ("parser", "relativedelta", "rrule", "tz")


def __getattr__(name: str) -> ModuleType:
    if name not in _MODULES:
        raise AttributeError(f"module 'dateutil' has no attribute {name!r}")
    return import_module(f"dateutil.{name}")
