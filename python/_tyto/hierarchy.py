"""The order in which `super()` goes through a model's classes.

Each model has a class of its own, whose bases are its addons' classes, the latest first, and the classes of the
models that it inherits. Python's own rules then give one order. With

    class A(Model):  _name = "order";  _inherit = ["mail.thread"]
    class B(Model):  _name = "order";  _inherit = ["order", "portal.mixin"]

the bases of `order` are B, A, `mail.thread`, `portal.mixin` and `base`. Had B named the mixin first, it would come
before A.
"""

from typing import NamedTuple

from odoo.models import BaseModel, MetaModel


class Layer(NamedTuple):
    addon: str
    model: str
    parents: list[str]
    # None for a class that is only read and never run, such as one of Tyto's own addons.
    definition: type[BaseModel] | None


type _Base = type[BaseModel] | str


class Hierarchy:
    def __init__(self, layers: list[Layer]) -> None:
        self._bases: dict[str, list[_Base]] = {}
        self._classes: dict[str, type[BaseModel]] = {}
        for _, model, parents, definition in layers:
            bases: list[_Base] = [definition] if definition else []
            for parent in parents:
                bases += self._bases.get(model, []) if parent == model else [parent]
            # Of a base that is named twice, the last place counts.
            self._bases[model] = list(dict.fromkeys(reversed(bases)))[::-1]

    @property
    def names(self) -> list[str]:
        return list(self._bases)

    def definitions_of(self, model: str) -> list[type[BaseModel]]:
        """The classes that name the model itself, the latest first."""
        return [base for base in self._bases.get(model, []) if not isinstance(base, str)]

    def class_of(self, model: str, heirs: tuple[str, ...] = ()) -> type[BaseModel]:
        if model in heirs:
            raise TypeError(f"{model} inherits from itself, through {', '.join(heirs)}.")
        if model not in self._classes:
            named = [base for base in self._bases.get(model, []) if base != "base"]
            bases = [
                self.class_of(base, (*heirs, model)) if isinstance(base, str) else base for base in named
            ]
            root = BaseModel if model == "base" else self.class_of("base")
            self._classes[model] = MetaModel(
                model, (*bases, root), {"_register": False, "__module__": __name__}
            )
        return self._classes[model]
