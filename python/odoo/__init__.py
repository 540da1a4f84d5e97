"""The `odoo` package that addons import. It is Tyto's own, and the records behind it are the engine's."""

SUPERUSER_ID = 1

from . import addons, api, exceptions, fields, models, tools  # noqa: E402
from .fields import Command  # noqa: E402
from .tools.translate import _, _lt  # noqa: E402

__all__ = ["SUPERUSER_ID", "Command", "_", "_lt", "addons", "api", "exceptions", "fields", "models", "tools"]
