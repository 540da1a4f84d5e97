"""Steps through the calendar. Plural arguments (`months=1`) move a date, and singular ones (`day=31`) set a part."""

from calendar import isleap, monthrange
from datetime import date, datetime, timedelta
from typing import Any, Self, overload

from ._weekday import FR, MO, SA, SU, TH, TU, WE, weekday, weekdays
from ._weekday import weekday as Weekday

__all__ = ["FR", "MO", "SA", "SU", "TH", "TU", "WE", "relativedelta", "weekday", "weekdays"]

_AMOUNTS = ("years", "months", "days", "hours", "minutes", "seconds", "microseconds")
_CLOCK_PARTS = ("hour", "minute", "second", "microsecond")
_PARTS = ("year", "month", "day", "weekday", *_CLOCK_PARTS)
# What overflows into what, the smallest unit first. Days never become months.
_CARRIES = (
    ("microseconds", 1_000_000, "seconds"),
    ("seconds", 60, "minutes"),
    ("minutes", 60, "hours"),
    ("hours", 24, "days"),
    ("months", 12, "years"),
)


def _as_datetime(day: date) -> datetime:
    return day if isinstance(day, datetime) else datetime(day.year, day.month, day.day)


class relativedelta:
    def __init__(
        self,
        dt1: date | None = None,
        dt2: date | None = None,
        years: float = 0,
        months: float = 0,
        days: float = 0,
        leapdays: int = 0,
        weeks: float = 0,
        hours: float = 0,
        minutes: float = 0,
        seconds: float = 0,
        microseconds: float = 0,
        year: int | None = None,
        month: int | None = None,
        day: int | None = None,
        weekday: int | Weekday | None = None,
        yearday: int | None = None,
        nlyearday: int | None = None,
        hour: int | None = None,
        minute: int | None = None,
        second: int | None = None,
        microsecond: int | None = None,
    ) -> None:
        if int(years) != years or int(months) != months:
            raise ValueError("Years and months must be whole numbers, since their length varies.")
        self.years = int(years)
        self.months = int(months)
        self.days = days + 7 * weeks
        self.leapdays = leapdays
        self.hours = hours
        self.minutes = minutes
        self.seconds = seconds
        self.microseconds = microseconds
        self.year = year
        self.month = month
        self.day = day
        self.weekday = weekdays[weekday] if isinstance(weekday, int) else weekday
        self.hour = hour
        self.minute = minute
        self.second = second
        self.microsecond = microsecond
        if dt1 and dt2:
            self._measure(dt1, dt2)
        elif day_of_year := nlyearday or yearday:
            self._set_day_of_year(day_of_year, counts_leap_day=not nlyearday)
        self._carry()

    def _set_day_of_year(self, number: int, counts_leap_day: bool) -> None:
        if number > 366:
            raise ValueError(f"A year has no day {number}.")
        in_plain_year = date(2001, 1, 1) + timedelta(days=min(number, 365) - 1)
        self.month = in_plain_year.month
        self.day = in_plain_year.day + (number == 366)
        if counts_leap_day and number > 59:
            self.leapdays = -1

    def _measure(self, end: Any, start: Any) -> None:
        """Becomes the whole months, and the rest, that lead from `start` to `end`."""
        if not (isinstance(end, date) and isinstance(start, date)):
            raise TypeError("relativedelta measures between two dates or datetimes.")
        end, start = _as_datetime(end), _as_datetime(start)
        direction = -1 if end < start else 1
        months = 12 * (end.year - start.year) + end.month - start.month
        while (rest := end - (start + relativedelta(months=months))) * direction < timedelta(0):
            months -= direction
        self.months = months
        self.seconds = rest.days * 86400 + rest.seconds
        self.microseconds = rest.microseconds

    def _carry(self) -> None:
        amounts = vars(self)
        for unit, size, larger in _CARRIES:
            if abs(amounts[unit]) > size - 1:
                sign = -1 if amounts[unit] < 0 else 1
                carried, kept = divmod(abs(amounts[unit]), size)
                amounts[unit] = sign * kept
                amounts[larger] += sign * carried

    @property
    def weeks(self) -> int:
        return int(self.days / 7)

    @weeks.setter
    def weeks(self, weeks: int) -> None:
        self.days += 7 * (weeks - self.weeks)

    def _amounts(self) -> dict[str, Any]:
        return {unit: getattr(self, unit) for unit in _AMOUNTS}

    def _settings(self) -> dict[str, Any]:
        """The arguments that are given and that arithmetic leaves as they are."""
        parts = {part: value for part in _PARTS if (value := getattr(self, part)) is not None}
        return {**parts, "leapdays": self.leapdays} if self.leapdays else parts

    def _with_amounts(self, amounts: dict[str, Any]) -> Self:
        return type(self)(**amounts, **self._settings())

    def normalized(self) -> Self:
        """The same step with whole numbers only: a day and a half is one day and twelve hours."""
        amounts = self._amounts()
        for (unit, size, larger), digits in zip(reversed(_CARRIES[:4]), (11, 10, 8, None), strict=True):
            whole = int(amounts[larger])
            amounts[unit] = round(amounts[unit] + size * (amounts[larger] - whole), digits)
            amounts[larger] = whole
        return self._with_amounts(amounts)

    def _applied_to(self, start: date) -> date:
        clock = {part: value for part in _CLOCK_PARTS if (value := getattr(self, part)) is not None}
        if clock or self.hours or self.minutes or self.seconds or self.microseconds:
            start = _as_datetime(start).replace(**clock)
        years, month = divmod((self.month or start.month) - 1 + self.months, 12)
        year = (self.year or start.year) + self.years + years
        month += 1
        day = min(self.day or start.day, monthrange(year, month)[1])
        leapdays = self.leapdays if month > 2 and isleap(year) else 0
        rest = timedelta(self.days + leapdays, self.seconds, self.microseconds, 0, self.minutes, self.hours)
        moved = start.replace(year, month, day) + rest
        if self.weekday is None:
            return moved
        nth = self.weekday.n or 1
        direction = 1 if nth > 0 else -1
        to_nearest = direction * (self.weekday.weekday - moved.weekday()) % 7
        return moved + timedelta(days=direction * (to_nearest + 7 * (abs(nth) - 1)))

    @overload
    def __add__[D: date](self, other: D) -> D: ...
    @overload
    def __add__(self, other: "relativedelta | timedelta") -> Self: ...
    def __add__(self, other: object) -> Any:
        if isinstance(other, date):
            return self._applied_to(other)
        if isinstance(other, timedelta):
            other = relativedelta(days=other.days, seconds=other.seconds, microseconds=other.microseconds)
        if not isinstance(other, relativedelta):
            return NotImplemented
        sums = {unit: amount + getattr(other, unit) for unit, amount in self._amounts().items()}
        return type(self)(**sums, **self._settings() | other._settings())

    __radd__ = __add__

    def __sub__(self, other: object) -> Self:
        return -other + self if isinstance(other, relativedelta) else NotImplemented  # pyright: ignore[reportReturnType]

    def __rsub__[D: date](self, other: D) -> D:
        return (-self).__add__(other)

    def __neg__(self) -> Self:
        return self._with_amounts({unit: -amount for unit, amount in self._amounts().items()})

    def __abs__(self) -> Self:
        return self._with_amounts({unit: abs(amount) for unit, amount in self._amounts().items()})

    def __mul__(self, factor: float) -> Self:
        return self._with_amounts(
            {unit: int(amount * float(factor)) for unit, amount in self._amounts().items()}
        )

    __rmul__ = __mul__

    def __truediv__(self, divisor: float) -> Self:
        return self * (1 / float(divisor))

    def __bool__(self) -> bool:
        return any(self._amounts().values()) or bool(self._settings())

    def _identity(self) -> tuple[Any, ...]:
        settings = self._settings()
        if self.weekday is not None:
            settings["weekday"] = self.weekday(self.weekday.n or 1)
        return (*self._amounts().values(), *settings.items())

    def __eq__(self, other: object) -> bool:
        return self._identity() == other._identity() if isinstance(other, relativedelta) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._identity())

    def __repr__(self) -> str:
        units = (*_AMOUNTS[:3], "leapdays", *_AMOUNTS[3:])
        amounts = [f"{unit}={amount:+g}" for unit in units if (amount := getattr(self, unit))]
        parts = [f"{part}={value!r}" for part, value in self._settings().items() if part in _PARTS]
        return f"{type(self).__name__}({', '.join(amounts + parts)})"
