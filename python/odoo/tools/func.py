"""Decorators."""

from collections.abc import Callable
from functools import cached_property
from typing import Any


class lazy_property[T](cached_property[T]):
    """A property that is worked out on first use, and then kept on the object."""

    @staticmethod
    def reset_all(instance: object) -> None:
        kept = vars(instance)
        for name in [name for name in kept if isinstance(getattr(type(instance), name, None), lazy_property)]:
            del kept[name]


class classproperty[T]:
    def __init__(self, getter: Callable[[Any], T]) -> None:
        self._getter: Callable[[Any], T] = getattr(getter, "__func__", getter)

    def __get__(self, instance: object, owner: type) -> T:
        return self._getter(owner)


def conditional[F](condition: object, decorator: Callable[[F], F]) -> Callable[[F], F]:
    return decorator if condition else lambda function: function
