"""In `pytz` a `tzinfo` has one fixed offset, and `localize` and `astimezone` pick the one that suits a moment."""

from datetime import datetime, timedelta, tzinfo
from functools import cache
from typing import Any

from _tyto.zones import Period, period_at, periods_around

from .exceptions import AmbiguousTimeError, NonExistentTimeError


def _require_naive(moment: datetime) -> None:
    if moment.tzinfo is not None:
        raise ValueError("Not naive datetime (tzinfo is already set)")


class BaseTzInfo(tzinfo):
    def __init__(self, zone: str | None, period: Period) -> None:
        self.zone = zone
        self._utcoffset = period.offset
        self._dst = period.saving
        self._tzname = period.abbreviation or None

    def _for(self, moment: datetime | None, is_dst: bool | None) -> "BaseTzInfo | None":
        return self

    def utcoffset(self, moment: datetime | None, /, is_dst: bool | None = None) -> timedelta | None:
        chosen = self._for(moment, is_dst)
        return chosen and chosen._utcoffset

    def dst(self, moment: datetime | None, /, is_dst: bool | None = None) -> timedelta | None:
        chosen = self._for(moment, is_dst)
        return chosen and chosen._dst

    def tzname(self, moment: datetime | None, /, is_dst: bool | None = None) -> str | None:
        chosen = self._for(moment, is_dst)
        return chosen._tzname if chosen else self.zone

    def fromutc(self, moment: datetime, /) -> datetime:
        return (moment + self._utcoffset).replace(tzinfo=self)

    def localize(self, dt: datetime, is_dst: bool | None = False) -> datetime:
        _require_naive(dt)
        return dt.replace(tzinfo=self)

    def normalize(self, dt: datetime, is_dst: bool | None = False) -> datetime:
        offset = dt.utcoffset()
        if offset is None:
            raise ValueError("Naive time - no tzinfo set")
        return self.fromutc(dt.replace(tzinfo=self) - offset)

    def __str__(self) -> str:
        return self.zone or repr(self)

    def __deepcopy__(self, memo: object) -> "BaseTzInfo":
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.zone, Period(self._utcoffset, self._dst, self._tzname or ""))


class StaticTzInfo(BaseTzInfo):
    def __repr__(self) -> str:
        if self.zone is None:
            return f"pytz.FixedOffset({self._utcoffset // timedelta(minutes=1)})"
        return "<UTC>" if self.zone == "UTC" else f"<StaticTzInfo {self.zone!r}>"


class DstTzInfo(BaseTzInfo):
    def _period_of(self, wall: datetime, is_dst: bool | None) -> Period:
        before, after, shown = periods_around(str(self.zone), wall)
        if len(shown) == 1:
            return shown[0]
        if is_dst is None:
            raise (AmbiguousTimeError if shown else NonExistentTimeError)(wall)
        # Summer time is the period before clocks go back, and the one after they go forward.
        return before if bool(is_dst) == bool(shown) else after

    def _for(self, moment: datetime | None, is_dst: bool | None) -> BaseTzInfo | None:
        if moment is None:
            return None
        return self if moment.tzinfo else zone_in_period(self.zone, self._period_of(moment, is_dst))

    def localize(self, dt: datetime, is_dst: bool | None = False) -> datetime:
        _require_naive(dt)
        return dt.replace(tzinfo=self._for(dt, is_dst))

    def fromutc(self, moment: datetime, /) -> datetime:
        chosen = zone_in_period(self.zone, period_at(str(self.zone), moment.replace(tzinfo=None)))
        return (moment + chosen._utcoffset).replace(tzinfo=chosen)

    def __repr__(self) -> str:
        sign = "" if self._utcoffset.days < 0 else "+"
        season = "DST" if self._dst else "STD"
        return f"<DstTzInfo {self.zone!r} {self._tzname}{sign}{self._utcoffset} {season}>"


@cache
def zone_in_period(zone: str, period: Period) -> DstTzInfo:
    """There is one object for each period, as `datetime` compares zones by identity. Offsets are whole minutes."""
    minutes = (period.offset.total_seconds() + 30) // 60
    return DstTzInfo(zone, period._replace(offset=timedelta(minutes=minutes)))
