"""What addon code gets for `import zoneinfo`, since the standard library's finds no zone files here."""

from functools import cache
from typing import Self

from .zones import FoldingZone, known_name, zone_names


class ZoneInfoNotFoundError(KeyError):
    pass


class ZoneInfo(FoldingZone):
    @staticmethod
    @cache
    def _shared(kind: type["ZoneInfo"], key: str) -> "ZoneInfo":
        if known_name(key) != key:
            raise ZoneInfoNotFoundError(f"No time zone found with key {key}")
        return FoldingZone.__new__(kind)

    def __new__(cls, key: str) -> Self:
        return cls._shared(cls, key)  # pyright: ignore[reportReturnType]

    def __str__(self) -> str:
        return self.key

    def __repr__(self) -> str:
        return f"zoneinfo.ZoneInfo(key={self.key!r})"


def available_timezones() -> set[str]:
    return set(zone_names())
