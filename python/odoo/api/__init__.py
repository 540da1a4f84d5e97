"""The decorators of a model's methods, and the environment that records are seen in."""

from typing import Any, Self

from .decorators import (
    autovacuum,
    constrains,
    depends,
    depends_context,
    model,
    model_create_multi,
    model_create_single,
    onchange,
    ondelete,
    private,
    propagate,
    readonly,
    returns,
)
from .environment import Environment

SUPERUSER_ID = 1

# Addons use these in annotations.
type ValuesType = dict[str, Any]
type DomainType = list[Any]
type ContextType = dict[str, Any]
type IdType = Any

__all__ = [
    "SUPERUSER_ID",
    "Environment",
    "Self",
    "autovacuum",
    "constrains",
    "depends",
    "depends_context",
    "model",
    "model_create_multi",
    "model_create_single",
    "onchange",
    "ondelete",
    "private",
    "propagate",
    "readonly",
    "returns",
]
