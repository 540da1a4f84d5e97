"""What the addons' classes declare, in the shapes of `server-mock/data.ts` and `server-mock/python/load.ts`."""

import sys
from collections.abc import Iterator
from inspect import unwrap
from types import FunctionType
from typing import Any

from odoo.fields import Field
from odoo.models import BaseModel

from .failures import ADDONS_FOLDER, location_in_addon

_RENAMED = {
    "comodel_name": "relation",
    "relation": "relation_table",
    "inverse_name": "relation_field",
    "group_operator": "aggregator",
}
_FLAGS = frozenset(
    {
        "required",
        "readonly",
        "store",
        "copy",
        "delegate",
        "translate",
        "trim",
        "sanitize",
        "strip_style",
        "strip_classes",
        "attachment",
    }
    | {"change_default", "company_dependent", "check_company", "compute_sudo", "related_sudo", "precompute"}
    | {"auto_join"}
)
_TEXTS = frozenset(
    {
        "string",
        "help",
        "groups",
        "related",
        "relation",
        "relation_table",
        "relation_field",
        "column1",
        "column2",
    }
    | {
        "ondelete",
        "currency_field",
        "model_field",
        "definition",
        "config_parameter",
        "default_model",
        "implied_group",
    }
    | {"compute", "inverse", "search"}
)
_PLAIN = frozenset({"default", "domain", "context", "depends", "aggregator", "group_expand", "tracking"})
_CHOICES = frozenset({"selection", "selection_add"})
_OPTIONS = {
    "_description": "description",
    "_inherits": "inherits",
    "_order": "order",
    "_rec_name": "recName",
    "_rec_names_search": "recNamesSearch",
    "_parent_name": "parentName",
    "_parent_store": "parentStore",
    "_check_company_auto": "checksCompanies",
    "_table": "table",
}


def functions_of(args: dict[str, Any]) -> list[str]:
    """The arguments of a field that are worked out each time they are needed."""
    names = [key for key in ("default", "domain", "selection") if callable(args.get(key))]
    return [*names, "selection"] if isinstance(args.get("selection"), str) else names


def _choices(given: Any) -> list[list[Any]]:
    """A label may be a lazy text, and `selection_add` may name a key alone."""
    return [[choice[0], *map(str, choice[1:2])] for choice in given]


def _describe_argument(key: str, value: Any) -> Iterator[tuple[str, object]]:
    if key in _FLAGS:
        yield key, bool(value)
    elif key in _TEXTS and not isinstance(value, dict):
        yield key, (".".join(value) if type(value) in (list, tuple) else str(value)) if value else None
    elif key in _CHOICES and value is not None:
        yield key, _choices(value)
    elif key in _PLAIN or (key in ("size", "digits") and value and not isinstance(value, bool | float)):
        yield key, value


def _describe_field(field: Field) -> dict[str, object]:
    functions = functions_of(field.args)
    described: dict[str, object] = {
        "type": field.engine_type(),
        "functions": functions,
        "location": field.location,
    }
    for key, value in field.args.items():
        if key not in functions:
            described.update(_describe_argument(_RENAMED.get(key, key), value))
    if isinstance(described.get("digits"), int):
        del described["digits"]
    return described


def _paths(given: Any, model: type[BaseModel]) -> list[str]:
    """`@api.depends` and `@api.constrains` take names, or a function of the model that gives them."""
    if not callable(given):
        return list(given)
    try:
        found: Any = given(model.__new__(model))
    except Exception:
        # The function needs records or other models, and there are none yet.
        return []
    return list(found)


def _describe_method(method: FunctionType, owner: type[BaseModel]) -> dict[str, object]:
    code = unwrap(method).__code__
    return {
        "parameters": code.co_varnames[1 : code.co_argcount],
        "onModel": getattr(method, "_api", None) in ("model", "model_create"),
        "isPrivate": hasattr(method, "_api_private") or None,
        "depends": _paths(getattr(method, "_depends", ()), owner),
        "onchange": getattr(method, "_onchange", ()),
        "location": location_in_addon(code.co_filename, code.co_firstlineno),
    }


def is_addon_class(kind: type) -> bool:
    """Whether an addon wrote it. The classes that Tyto has for its own addons do not count."""
    module = sys.modules.get(kind.__module__)
    return str(getattr(module, "__file__", "")).startswith(ADDONS_FOLDER)


def addon_members(kind: type) -> dict[str, Any]:
    """What the addons' classes among `kind` and its ancestors define, where a later class outranks an earlier."""
    classes = [one for one in reversed(kind.__mro__) if is_addon_class(one)]
    return _patches() | {name: value for one in classes for name, value in vars(one).items()}


def _patches() -> dict[str, Any]:
    """The methods that addons have put on `BaseModel` itself."""
    functions = {name: value for name, value in vars(BaseModel).items() if isinstance(value, FunctionType)}
    return {
        name: one
        for name, one in functions.items()
        if unwrap(one).__code__.co_filename.startswith(ADDONS_FOLDER)
    }


def describe_class(definition: type[BaseModel]) -> dict[str, object]:
    members = addon_members(definition)
    parents = definition._inherit
    kind = "transient" if definition._transient else "abstract" if definition._abstract else "model"
    described: dict[str, object] = {
        "name": definition._name,
        "addon": definition._module,
        "kind": kind,
        "isExtension": definition._name in parents,
        "inherit": [parent for parent in parents if parent != definition._name],
        "location": definition._location,
        "fields": {
            name: _describe_field(field) for name, field in members.items() if isinstance(field, Field)
        },
        "methods": {
            name: _describe_method(method, definition)
            for name, method in members.items()
            if isinstance(method, FunctionType)
        },
        "sqlConstraints": [[str(part) for part in one] for one in members.get("_sql_constraints", ())],
    }
    if members.get("_table_query"):
        described["sqlSource"] = "query"
    elif members.get("_auto") is False and kind != "abstract":
        described["sqlSource"] = "view"
    return described | {key: members[name] for name, key in _OPTIONS.items() if members.get(name) is not None}


def merged_arguments(hierarchy: type) -> dict[str, tuple[type[Field], dict[str, Any]]]:
    """Each field's class and arguments. A later declaration of the same type keeps those that it does not give."""
    merged: dict[str, tuple[type[Field], dict[str, Any]]] = {}
    for kind in reversed(hierarchy.__mro__):
        for name, field in vars(kind).items():
            if isinstance(field, Field):
                earlier_class, earlier_args = merged.get(name, (Field, {}))
                kept = earlier_args if earlier_class.type == field.type else {}
                merged[name] = type(field), kept | field.args
    return merged


def method_names(hierarchy: type) -> set[str]:
    members = addon_members(hierarchy)
    names = {
        name
        for name, value in members.items()
        if isinstance(value, FunctionType | staticmethod | classmethod)
    }
    # Our own methods are what call these, so the engine has to come to ours.
    if "_check_access" in names:
        names |= {"check_access", "has_access"}
    if members.get("_check_company_auto"):
        names.add("_check_company")
    # Our own `unlink` is what runs an `@api.ondelete` method, so the engine has to come to it.
    return names | {"unlink"} if any(hasattr(members.get(name), "_ondelete") for name in names) else names


def describe_code(hierarchy: type[BaseModel]) -> dict[str, object]:
    """What a model's classes do together. An override that drops a decorator is no onchange or constraint any more."""
    methods = sorted(
        (name, value) for name, value in addon_members(hierarchy).items() if type(value) is FunctionType
    )

    def marked(mark: str) -> list[tuple[str, list[str]]]:
        return [
            (name, _paths(getattr(method, mark), hierarchy))
            for name, method in methods
            if hasattr(method, mark)
        ]

    fields = merged_arguments(hierarchy)
    checked = [name for name, (_, args) in fields.items() if args.get("check_company")]
    checks_companies = checked and addon_members(hierarchy).get("_check_company_auto")
    company_check = [("_check_company", [*checked, "company_id", "company_ids"])] if checks_companies else []
    return {
        "methods": method_names(hierarchy),
        "onchanges": marked("_onchange"),
        "constraints": marked("_constrains") + company_check,
        "functions": {name: functions_of(args) for name, (_, args) in fields.items()},
    }
