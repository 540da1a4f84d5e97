"""The world's time zones, for `pytz`, `zoneinfo` and `dateutil.tz`.

Pyodide has no zone database, so the host's `Intl` is asked, once for each zone and year.
"""

from datetime import datetime, timedelta, tzinfo
from functools import cache
from typing import NamedTuple

from .bridge import peek

_EPOCH = datetime(1970, 1, 1)
_DAY = timedelta(days=1)


class Period(NamedTuple):
    """How a zone's clocks are set, from one change to the next."""

    offset: timedelta
    saving: timedelta
    abbreviation: str


def zone_names() -> list[str]:
    return peek("zone_names")


@cache
def known_name(name: str) -> str | None:
    """The zone's name in its usual case, or None if there is no such zone."""
    return peek("zone_name", name)


@cache
def _periods_of_year(zone: str, year: int) -> list[tuple[datetime, Period]]:
    return [
        (
            _EPOCH + timedelta(seconds=start),
            Period(timedelta(seconds=offset), timedelta(seconds=saving), name),
        )
        for start, offset, saving, name in peek("zone_periods", zone, year)
    ]


def period_at(zone: str, utc: datetime) -> Period:
    """The period in force at an instant, which is given as a naive time in UTC."""
    return next(period for start, period in reversed(_periods_of_year(zone, utc.year)) if start <= utc)


def periods_around(zone: str, wall: datetime) -> tuple[Period, Period, list[Period]]:
    """The periods just before and after a naive local time, and those of them in which clocks do show it.

    There are two of these in the hour that repeats, and none in the hour that is skipped.
    """
    wall = min(max(wall, datetime.min + 2 * _DAY), datetime.max - 2 * _DAY)
    before, after = period_at(zone, wall - _DAY), period_at(zone, wall + _DAY)
    shown = [
        period for period in dict.fromkeys((before, after)) if period_at(zone, wall - period.offset) == period
    ]
    return before, after, shown


class FoldingZone(tzinfo):
    """A zone by the standard library's rules, where `fold` chooses between the two readings of a local time."""

    def __init__(self, key: str) -> None:
        self.key = key

    def _period(self, moment: datetime) -> Period:
        before, after, shown = periods_around(self.key, moment.replace(tzinfo=None))
        if len(shown) == 1:
            return shown[0]
        return after if moment.fold else before

    def utcoffset(self, moment: datetime | None, /) -> timedelta | None:
        return moment and self._period(moment).offset

    def dst(self, moment: datetime | None, /) -> timedelta | None:
        return moment and self._period(moment).saving

    def tzname(self, moment: datetime | None, /) -> str | None:
        return moment and self._period(moment).abbreviation

    def fromutc(self, moment: datetime, /) -> datetime:
        period = period_at(self.key, moment.replace(tzinfo=None))
        local = moment + period.offset
        return local if self._period(local) == period else local.replace(fold=1)

    def __reduce__(self) -> tuple[type, tuple[str]]:
        return type(self), (self.key,)
