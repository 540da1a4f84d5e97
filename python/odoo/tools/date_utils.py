"""The periods that a date falls in. Each function gives a date for a date, and a datetime for a datetime."""

from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import Any

from dateutil.relativedelta import relativedelta

from .json import json_default as json_default

_MONTHS_IN = {"year": 12, "quarter": 3, "month": 1}


def date_type(value: date) -> type[date]:
    return datetime if isinstance(value, datetime) else date


def _same_kind[D: date](model: D, day: date, clock: time = time.min) -> D:
    result: Any = datetime.combine(day, clock) if isinstance(model, datetime) else day
    return result


def _days_of_period(value: date, granularity: str) -> tuple[date, date]:
    day = date(value.year, value.month, value.day)
    if months := _MONTHS_IN.get(granularity):
        first = date(day.year, day.month - (day.month - 1) % months, 1)
        return first, first + relativedelta(months=months - 1, day=31)
    if granularity == "week":
        monday = day - timedelta(days=day.weekday())
        return monday, monday + timedelta(days=6)
    if granularity == "day":
        return day, day
    finest = "day or hour" if isinstance(value, datetime) else "or day"
    raise ValueError(
        f"The granularity of {value} is year, quarter, month, week, {finest}, and not {granularity}."
    )


def start_of[D: date](value: D, granularity: str) -> D:
    if granularity == "hour" and isinstance(value, datetime):
        return _same_kind(value, value.date(), time(value.hour))
    return _same_kind(value, _days_of_period(value, granularity)[0])


def end_of[D: date](value: D, granularity: str) -> D:
    if granularity == "hour" and isinstance(value, datetime):
        return _same_kind(value, value.date(), time.max.replace(hour=value.hour))
    return _same_kind(value, _days_of_period(value, granularity)[1], time.max)


def get_month[D: date](date: D) -> tuple[D, D]:
    first, last = _days_of_period(date, "month")
    return date.replace(month=first.month, day=1), date.replace(month=last.month, day=last.day)


def get_quarter[D: date](date: D) -> tuple[D, D]:
    first, last = _days_of_period(date, "quarter")
    return date.replace(month=first.month, day=1), date.replace(month=last.month, day=last.day)


def get_quarter_number(date: date) -> int:
    return (date.month + 2) // 3


def get_fiscal_year[D: date](date: D, day: int = 31, month: int = 12) -> tuple[D, D]:
    """The first and last day of the year that holds `date` and ends on the given day of the given month."""
    # A year that ends on 28 February ends on the 29th when there is one.
    closing = relativedelta(month=month, day=29 if (month, day) == (2, 28) else day)
    last = date + closing
    if date > last:
        last += closing + relativedelta(years=1)
    return last + (closing + relativedelta(years=-1, days=1)), last


def get_timedelta(qty: int, granularity: str) -> relativedelta:
    if granularity not in ("hour", "day", "week", "month", "year"):
        raise KeyError(granularity)
    amount: dict[str, Any] = {f"{granularity}s": qty}
    return relativedelta(**amount)


def add[D: date](value: D, *args: Any, **kwargs: Any) -> D:
    return value + relativedelta(*args, **kwargs)


def subtract[D: date](value: D, *args: Any, **kwargs: Any) -> D:
    return value - relativedelta(*args, **kwargs)


def _in_zone(wall: Any, zone: Any) -> datetime:
    return zone.localize(wall) if hasattr(zone, "localize") else wall.replace(tzinfo=zone)


def date_range(start: Any, end: Any, step: relativedelta | timedelta | None = None) -> Iterator[Any]:
    """Each moment from `start` to `end`, both included. In a time zone, the steps are those of its wall clock."""
    step = relativedelta(months=1) if step is None else step
    if not (isinstance(start, date) and isinstance(end, date)) or date_type(start) is not date_type(end):
        raise ValueError("The start and the end must be two dates, or two datetimes.")
    zone: Any = getattr(start, "tzinfo", None)
    if str(zone) != str(getattr(end, "tzinfo", None)):
        raise ValueError("The start and the end must be in the same time zone, or both in none.")
    if isinstance(start, datetime) and isinstance(end, datetime):
        start, end = start.replace(tzinfo=None), end.replace(tzinfo=None)
    elif isinstance(start + step, datetime):
        raise ValueError("A step between dates must be whole days.")
    if start > end:
        raise ValueError("The start must not be after the end.")
    if start + step <= start:
        raise ValueError("The step must go forward.")
    while start <= end:
        if zone is None:
            yield start
        else:
            yield _in_zone(start, zone)
        start = start + step
