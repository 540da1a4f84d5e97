"""The class that each model's records are of: `env.registry`.

It is made when the model is first used, from three parts. On top are stubs for the methods that a mock answers,
then come the addons' classes (`hierarchy.py`), and under those are stubs for the methods that the engine has.
Its fields are those that the engine has merged, each with the functions that the addons' classes gave it.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from odoo.api import Environment
from odoo.fields import Field, field_class_for
from odoo.models import BaseModel, MetaModel
from odoo.sql_db import Cursor

from .bridge import ask, peek
from .declarations import merged_arguments, method_names
from .gap import as_gap
from .hierarchy import Hierarchy, Layer

# How the models of Odoo's own `base`, `web`, `bus` and `mail` are named. Tyto has only some of them.
_SKETCHED_FAMILIES = (
    "ir.",
    "res.",
    "base",
    "web",
    "bus.",
    "mail.",
    "discuss.",
    "report.",
    "decimal.",
    "change.",
)


def _stub(name: str, is_from_top: bool) -> Callable[..., Any]:
    def method(self: BaseModel, *args: object, **kwargs: object) -> Any:
        return ask("call", self, name, args, kwargs, is_from_top)

    method.__name__ = method.__qualname__ = name
    return method


class Registry(Mapping[str, type[BaseModel]]):
    db_name = "tyto"
    ready = loaded = True

    def __init__(self) -> None:
        self.engine: object = None
        self._schema_version: object = None
        self.start([], [])

    def start(self, addons: list[str], layers: list[Layer]) -> None:
        self._addons = addons
        self.layers = self._addons_layers = layers
        # Whatever holds until the addons are imported again, by a key of its owner's choosing.
        self.of_this_load: dict[str, Any] = {}
        self._set_stage(None)

    def add_layers(self, added: list[Layer]) -> None:
        self.layers = [*self.layers, *added]
        self._set_stage(None)

    def remove_added_layers(self) -> None:
        self.layers = self._addons_layers
        self._set_stage(None)

    def _set_stage(self, installing: str | None) -> None:
        count = self._addons.index(installing) + 1 if installing in self._addons else None
        self._installing = installing
        self._init_modules = set(self._addons[:count])
        self._hierarchy = Hierarchy([layer for layer in self.layers if layer.addon in self._init_modules])
        self._classes: dict[str, type[BaseModel]] = {}
        self._finished: dict[str, type[BaseModel]] = {}

    def follow(self, engine: object, schema_version: object, installing: str | None) -> bool:
        """Keeps up with the engine. False if the addons were not imported for that engine."""
        if engine != self.engine:
            return False
        if installing != self._installing:
            self._set_stage(installing)
        if schema_version != self._schema_version:
            self._schema_version = schema_version
            self._finished.clear()
        return True

    @property
    def models(self) -> "Registry":
        return self

    def __iter__(self) -> Iterator[str]:
        return iter(peek("model_names"))

    def __len__(self) -> int:
        return len(peek("model_names"))

    def __eq__(self, other: object) -> bool:
        return self is other

    __hash__ = object.__hash__  # pyright: ignore[reportAssignmentType]

    def __getitem__(self, name: str) -> type[BaseModel]:
        if name in self._finished:
            return self._finished[name]
        described = peek("describe", name) if type(name) is str else None
        if described is None:
            may_be_odoos = str(name).startswith(_SKETCHED_FAMILIES) or peek("absent_addons")
            raise as_gap(KeyError(name), f"the model {name}" if may_be_odoos else None)
        if name not in self._classes:
            self._classes[name] = self._make_class(name)
        self._finish(self._classes[name], described)
        self._finished[name] = self._classes[name]
        return self._classes[name]

    def _make_class(self, name: str) -> type[BaseModel]:
        members = {"_register": False, "__module__": __name__}
        engine_part = MetaModel(f"{name} in the engine", (BaseModel,), dict(members))
        hierarchy = self._hierarchy.class_of(name)
        own = [vars(definition) for definition in self._hierarchy.definitions_of(name)]
        table = next((one["_table"] for one in own if one.get("_table")), name.replace(".", "_"))
        first = self._hierarchy.definitions_of(name)[-1:]
        members |= {
            "_name": name,
            "_table": table,
            "_module": first[0]._module if first else None,
            "_addon_methods": method_names(hierarchy),
            "pool": self,
        }
        return MetaModel(name, (hierarchy, engine_part), members)

    def _finish(self, model: type[BaseModel], described: dict[str, Any]) -> None:
        hierarchy, engine_part = model.__bases__
        methods = described["methods"]
        # A method that is declared and that nothing runs gets a stub too, so that calling it asks for a mock.
        declared = [
            name for addon, names in methods["declared"] if addon in self._init_modules for name in names
        ]
        unanswered = [name for name in declared if not hasattr(hierarchy, name)]
        for name in (*methods["below"], *unanswered):
            if not hasattr(BaseModel, name):
                type.__setattr__(engine_part, name, _stub(name, is_from_top=False))
        for name in model._answered_above:
            type.__delattr__(model, name)

        arguments = merged_arguments(hierarchy)
        fields: dict[str, Field] = {}
        for attributes in described["fields"]:
            name = attributes["name"]
            args: dict[str, Any]
            kind, args = arguments.get(name, (Field, {}))
            if kind.engine_type() != attributes["type"] or name == "id":
                kind, args = field_class_for(name, attributes["type"]), {}
            fields[name] = kind.of_model(model._name, attributes, args)

        is_abstract = described["kind"] == "abstract"
        own = [vars(definition) for definition in self._hierarchy.definitions_of(model._name)]
        members: dict[str, object] = {
            **{name: _stub(name, is_from_top=True) for name in methods["above"]},
            **fields,
            "_answered_above": frozenset(methods["above"]),
            "_fields": fields,
            "_abstract": is_abstract,
            "_transient": described["kind"] == "transient",
            "_auto": next((one["_auto"] for one in own if "_auto" in one), not is_abstract),
            "_description": described["description"],
            "_order": described["order"],
            "_rec_name": described["recName"],
            "_rec_names_search": described["recNamesSearch"],
            "_parent_name": described["parentName"],
            "_parent_store": described["parentStore"],
            "_active_name": next((name for name in ("active", "x_active") if name in fields), None),
            "_inherits": described["inherits"],
            "_is_sketch": described["isSketch"],
            "_is_partial": described["isPartial"],
        }
        for name, value in members.items():
            type.__setattr__(model, name, value)

    @property
    def field_depends(self) -> dict[Field, tuple[str, ...]]:
        return {field: field.depends for model in self._finished.values() for field in model._fields.values()}

    def clear_cache(self, *names: str) -> None:
        """Empties what `ormcache` has kept, and has record rules evaluated again."""
        self.cached_results.clear()
        peek("forget_rules")

    clear_caches = clear_all_caches = clear_cache
    cached_results: dict[object, object] = {}

    def reset_changes(self) -> None:
        """On Odoo this undoes models that a test has made from records. None can be made here."""

    def signal_changes(self) -> None:
        """On Odoo this tells its other processes of a change. There are none here."""

    def cursor(self, readonly: bool = False) -> Cursor:
        return Cursor.opened()

    def in_test_mode(self) -> bool:
        return False


registry = Registry()
Environment.registry = registry
