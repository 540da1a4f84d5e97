from collections.abc import Iterable, Mapping
from enum import IntEnum
from typing import Any


class Command(IntEnum):
    """What is written to an x2many. `server-mock/orm/mutation/command_format.ts` says what each one does."""

    CREATE = 0
    UPDATE = 1
    DELETE = 2
    UNLINK = 3
    LINK = 4
    CLEAR = 5
    SET = 6

    @classmethod
    def create(cls, values: Mapping[str, Any]) -> tuple[Any, ...]:
        return cls.CREATE, 0, values

    @classmethod
    def update(cls, id: Any, values: Mapping[str, Any]) -> tuple[Any, ...]:
        return cls.UPDATE, id, values

    @classmethod
    def delete(cls, id: Any) -> tuple[Any, ...]:
        return cls.DELETE, id, 0

    @classmethod
    def unlink(cls, id: Any) -> tuple[Any, ...]:
        return cls.UNLINK, id, 0

    @classmethod
    def link(cls, id: Any) -> tuple[Any, ...]:
        return cls.LINK, id, 0

    @classmethod
    def clear(cls) -> tuple[Any, ...]:
        return cls.CLEAR, 0, 0

    @classmethod
    def set(cls, ids: Iterable[Any]) -> tuple[Any, ...]:
        return cls.SET, 0, ids
