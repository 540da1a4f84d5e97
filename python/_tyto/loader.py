"""Imports the addons, afresh for each install."""

import linecache
import sys
from importlib import import_module, invalidate_caches
from importlib.util import find_spec
from typing import Any

import odoo.addons
from odoo.models import BaseModel, MetaModel

from . import missing
from .bridge import ask
from .declarations import addon_members, describe_class, describe_code
from .failures import ADDONS_FOLDER, describe_failure
from .hierarchy import Hierarchy, Layer
from .registry import registry
from .wire import forget_objects

# Some addons put methods on `BaseModel` itself. Those must not outlive their addon's next edit.
_UNPATCHED = dict(vars(BaseModel))


def _forget_addons() -> None:
    for name, module in list(sys.modules.items()):
        if str(vars(module).get("__file__")).startswith(ADDONS_FOLDER):
            del sys.modules[name]
            MetaModel.module_to_models.pop(name.removeprefix("odoo.addons."), None)
            odoo.addons.__dict__.pop(name.removeprefix("odoo.addons."), None)
    for name in vars(BaseModel).keys() - _UNPATCHED.keys():
        delattr(BaseModel, name)
    for name, value in _UNPATCHED.items():
        if vars(BaseModel).get(name) is not value:
            setattr(BaseModel, name, value)
    forget_objects()
    invalidate_caches()
    linecache.clearcache()


def _import(addon: str) -> list[type[BaseModel]]:
    """The model classes of an addon. Most of Tyto's own addons have no Python, and neither has one of data alone."""
    try:
        if find_spec(f"odoo.addons.{addon}"):
            import_module(f"odoo.addons.{addon}")
    except BaseException:
        MetaModel.module_to_models.pop(addon, None)
        raise
    return list(MetaModel.module_to_models[addon])


def _layers_of(addon: str, definitions: list[type[BaseModel]]) -> list[Layer]:
    return [
        Layer(addon, definition._name, list(definition._inherit), definition) for definition in definitions
    ]


def load(
    env: None, order: list[str], running: list[str], outlines: list[dict[str, Any]], crashing: list[str]
) -> dict[str, object]:
    """`order` names every addon, and `running` those whose Python runs. `outlines` has what the source says of all.

    Those in `crashing` have stopped the interpreter at an earlier attempt, and are not imported.
    """
    _forget_addons()
    missing.install()
    layers: list[Layer] = []
    classes: list[object] = []
    failures: dict[str, object] = {}
    for addon in order:
        outlined = [
            Layer(addon, one["name"], [one["name"], *one["inherit"]], None)
            for one in outlines
            if one["addon"] == addon
        ]
        if addon in crashing:
            layers += outlined
            continue
        try:
            definitions = _import(addon)
            added = _layers_of(addon, definitions)
            if addon in running:
                # Classes that cannot be put in one order fail here, where it is known whose they are.
                trial = Hierarchy([*layers, *added])
                for layer in added:
                    trial.class_of(layer.model)
                classes += [describe_class(definition) for definition in definitions]
            layers += added if addon in running else [*outlined, *added]
        except BaseException as error:
            failures[addon] = describe_failure(error)
            layers += outlined
    registry.start(order, layers)
    return {"classes": classes, "code": _code_of(layers), "failures": failures}


def _code_of(layers: list[Layer]) -> dict[str, object]:
    whole = Hierarchy(layers)
    hierarchies = {name: whole.class_of(name) for name in whole.names}
    return {name: describe_code(kind) for name, kind in hierarchies.items() if addon_members(kind)}


def add_classes(env: object, definitions: list[type[BaseModel]]) -> None:
    """Adds a test's own models to those of the addons."""
    added = [
        layer for definition in definitions for layer in _layers_of(str(definition._module), [definition])
    ]
    registry.add_layers(added)
    classes = [describe_class(definition) for definition in definitions]
    ask("add_models", env, {"classes": classes, "code": _code_of(registry.layers)})


def remove_added_classes(env: object) -> None:
    registry.remove_added_layers()
    ask("remove_added_models")
