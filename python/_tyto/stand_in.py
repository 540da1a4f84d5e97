"""What an addon holds in place of a module, a class or a function that Tyto lacks."""

import re
import sys
from collections.abc import Callable, Mapping
from functools import wraps
from types import FrameType, FunctionType
from typing import Any, NoReturn

from .gap import Gap

ADDONS_FOLDER = "/addons/"

# An `except` clause takes only real exception classes, so a name that looks like one gets one.
_EXCEPTION_NAME = re.compile(
    r"(exceptions?|errors?)\.[A-Z]\w*$|\.(?=[A-Z])\w*(Error|Exception|Warning|Timeout|Fault|Invalid|NotFound)\w*$"
)


def is_addon_code(namespace: Mapping[str, Any] | None) -> bool:
    return namespace is not None and str(namespace.get("__file__")).startswith(ADDONS_FOLDER)


def _is_addon_being_imported() -> bool:
    frame: FrameType | None = sys._getframe()
    while frame and not (
        frame.f_code.co_name == "<module>" and frame.f_code.co_filename.startswith(ADDONS_FOLDER)
    ):
        frame = frame.f_back
    return frame is not None


def _refusing(name: str) -> Callable[..., NoReturn]:
    def refuse(*args: object, **kwargs: object) -> NoReturn:
        raise Gap(name)

    return refuse


class MissingBase:
    """The base of a class that inherits from a missing one. Its own methods work, and the inherited are gaps."""

    __missing_name__: str

    def __init__(self, *args: object, **kwargs: object) -> None:
        raise Gap(self.__missing_name__)

    def __init_subclass__(cls, **kwargs: object) -> None:
        super().__init_subclass__()
        cls.__defining_module__ = sys.modules.get(cls.__module__)

    def __getattr__(self, name: str) -> NoReturn:
        if name.startswith("__"):
            raise AttributeError(name)
        raise Gap(f"{self.__missing_name__}.{name}")


class StandIn:
    """Gives more stand-ins as its attributes, and raises `Gap` on any other use.

    While an addon is being imported, a use gives the stand-in again. So a decorator or a constant at the top of
    a file costs only the calls that need it, and not the whole addon.
    """

    def __init__(self, name: str) -> None:
        self.__missing_name__ = name
        self.__name__ = name.rpartition(".")[2]

    def __getattr__(self, name: str) -> Any:
        # The standard library probes objects for such marks, and must not find them.
        if name.startswith(("__", "_is_")) and name.lower() != "__version__":
            raise AttributeError(name)
        member = stand_in(f"{self.__missing_name__}.{name}")
        vars(self)[name] = member
        return member

    def __setattr__(self, name: str, value: object) -> None:
        """A patch of one of Odoo's own classes would change nothing here, and its author would never know."""
        is_patch = not name.startswith("__") and self.__missing_name__.startswith("odoo.")
        if is_patch and not _is_addon_being_imported():
            raise Gap(self.__missing_name__)
        super().__setattr__(name, value)

    def __repr__(self) -> str:
        return f"<{self.__missing_name__}, which Tyto lacks>"

    def __mro_entries__(self, bases: object) -> tuple[type]:
        if "__base_class__" not in vars(self):
            name = self.__missing_name__
            self.__base_class__ = type(name.rpartition(".")[2], (MissingBase,), {"__missing_name__": name})
        return (self.__base_class__,)

    def __instancecheck__(self, instance: object) -> bool:
        return False

    def __bool__(self) -> bool:
        return True

    @property
    def __all__(self) -> list[str]:
        """`from missing import *` brings no names."""
        return []

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        refuse = _refusing(self.__missing_name__)
        if not _is_addon_being_imported():
            refuse()
        match args:
            case [FunctionType() as decorated]:
                # The function may itself be a decorator, which the import goes on to use.
                def replacement(*args: Any, **kwargs: Any) -> Any:
                    return self(*args, **kwargs)

                return wraps(decorated)(replacement)
            case [type() as decorated]:
                decorated.__init__ = refuse
                return decorated
            case _:
                return self


def _operator(while_importing: Callable[[StandIn], object]) -> Callable[..., object]:
    def use(self: StandIn, *operands: object) -> object:
        if not _is_addon_being_imported():
            raise Gap(self.__missing_name__)
        return while_importing(self)

    return use


for _name in ("add", "sub", "mul", "truediv", "floordiv", "mod", "and", "or"):
    setattr(StandIn, f"__{_name}__", _operator(lambda self: self))
    setattr(StandIn, f"__r{_name}__", _operator(lambda self: self))
for _name in ("getitem", "setitem", "contains", "neg", "lt", "le", "gt", "ge", "enter", "exit"):
    setattr(StandIn, f"__{_name}__", _operator(lambda self: self))
for _name, _result in {"iter": iter(()), "len": 0, "index": 0, "float": 0.0, "str": "", "fspath": ""}.items():
    setattr(StandIn, f"__{_name}__", _operator(lambda self, result=_result: result))


def stand_in(name: str) -> Any:
    if _EXCEPTION_NAME.search(name):
        module, _, short_name = name.rpartition(".")
        return type(short_name, (Exception,), {"__module__": module})
    return StandIn(name)
