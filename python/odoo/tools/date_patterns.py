"""Writes dates by Unicode's patterns, such as `dd MMMM y`, with the names of months and days from the host."""

import re
from datetime import datetime
from functools import cache

from _tyto.bridge import peek
from _tyto.gap import Gap

from .i18n import py_to_js_locale

_NAMED_STYLES = ("short", "medium", "long", "full")
_FIELD_OR_QUOTE = r"'((?:[^']|'')*)'|([a-zA-Z])\2*"
_PATTERN_OF_DIRECTIVE = {
    "Y": "yyyy",
    "y": "yy",
    "m": "MM",
    "-m": "M",
    "b": "MMM",
    "B": "MMMM",
    "d": "dd",
    "-d": "d",
    "e": "d",
    "j": "DDD",
    "a": "E",
    "A": "EEEE",
    "U": "w",
    "W": "w",
    "H": "HH",
    "I": "hh",
    "M": "mm",
    "S": "ss",
    "p": "a",
    "%": "%",
}


def pattern_of(directives: str) -> str:
    """The pattern that writes what a format of `strftime` does."""

    def translated(found: re.Match[str]) -> str:
        return _PATTERN_OF_DIRECTIVE[found[1]] if found[1] else f"'{found[0]}'"

    return re.sub(r"%(-?.)|[a-zA-Z]+", translated, directives)


@cache
def _name(lang: str, part: str, count: int, sample: datetime, is_in_date: bool = False) -> str:
    options = {part: {4: "long", 5: "narrow"}.get(count, "short")}
    if part == "dayPeriod":
        options = {"hour": "numeric", "hourCycle": "h12"}
    elif is_in_date:
        # Many languages decline a month's name beside a day.
        options["day"] = "numeric"
    parts = dict(peek("date_parts", py_to_js_locale(lang), sample.isoformat(), options))
    return parts[part]


def _field(moment: datetime, letter: str, count: int, lang: str) -> str:
    quarter = (moment.month + 2) // 3
    match letter:
        case "M" | "L" if count > 2:
            return _name(lang, "month", count, datetime(2001, moment.month, 1), letter == "M")
        case "E" | "c" | "e" if letter == "E" or count > 2:
            return _name(lang, "weekday", count, datetime(2001, 1, moment.isoweekday()))
        case "a":
            return _name(lang, "dayPeriod", 1, datetime(2001, 1, 1, moment.hour // 12 * 12))
        case "y" | "Y" if count == 2:
            return f"{moment.year % 100:02}"
        case "Q" | "q" if count == 3:
            return f"Q{quarter}"
        case "S":
            return f"{moment.microsecond:06}"[:count]
        case "z" | "Z":
            return moment.strftime("%Z" if letter == "z" else "%z")
        case _:
            pass
    numbers = {
        "y": moment.year,
        "Y": moment.year,
        "Q": quarter,
        "q": quarter,
        "M": moment.month,
        "L": moment.month,
        "d": moment.day,
        "D": moment.timetuple().tm_yday,
        "H": moment.hour,
        "h": moment.hour % 12 or 12,
        "m": moment.minute,
        "s": moment.second,
    }
    if letter == "w":
        numbers["w"] = _week_number(moment, lang)
    if letter not in numbers:
        raise Gap(f"the date pattern {letter * count}")
    return f"{numbers[letter]:0{count}}"


def _week_number(moment: datetime, lang: str) -> int:
    if lang != "en_US":
        return moment.isocalendar().week
    # There a week starts on Sunday, and the first is the one that holds 1 January.
    days_before_the_year = moment.replace(month=1, day=1).isoweekday() % 7
    return (moment.timetuple().tm_yday - 1 + days_before_the_year) // 7 + 1


def write_moment(moment: datetime, pattern: str, lang: str, styled: tuple[str, ...]) -> str:
    """A pattern may also be a named style, which then applies to the `styled` parts: the date, the time or both."""
    if pattern in _NAMED_STYLES:
        options = {f"{part}Style": pattern for part in styled}
        parts = peek("date_parts", py_to_js_locale(lang), moment.replace(tzinfo=None).isoformat(), options)
        return "".join(moment.strftime("%Z") if kind == "timeZoneName" else text for kind, text in parts)

    def written(found: re.Match[str]) -> str:
        if found[2]:
            return _field(moment, found[2], len(found[0]), lang)
        return found[1].replace("''", "'") or "'"

    return re.sub(_FIELD_OR_QUOTE, written, pattern)
