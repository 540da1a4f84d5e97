import sys
from collections import defaultdict
from types import FunctionType
from typing import Any, ClassVar

from _tyto.bridge import channels, peek
from _tyto.failures import location_in_addon


class MetaModel(type):
    """Notes each model class that an addon defines, in the order of their definitions."""

    module_to_models: ClassVar[defaultdict[str, list[Any]]] = defaultdict(list)

    def __new__(cls, name: str, bases: tuple[type, ...], members: dict[str, Any]) -> Any:
        # A recordset is made anew at each step, so what is assigned to one would be lost. Without a dict, that fails.
        members.setdefault("__slots__", ())
        path = members.get("__module__", "").split(".")
        is_definition = members.get("_register", True) and path[:2] == ["odoo", "addons"]
        if is_definition:
            given: Any = members.get("_inherit") or ()
            parents: list[str] = [given] if isinstance(given, str) else list(given)
            members["_inherit"] = parents
            if not members.get("_name"):
                members["_name"] = parents[0] if len(parents) == 1 else name
            caller = sys._getframe(1)
            members["_location"] = location_in_addon(caller.f_code.co_filename, caller.f_lineno)
            members["_module"] = path[2]
        definition = super().__new__(cls, name, bases, members)
        if is_definition:
            cls.module_to_models[path[2]].append(definition)
        return definition

    def __setattr__(cls, name: str, value: object) -> None:
        """A method that is put on a model's final class, as by a test's patch, is an override like any other."""
        super().__setattr__(name, value)
        members = vars(cls)
        is_method = isinstance(value, FunctionType) or hasattr(value, "call_count")
        if "pool" in members and is_method and channels:
            members["_addon_methods"].add(name)
            peek("overridden", members["_name"], name)
