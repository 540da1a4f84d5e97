from typing import Any

from _tyto.registry import registry


def Registry(db_name: str) -> Any:
    """There is one database, and so one registry."""
    return registry
