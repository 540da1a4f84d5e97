"""What all fields share.

A field in an addon's class only holds its arguments. The model's final class gets a new one from `of_model`, with
the attributes that the engine has worked out, and that one is what records use: reading it asks the engine, and
assigning to it calls `write`, unless the engine takes the value for a running compute or an unsaved record.
"""

import sys
from typing import TYPE_CHECKING, Any, ClassVar, Self

from _tyto.bridge import ask, cache, peek, scratch
from _tyto.failures import location_in_addon

if TYPE_CHECKING:
    from ..api import Environment
    from ..models import BaseModel

_UNREAD = object()

# The engine's names for attributes, where Python has others.
_PYTHON_NAMES = {
    "relation": "comodel_name",
    "relation_table": "relation",
    "relation_field": "inverse_name",
    "isInherited": "inherited",
    "isDerived": "_is_derived",
    "target": "_target",
}
_METHOD_ARGUMENTS = ("compute", "inverse", "search", "group_expand")


class Field:
    """A field of a model: its arguments, and how its values look in Python."""

    by_type: ClassVar[dict[str, type["Field"]]] = {}
    # The names of the arguments that may be given by position.
    positional: ClassVar[tuple[str, ...]] = ("string",)

    type: str = ""
    relational = False
    name = ""
    model_name = ""
    comodel_name: Any = None
    string: Any = None
    help: Any = None
    store = True
    copy = True
    required = readonly = inherited = manual = translate = change_default = False
    company_dependent = check_company = recursive = precompute = False
    compute_sudo = False
    related_sudo = exportable = prefetch = True
    index: Any = None
    default: Any = None
    groups: Any = None
    states: Any = None
    compute: Any = None
    inverse: Any = None
    search: Any = None
    related: Any = None
    aggregator: Any = None
    group_expand: Any = None
    depends: tuple[str, ...] = ()
    _is_derived = False
    _target: list[str] | None = None

    def __init_subclass__(cls) -> None:
        if cls.__module__.startswith("odoo.fields."):
            Field.by_type.setdefault(cls.type, cls)

    @classmethod
    def engine_type(cls) -> str:
        """An addon's own type of field is stored as the one that it derives from, or else as JSON."""
        types = [vars(ancestor).get("type", "") for ancestor in cls.__mro__]
        return next((name for name in types if name and name in Field.by_type), "json" if cls.type else "")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        if len(args) > len(self.positional) and self.__class__.__init__ is Field.__init__:
            raise TypeError(
                f"fields.{self.__class__.__name__}() takes by position only: {', '.join(self.positional)}."
            )
        self.args: dict[str, Any] = dict(zip(self.positional, args, strict=False)) | kwargs
        caller = sys._getframe(1)
        self.location = location_in_addon(caller.f_code.co_filename, caller.f_lineno)

    def __set_name__(self, owner: Any, name: str) -> None:
        """The engine knows a compute by its method's name, so a function that is given in place of one gets a name."""
        self.name = name
        for key in _METHOD_ARGUMENTS:
            function = self.args.get(key)
            if callable(function):
                is_own = owner.__dict__.get(getattr(function, "__name__", "")) is function
                self.args[key] = function.__name__ if is_own else f"_{key}_of_{name}"
                setattr(owner, self.args[key], function)

    @classmethod
    def of_model(cls, model_name: str, attributes: dict[str, Any], args: dict[str, Any]) -> Self:
        field = cls.__new__(cls)
        known = {_PYTHON_NAMES.get(key, key): value for key, value in attributes.items() if value is not None}
        as_given = {key: value for key, value in args.items() if callable(value) or key == "domain"}
        for name, value in (args | known | as_given).items():
            vars(field)[f"_{name}" if isinstance(getattr(cls, name, None), property) else name] = value
        field.args = args
        field.model_name = model_name
        field.depends = tuple(field.depends)
        field._finish()
        return field

    def _finish(self) -> None:
        if "compute_sudo" not in vars(self):
            self.compute_sudo = bool(self.related_sudo if self.related else self.compute and self.store)
        if self.name == "display_name" and not self.related:
            self.compute = self.compute or "_compute_display_name"
            self._is_derived = True
        preset = self.args.get("default", self.default)
        if preset is not None and not callable(preset):
            self.default = lambda model: preset  # pyright: ignore[reportUnknownLambdaType]

    def __str__(self) -> str:
        return f"{self.model_name}.{self.name}"

    __repr__ = __str__

    def __get__(self, records: "BaseModel | None", owner: object = None) -> Any:
        if records is None:
            return self
        if len(records._ids) != 1:
            return self._of_several(records)
        key = (records.env._key, self, records._ids[0])
        value = cache.get(key, _UNREAD)
        if value is _UNREAD:
            [value] = peek("get", records, self.name, self._computed_along(records))
            if not self._is_derived:
                cache[key] = value
        return self.convert_to_record(value, records)

    def _of_several(self, records: "BaseModel") -> Any:
        if records._ids:
            records.ensure_one()
        return self.convert_to_record(False, records)

    def _computed_along(self, record: "BaseModel") -> list[Any]:
        """The rest of the recordset that is being looped over, the first time that it is asked for this compute.

        Any write makes the engine forget computed values, so a loop that writes would compute them all at each turn.
        """
        others = record._prefetch_ids
        if self.store or not self.compute or len(others) < 2 or (self, id(others)) in scratch:
            return []
        scratch[self, id(others)] = others
        return [other for other in others if bool(other) == bool(record._ids[0])]

    def __set__(self, records: "BaseModel", value: Any) -> None:
        for part in records._saved_and_unsaved():
            given = self.convert_to_write(value, part) if part._ids[0] else self._check(value, part)
            if not ask("assign", part, self.name, given):
                part.write({self.name: given})

    def _check(self, value: Any, records: "BaseModel") -> Any:
        """Refuses a value that the engine would take for another."""
        return value

    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        """From the engine's JSON to what a record gives."""
        return False if value is None else value

    def from_engine(self, value: Any, model: "BaseModel") -> Any:
        """From the engine's JSON to what `read` or `default_get` gives."""
        return self.convert_to_record(value, model)

    def convert_to_write(self, value: Any, record: "BaseModel") -> Any:
        return False if value is None else self._check(value, record)

    def convert_to_cache(self, value: Any, record: "BaseModel", validate: bool = True) -> Any:
        return value

    def convert_to_read(self, value: Any, record: "BaseModel", use_display_name: bool = True) -> Any:
        return False if value is None else value

    def convert_to_display_name(self, value: Any, record: "BaseModel") -> Any:
        return str(value) if value else False

    def convert_to_export(self, value: Any, record: "BaseModel") -> Any:
        return value or ""

    def get_description(self, env: "Environment", attributes: list[str] | None = None) -> dict[str, Any]:
        return env[self.model_name].sudo().fields_get([self.name], attributes)[self.name]

    def _description_string(self, env: "Environment") -> str:
        return env._(self.string)

    @property
    def automatic(self) -> bool:
        names = ("id", "display_name", "create_uid", "create_date", "write_uid", "write_date")
        return self.name in names and not self.args

    @property
    def related_field(self) -> "Field | None":
        from _tyto.registry import registry

        return registry[self._target[0]]._fields[self._target[1]] if self._target else None

    @property
    def inherited_field(self) -> "Field | None":
        return self.related_field if self.inherited else None

    @property
    def base_field(self) -> "Field":
        lender = self.inherited_field
        return lender.base_field if lender else self
