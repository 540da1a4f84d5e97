"""The fields that hold a number, a text, a choice, a file or JSON."""

from copy import deepcopy
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from _tyto.bridge import peek

from ..tools.float_utils import float_compare, float_is_zero, float_round
from .base import Field

if TYPE_CHECKING:
    from ..api import Environment
    from ..models import BaseModel


class Boolean(Field):
    type = "boolean"

    def convert_to_write(self, value: Any, record: "BaseModel") -> bool:
        return bool(value)

    _check = convert_to_write  # pyright: ignore[reportAssignmentType]


class Integer(Field):
    type = "integer"

    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        return value or 0


class Id(Field):
    type = "integer"

    def __get__(self, records: "BaseModel | None", owner: object = None) -> Any:
        if records is None:
            return self
        return records.ensure_one()._ids[0] if records._ids else False

    def __set__(self, records: "BaseModel", value: Any) -> None:
        raise TypeError("A record's id cannot be assigned.")


class Float(Field):
    type = "float"
    positional = ("string", "digits")
    digits: Any = None

    round = staticmethod(float_round)
    is_zero = staticmethod(float_is_zero)
    compare = staticmethod(float_compare)

    def convert_to_record(self, value: Any, record: "BaseModel") -> float:
        return float(value or 0)

    def get_digits(self, env: "Environment") -> tuple[int, ...] | None:
        digits = self.get_description(env).get("digits")
        return tuple(digits) if digits else None


class Monetary(Field):
    type = "monetary"
    positional = ("string", "currency_field")
    currency_field: Any = None

    def convert_to_record(self, value: Any, record: "BaseModel") -> float:
        return float(value or 0)

    def get_currency_field(self, model: "BaseModel") -> str:
        return self.currency_field


class _Textual(Field):
    def _check(self, value: Any, records: "BaseModel") -> Any:
        """JSON would lose how Python writes a value: 1.0 would arrive as 1."""
        return value if value is False or isinstance(value, str | bytes | None) else str(value)


class Char(_Textual):
    type = "char"
    size: int | None = None
    trim = True


class Text(_Textual):
    type = "text"


class Html(Field):
    type = "html"
    sanitize = True

    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        return Markup(value) if isinstance(value, str) else False


class Binary(Field):
    """Holds base64, as bytes. A computed one may hold any JSON."""

    type = "binary"
    attachment = True

    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        return value.encode() if isinstance(value, str) else value or False


class Image(Binary):
    max_width = max_height = 0


class Selection(Field):
    type = "selection"
    positional = ("selection", "string")
    selection: Any = None

    def _finish(self) -> None:
        super()._finish()
        if isinstance(self.args.get("selection"), str):
            self.selection = self.args["selection"]
        elif not callable(self.selection):
            self.selection = [tuple(choice) for choice in self.selection or ()]

    def _description_selection(self, env: "Environment") -> list[tuple[Any, ...]]:
        return [tuple(choice) for choice in peek("choices", env[self.model_name], self.name)]

    def get_values(self, env: "Environment") -> list[Any]:
        return [key for key, _ in self._description_selection(env)]

    def convert_to_export(self, value: Any, record: "BaseModel") -> Any:
        return dict(self._description_selection(record.env)).get(value, "")


class Json(Field):
    type = "json"

    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        return deepcopy(value)


class Serialized(Json):
    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        return deepcopy(value) or {}


def _without_names(one: dict[str, Any]) -> Any:
    value = one["value"]
    if value and one.get("type") == "many2many":
        return [id for id, _ in value]
    return value[0] if value and one.get("type") == "many2one" else value


class Properties(Json):
    """A record gives its properties' values by name, and `read` gives each with its definition."""

    type = "properties"

    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        valued: list[dict[str, Any]] = [one for one in self.from_engine(value, record) if "value" in one]
        return {one["name"]: _without_names(one) for one in valued}

    def from_engine(self, value: Any, model: "BaseModel") -> Any:
        properties: list[dict[str, Any]] = deepcopy(value) or []
        for one in properties:
            if one.get("value") and one.get("type") in ("many2one", "many2many"):
                is_single = one["type"] == "many2one"
                one["value"] = tuple(one["value"]) if is_single else [tuple(pair) for pair in one["value"]]
        return properties


class PropertiesDefinition(Json):
    type = "properties_definition"
