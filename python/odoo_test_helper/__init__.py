"""Our own `odoo_test_helper`, with which many addons' tests add models. The real one works on Odoo's registry."""

from collections.abc import Iterable
from typing import Any

from _tyto import loader


class FakeModelLoader:
    def __init__(self, env: Any, __module__: str | None = None) -> None:
        self.env = env

    def backup_registry(self) -> None:
        """The addons' own models are always remembered, so there is nothing to do before others are added."""

    def update_registry(self, odoo_models: Iterable[Any]) -> None:
        loader.add_classes(self.env, list(odoo_models))

    def restore_registry(self) -> None:
        loader.remove_added_classes(self.env)
