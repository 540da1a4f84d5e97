"""The recurrence rules of iCalendar (RFC 5545).

A rule goes through its periods, such as every second month, and keeps the moments of each that pass its filters.
"""

import heapq
from calendar import isleap, monthrange
from collections.abc import Iterable, Iterator
from datetime import MAXYEAR, date, datetime, time, timedelta
from itertools import count, dropwhile, groupby, islice, product, takewhile
from typing import Any

from ._weekday import FR, MO, SA, SU, TH, TU, WE, weekday, weekdays
from .relativedelta import relativedelta

__all__ = [
    "DAILY",
    "FR",
    "HOURLY",
    "MINUTELY",
    "MO",
    "MONTHLY",
    "SA",
    "SECONDLY",
    "SU",
    "TH",
    "TU",
    "WE",
    "WEEKLY",
    "YEARLY",
    "rrule",
    "rruleset",
    "rrulestr",
    "weekday",
    "weekdays",
]

FREQNAMES = ["YEARLY", "MONTHLY", "WEEKLY", "DAILY", "HOURLY", "MINUTELY", "SECONDLY"]
YEARLY, MONTHLY, WEEKLY, DAILY, HOURLY, MINUTELY, SECONDLY = range(7)

_UNITS = ("years", "months", "weeks", "days", "hours", "minutes", "seconds")
_FILTERS = (
    "bysetpos",
    "bymonth",
    "bymonthday",
    "byyearday",
    "byweekno",
    "byweekday",
    "byhour",
    "byminute",
    "bysecond",
)
_CLOCK_PARTS = (("hour", HOURLY), ("minute", MINUTELY), ("second", SECONDLY))


def _as_datetime(day: date) -> datetime:
    return day if isinstance(day, datetime) else datetime.combine(day, time.min)


def _is_among(wanted: Iterable[int], position: int, length: int) -> bool:
    """Positions count from 1, or from -1 at the end."""
    return position in wanted or position - length - 1 in wanted


class _Moments:
    """What a rule and a set of rules both offer, given their moments in order."""

    def __iter__(self) -> Iterator[datetime]:
        raise NotImplementedError

    def __getitem__(self, index: int | slice) -> Any:
        # A rule may have no end, so it is only listed whole where the index counts from there.
        last = index.stop if isinstance(index, slice) else index
        return list(islice(self, last + 1) if last is not None and last >= 0 else iter(self))[index]

    def __contains__(self, moment: datetime) -> bool:
        return self.after(moment, inc=True) == moment

    def count(self) -> int:
        return sum(1 for _ in self)

    def xafter(self, dt: datetime, count: int | None = None, inc: bool = False) -> Iterator[datetime]:
        return islice(dropwhile(lambda moment: moment < dt if inc else moment <= dt, self), count)

    def after(self, dt: datetime, inc: bool = False) -> datetime | None:
        return next(self.xafter(dt, inc=inc), None)

    def before(self, dt: datetime, inc: bool = False) -> datetime | None:
        return max(takewhile(lambda moment: moment <= dt if inc else moment < dt, self), default=None)

    def between(self, after: datetime, before: datetime, inc: bool = False) -> list[datetime]:
        later = self.xafter(after, inc=inc)
        return list(takewhile(lambda moment: moment <= before if inc else moment < before, later))


class rrule(_Moments):
    def __init__(
        self,
        freq: int,
        dtstart: date | None = None,
        interval: int = 1,
        wkst: int | weekday | None = None,
        count: int | None = None,
        until: date | None = None,
        cache: bool = False,
        **filters: Any,
    ) -> None:
        if unknown := filters.keys() - _FILTERS:
            raise TypeError(f"rrule takes no {', '.join(unknown)}.")
        if interval < 1:
            raise ValueError("The interval of a rule is 1 or more.")
        self._freq = freq
        self._until = until and _as_datetime(until)
        self._dtstart = _as_datetime(dtstart or datetime.now(self._until and self._until.tzinfo)).replace(
            microsecond=0
        )
        self._interval = interval
        self._wkst = wkst.weekday if isinstance(wkst, weekday) else wkst or 0
        self._count = count
        self._given: dict[str, list[Any]] = {
            name: [value] if isinstance(value, int | weekday) else list(value)
            for name, value in filters.items()
            if value is not None
        }
        if "byweekday" in self._given:
            self._given["byweekday"] = [
                weekdays[day] if isinstance(day, int) else day for day in self._given["byweekday"]
            ]
        self._filters = self._implied_filters() | {
            name: values for name, values in self._given.items() if values
        }

    def _implied_filters(self) -> dict[str, list[Any]]:
        """A rule that names no day recurs on the day on which it starts."""
        start = self._dtstart
        if any(self._given.get(name) for name in ("bymonthday", "byyearday", "byweekno", "byweekday")):
            return {}
        implied: dict[int, dict[str, list[Any]]] = {
            YEARLY: {"bymonth": [start.month], "bymonthday": [start.day]},
            MONTHLY: {"bymonthday": [start.day]},
            WEEKLY: {"byweekday": [weekdays[start.weekday()]]},
        }
        return implied.get(self._freq, {})

    def replace(self, **changes: Any) -> "rrule":
        settings = {
            name: getattr(self, f"_{name}")
            for name in ("freq", "dtstart", "interval", "wkst", "count", "until")
        }
        arguments: dict[str, Any] = {**settings, **self._given, **changes}
        return rrule(**arguments)

    def _week_start(self, day: date) -> date:
        return day - timedelta((day.weekday() - self._wkst) % 7)

    def _is_in_weeks(self, day: date, numbers: list[int]) -> bool:
        """A week belongs to the year that holds its fourth day."""
        middle = self._week_start(day) + timedelta(3)
        number = (middle.timetuple().tm_yday + 6) // 7
        return _is_among(numbers, number, number + (date(middle.year, 12, 31) - middle).days // 7)

    def _is_on_weekday(self, day: date, wanted: weekday) -> bool:
        if day.weekday() != wanted.weekday or not wanted.n or self._freq > MONTHLY:
            return day.weekday() == wanted.weekday
        if self._freq == MONTHLY or "bymonth" in self._filters:
            position, length = day.day, monthrange(day.year, day.month)[1]
        else:
            position, length = day.timetuple().tm_yday, 365 + isleap(day.year)
        nth = (position + 6) // 7
        return _is_among([wanted.n], nth, nth + (length - position) // 7)

    def _passes(self, day: date, name: str, wanted: list[Any]) -> bool:
        match name:
            case "bymonth":
                return day.month in wanted
            case "bymonthday":
                return _is_among(wanted, day.day, monthrange(day.year, day.month)[1])
            case "byyearday":
                return _is_among(wanted, day.timetuple().tm_yday, 365 + isleap(day.year))
            case "byweekno":
                return self._is_in_weeks(day, wanted)
            case "byweekday":
                return any(self._is_on_weekday(day, one) for one in wanted)
            case _:
                return True

    def _days_of_period(self, anchor: date) -> list[date]:
        if self._freq == YEARLY:
            first, length = date(anchor.year, 1, 1), 365 + isleap(anchor.year)
        elif self._freq == MONTHLY:
            first, length = anchor.replace(day=1), monthrange(anchor.year, anchor.month)[1]
        else:
            first, length = (self._week_start(anchor), 7) if self._freq == WEEKLY else (anchor, 1)
        days = (first + timedelta(offset) for offset in range(length))
        return [day for day in days if all(self._passes(day, *named) for named in self._filters.items())]

    def _times_of_period(self, anchor: datetime) -> list[time]:
        choices: list[list[int]] = []
        for part, freq in _CLOCK_PARTS:
            own = getattr(anchor, part)
            wanted = self._filters.get(f"by{part}", [own])
            # A part that the rule steps through is filtered, and a finer one is multiplied.
            choices.append(sorted(set(wanted) & {own} if self._freq >= freq else set(wanted)))
        return [
            time(hour, minute, second, tzinfo=anchor.tzinfo) for hour, minute, second in product(*choices)
        ]

    def _candidates(self) -> Iterator[datetime]:
        for index in count():
            step: dict[str, Any] = {_UNITS[self._freq]: index * self._interval}
            try:
                anchor = self._dtstart + relativedelta(**step)
            except (ValueError, OverflowError):
                return
            if anchor.year == MAXYEAR or (self._until and anchor.year > self._until.year + 1):
                return
            times = self._times_of_period(anchor)
            moments = [
                datetime.combine(day, clock) for day in self._days_of_period(anchor.date()) for clock in times
            ]
            positions = self._filters.get("bysetpos")
            for position, moment in enumerate(moments, 1):
                if moment >= self._dtstart and (
                    not positions or _is_among(positions, position, len(moments))
                ):
                    yield moment

    def __iter__(self) -> Iterator[datetime]:
        return islice(
            takewhile(lambda moment: not self._until or moment <= self._until, self._candidates()),
            self._count,
        )

    def __str__(self) -> str:
        parts = {
            "FREQ": FREQNAMES[self._freq],
            "INTERVAL": self._interval if self._interval != 1 else None,
            "WKST": weekdays[self._wkst] if self._wkst else None,
            "COUNT": self._count,
            "UNTIL": self._until and f"{self._until:%Y%m%dT%H%M%S}",
        }
        for name in _FILTERS:
            if values := self._given.get(name):
                parts["BYDAY" if name == "byweekday" else name.upper()] = ",".join(map(_written, values))
        rule = ";".join(f"{name}={value}" for name, value in parts.items() if value is not None)
        return f"DTSTART:{self._dtstart:%Y%m%dT%H%M%S}\nRRULE:{rule}"


def _written(value: int | weekday) -> str:
    return f"{value.n:+}{weekdays[value.weekday]}" if isinstance(value, weekday) and value.n else str(value)


class rruleset(_Moments):
    def __init__(self, cache: bool = False) -> None:
        self._included: list[Iterable[datetime]] = []
        self._excluded: list[Iterable[datetime]] = []

    def rrule(self, rule: Iterable[datetime]) -> None:
        self._included.append(rule)

    def rdate(self, moment: datetime) -> None:
        self._included.append([moment])

    def exrule(self, rule: Iterable[datetime]) -> None:
        self._excluded.append(rule)

    def exdate(self, moment: datetime) -> None:
        self._excluded.append([moment])

    def __iter__(self) -> Iterator[datetime]:
        exclusions = heapq.merge(*self._excluded)
        excluded = next(exclusions, None)
        for moment, _ in groupby(heapq.merge(*self._included)):
            while excluded and excluded < moment:
                excluded = next(exclusions, None)
            if moment != excluded:
                yield moment


def _parsed_weekday(text: str) -> weekday:
    return weekdays[[str(day) for day in weekdays].index(text[-2:])](int(text[:-2] or 0) or None)


def _parsed_rule(text: str, dtstart: date | None) -> rrule:
    settings: dict[str, Any] = {}
    for part in filter(None, text.split(";")):
        name, value = part.split("=")
        match name:
            case "FREQ":
                settings["freq"] = FREQNAMES.index(value)
            case "INTERVAL" | "COUNT":
                settings[name.lower()] = int(value)
            case "UNTIL":
                settings["until"] = datetime.fromisoformat(value)
            case "WKST":
                settings["wkst"] = _parsed_weekday(value)
            case "BYDAY" | "BYWEEKDAY":
                settings["byweekday"] = [_parsed_weekday(day) for day in value.split(",")]
            case _ if name.lower() in _FILTERS:
                settings[name.lower()] = [int(number) for number in value.split(",")]
            case _:
                raise ValueError(f"A recurrence rule has no part {name}.")
    return rrule(dtstart=dtstart, **settings)


def rrulestr(
    s: str, dtstart: date | None = None, forceset: bool = False, cache: bool = False
) -> rrule | rruleset:
    moments = rruleset()
    rules: list[rrule] = []
    lines = [line.rpartition(":")[::2] for line in s.upper().split()]
    for name, value in sorted(lines, key=lambda line: not line[0].startswith("DTSTART")):
        kind = name.partition(";")[0] or "RRULE"
        if kind == "DTSTART":
            dtstart = datetime.fromisoformat(value)
        elif kind in ("RRULE", "EXRULE"):
            rules.append(_parsed_rule(value, dtstart))
            (moments.rrule if kind == "RRULE" else moments.exrule)(rules[-1])
        elif kind in ("RDATE", "EXDATE"):
            for text in value.split(","):
                (moments.rdate if kind == "RDATE" else moments.exdate)(datetime.fromisoformat(text))
        else:
            raise ValueError(f"A recurrence has no property {kind}.")
    is_one_rule = len(rules) == len(moments._included) == 1 and not moments._excluded
    return rules[0] if is_one_rule and not forceset else moments
