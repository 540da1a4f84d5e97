"""Reads a date and a time as people write them. The time is taken out first, and what is left is the date."""

import calendar
import re
from datetime import UTC, date, datetime, timedelta, timezone
from typing import Any

from .relativedelta import relativedelta

__all__ = ["ParserError", "isoparse", "parse"]

_TIME = re.compile(
    r"""(?<![\d:])(?:(?<=\d)t)?(?P<hour>\d\d?)
    (?: :(?P<minute>\d\d?) (?: :(?P<second>\d\d?) (?:[.,](?P<fraction>\d+))? )? | (?=\s*[ap]\.?m\b) )
    (?:\s*(?P<half>[ap])\.?m\b\.?)?
    (?:\s*(?P<utc>z|utc|gmt)\b)?
    (?:\s*(?P<sign>[+-])(?P<zone_hours>\d\d?):?(?P<zone_minutes>\d\d)?(?![\d/.-]))?""",
    re.VERBOSE | re.IGNORECASE,
)
_COMPACT = re.compile(r"^(\d{8})T?(\d\d)(\d\d)(\d\d)?(?!\d)")
_FILLERS = {"at", "on", "and", "of", "st", "nd", "rd", "th", "t"}
_MONTHS = {
    spelling.lower(): number
    for number in range(1, 13)
    for spelling in (calendar.month_name[number], calendar.month_abbr[number])
} | {"sept": 9}
_WEEKDAYS = {
    spelling.lower(): number
    for number in range(7)
    for spelling in (calendar.day_name[number], calendar.day_abbr[number])
}


class ParserError(ValueError):
    pass


def _clock(found: re.Match[str]) -> dict[str, Any]:
    parts: dict[str, Any] = {part: int(found[part]) for part in ("hour", "minute", "second") if found[part]}
    if found["second"]:
        parts["microsecond"] = int((found["fraction"] or "").ljust(6, "0")[:6])
    if found["half"]:
        if parts["hour"] > 12:
            raise ValueError("a 12-hour clock has no such hour")
        parts["hour"] = parts["hour"] % 12 + (12 if found["half"].lower() == "p" else 0)
    if found["sign"]:
        offset = timedelta(hours=int(found["zone_hours"]), minutes=int(found["zone_minutes"] or 0))
        # "GMT+3" is read as POSIX does: three hours must be added to get GMT.
        is_behind = (found["sign"] == "-") != bool(found["utc"])
        parts["tzinfo"] = timezone(-offset if is_behind else offset)
    elif found["utc"]:
        parts["tzinfo"] = UTC
    return parts


def _orders(count: int, has_month_name: bool, dayfirst: bool, yearfirst: bool) -> list[str]:
    """How so many numbers may stand for the year, the month and the day, the likeliest first."""
    if has_month_name:
        return {1: ["d", "y"], 2: ["yd", "dy"] if yearfirst else ["dy", "yd"]}.get(count, [])
    day_and_month = ["dm", "md"] if dayfirst else ["md", "dm"]
    year_last = [f"{order}y" for order in day_and_month]
    year_first = [f"y{order}" for order in day_and_month if dayfirst or order == "md"]
    whole = year_first + year_last if yearfirst else year_last + year_first
    return {1: ["d", "y"], 2: [*day_and_month, "my", "ym"], 3: whole}.get(count, [])


def _full_year(digits: str) -> int:
    """Two digits mean the year that is at most fifty years away."""
    earliest = date.today().year - 50
    return int(digits) if len(digits) > 2 else earliest + (int(digits) - earliest) % 100


def _calendar_parts(
    numbers: list[str], has_month_name: bool, dayfirst: bool, yearfirst: bool
) -> dict[str, int]:
    if len(numbers) == 1 and len(numbers[0]) in (6, 8):
        numbers = [numbers[0][:-4], numbers[0][-4:-2], numbers[0][-2:]]
    for order in _orders(len(numbers), has_month_name, dayfirst, yearfirst):
        given = dict(zip(order, numbers, strict=True))
        month, day = given.get("m", "1"), given.get("d", "1")
        if int(month) <= 12 and int(day) <= 31 and len(month) <= 2 and len(day) <= 2:
            parts = {name: int(given[name[0]]) for name in ("month", "day") if name[0] in given}
            return parts | ({"year": _full_year(given["y"])} if "y" in given else {})
    if numbers:
        raise ValueError("its numbers make no date")
    return {}


def _read(text: str, default: datetime, dayfirst: bool, yearfirst: bool, fuzzy: bool) -> datetime:
    text = _COMPACT.sub(lambda found: f"{found[1]} {found[2]}:{found[3]}:{found[4] or '00'}", text.strip())
    parts: dict[str, Any] = {}
    if clock := _TIME.search(text):
        parts = _clock(clock)
        # The letters of a zone, such as CET, name no one offset and are left out.
        text = f"{text[: clock.start()]} {re.sub(r'^ *[(]?[A-Z]{3,5}[)]?$', '', text[clock.end() :])}"
    weekday = None
    for word in re.findall(r"[^\W\d]+", text.lower()):
        if word in _MONTHS:
            parts["month"] = _MONTHS[word]
        elif word in _WEEKDAYS:
            weekday = _WEEKDAYS[word]
        elif not (fuzzy or word in _FILLERS):
            raise ValueError(f"{word} is no part of a date")
    parts |= _calendar_parts(re.findall(r"\d+", text), "month" in parts, dayfirst, yearfirst)
    if not parts and weekday is None:
        raise ValueError("it holds no date")
    if "day" in parts:
        return default.replace(**parts)
    return default.replace(day=1, **parts) + relativedelta(day=default.day, weekday=weekday)


def parse(
    timestr: object,
    *,
    default: datetime | None = None,
    ignoretz: bool = False,
    dayfirst: bool = False,
    yearfirst: bool = False,
    fuzzy: bool = False,
) -> datetime:
    """What the text leaves out is taken from `default`, which is today at midnight."""
    text = timestr.decode() if isinstance(timestr, bytes) else timestr
    if not isinstance(text, str):
        raise TypeError(f"Only a text can be parsed as a date, and this is {timestr!r}.")
    default = default or datetime.combine(date.today(), datetime.min.time())
    try:
        moment = _read(text, default, dayfirst, yearfirst, fuzzy)
    except ValueError as error:
        raise ParserError(f"Unknown string format: {text} ({error})") from None
    return moment.replace(tzinfo=None) if ignoretz else moment


def isoparse(text: str) -> datetime:
    # The standard library wants a whole date, where ISO 8601 also has a bare year or month.
    return datetime.fromisoformat(text + {4: "-01-01", 7: "-01"}.get(len(text), ""))
