"""Running one piece of an addon's code, as the engine's seam asks. `server-mock/python/source.ts` does the asking."""

from collections.abc import Callable
from typing import Any

from odoo.api import Environment
from odoo.models import BaseModel


def _method(records: BaseModel, name: str) -> Callable[..., Any]:
    """The engine has asked mocks and recordings already, so the stub that would ask them again is passed over."""
    if name in records._answered_above:
        return getattr(super(type(records), records), name)
    return getattr(records, name)


def call(env: Environment, records: BaseModel, name: str, args: list[Any], kwargs: dict[str, Any]) -> object:
    result = _method(records, name)(*args, **kwargs)
    # An override keeps the `@api.returns` of the method that it overrides.
    for kind in type(records).__mro__ if isinstance(result, BaseModel) else ():
        if downgrade := getattr(vars(kind).get(name), "_downgrade", None):
            return downgrade(result)
    return result


def run_if_installed(env: Environment, records: BaseModel, name: str) -> bool:
    """False while data files load, if the addon that has the method comes later than they do."""
    is_installed = name in records._addon_methods
    if is_installed:
        getattr(records, name)()
    return is_installed


def compute(env: Environment, records: BaseModel, field_name: str, name: str) -> bool:
    is_privileged = records._fields[field_name].compute_sudo
    return run_if_installed(env, records.sudo() if is_privileged else records, name)


def constraint(env: Environment, records: BaseModel, name: str) -> bool:
    return run_if_installed(env, records.sudo(), name)


def onchange(env: Environment, record: BaseModel, name: str) -> dict[str, object]:
    result: dict[str, Any] = getattr(record, name)() or {}
    record.update({key: value for key, value in result.get("value", {}).items() if key in record._fields})
    warning = result.get("warning")
    if not warning:
        return {}
    return {
        "warning": {
            "title": warning.get("title") or env._("Warning"),
            "message": warning.get("message") or "",
            "type": warning.get("type") or "dialog",
        }
    }


def argument(env: Environment, model: BaseModel, field_name: str, key: str) -> list[object]:
    """The value of a field's `default`, `selection` or `domain`, in a list that is empty while it is not installed."""
    field = model._fields[field_name]
    if key not in field.args:
        return []
    given = field.args[key]
    return [
        getattr(model, given)()
        if key == "selection" and isinstance(given, str)
        else getattr(field, key)(model)
    ]


def table_query(env: Environment, model: BaseModel) -> str | None:
    query = model._table_query
    return env.cr.mogrify(query).decode() if query else None
