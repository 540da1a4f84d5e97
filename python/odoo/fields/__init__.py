"""The fields that a model's class declares. `base.py` says how a field reaches its values."""

from typing import Any

from .base import Field
from .command import Command
from .relational import Many2many, Many2one, Many2oneReference, One2many, Reference
from .scalar import (
    Binary,
    Boolean,
    Char,
    Float,
    Html,
    Id,
    Image,
    Integer,
    Json,
    Monetary,
    Properties,
    PropertiesDefinition,
    Selection,
    Serialized,
    Text,
)
from .temporal import Date, Datetime, date, datetime

# As `groups`, it keeps a field for code that runs under `sudo()`.
NO_ACCESS = "."

__all__ = [
    "Binary",
    "Boolean",
    "Char",
    "Command",
    "Date",
    "Datetime",
    "Field",
    "Float",
    "Html",
    "Id",
    "Image",
    "Integer",
    "Json",
    "Many2many",
    "Many2one",
    "Many2oneReference",
    "Monetary",
    "One2many",
    "Properties",
    "PropertiesDefinition",
    "Reference",
    "Selection",
    "Serialized",
    "Text",
    "date",
    "datetime",
    "first",
]


def field_class_for(name: str, field_type: str) -> type[Field]:
    return Id if name == "id" else Field.by_type[field_type]


def first(records: Any) -> Any:
    return records[:1]
