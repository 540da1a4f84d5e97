"""The parts of `pytz` that addons use, over the host's time zones."""

from datetime import datetime, timedelta
from functools import cache

from _tyto.zones import Period, known_name, period_at, zone_names

from .exceptions import AmbiguousTimeError, InvalidTimeError, NonExistentTimeError, UnknownTimeZoneError
from .tzinfo import BaseTzInfo, StaticTzInfo, zone_in_period

__all__ = [
    "UTC",
    "AmbiguousTimeError",
    "BaseTzInfo",
    "FixedOffset",
    "InvalidTimeError",
    "NonExistentTimeError",
    "UnknownTimeZoneError",
    "timezone",
    "utc",
]

UTC = utc = StaticTzInfo("UTC", Period(timedelta(0), timedelta(0), "UTC"))


@cache
def timezone(zone: str | None) -> BaseTzInfo:
    if zone is None:
        raise UnknownTimeZoneError(None)
    if zone.upper() == "UTC":
        return utc
    name = known_name(zone)
    if name is None:
        raise UnknownTimeZoneError(zone)
    # As in the real package, a zone that has not been fitted to a moment has its oldest offset: local mean time.
    oldest = period_at(name, datetime(1800, 1, 1))
    if name.startswith(("Etc/", "GMT")):
        return StaticTzInfo(name, oldest)
    return zone_in_period(name, oldest)


@cache
def FixedOffset(offset: int) -> BaseTzInfo:
    if abs(offset) >= 24 * 60:
        raise ValueError(f"An offset of {offset} minutes is a day or more.")
    return StaticTzInfo(None, Period(timedelta(minutes=offset), timedelta(0), "")) if offset else utc


@cache
def _all_zones() -> tuple[list[str], set[str]]:
    names = zone_names()
    return names, set(names)


def __getattr__(name: str) -> list[str] | set[str]:
    if name in ("all_timezones", "common_timezones"):
        return _all_zones()[0]
    if name in ("all_timezones_set", "common_timezones_set"):
        return _all_zones()[1]
    raise AttributeError(f"module 'pytz' has no attribute {name!r}")
