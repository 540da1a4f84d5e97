"""Numbers, amounts and dates as the user's language writes them."""

import ast
from datetime import UTC, date, datetime, time
from typing import Any

from .constants import NON_BREAKING_SPACE
from .date_patterns import pattern_of, write_moment
from .float_utils import float_round

_SIZE_OF_UNIT = {"decimals": 1, "units": 1, "thousands": 10**3, "lakhs": 10**5, "millions": 10**6}


def get_lang(env: Any, lang_code: str | None = None) -> Any:
    """The first that is installed of: the given language, the context's, the company's and English."""
    installed = {lang.code: lang for lang in env["res.lang"].sudo().search([("active", "=", True)])}
    for code in (lang_code, env.context.get("lang")):
        if code in installed:
            return installed[code]
    companys = env.user.sudo().company_id.partner_id.lang
    return installed.get(companys) or installed.get("en_US") or next(iter(installed.values()))


def format_number(lang: Any, value: float, digits: int, grouping: bool = True) -> str:
    units, _, fraction = f"{abs(value):.{digits}f}".partition(".")
    # As in C's locales, the sizes of groups go from the right, 0 repeats the last size, and -1 ends the grouping.
    sizes: list[int] = ast.literal_eval(lang.grouping or "[]") if grouping else []
    groups: list[str] = []
    size = 0
    while sizes and sizes[0] >= 0:
        size = sizes.pop(0) if sizes[0] else size
        if not 0 < size < len(units):
            break
        groups.insert(0, units[-size:])
        units = units[:-size]
    whole = ("-" if value < 0 else "") + (lang.thousands_sep or "").join([units, *groups])
    return whole + lang.decimal_point + fraction if fraction else whole


def _with_symbol(number: str, currency: Any, space: str = NON_BREAKING_SPACE) -> str:
    pieces = [number, currency.symbol or ""]
    return space.join(reversed(pieces) if currency.position == "before" else pieces)


def formatLang(
    env: Any,
    value: Any,
    digits: int = 2,
    grouping: bool = True,
    monetary: bool = False,
    dp: str | None = None,
    currency_obj: Any = None,
    rounding_method: str = "HALF-EVEN",
    rounding_unit: str = "decimals",
) -> str:
    if value == "":
        return ""
    if rounding_unit != "decimals":
        digits = 0
    elif dp:
        digits = env["decimal.precision"].precision_get(dp)
    elif currency_obj:
        digits = currency_obj.decimal_places
    rounded = float_round(value / _SIZE_OF_UNIT[rounding_unit], digits, None, rounding_method)
    number = format_number(get_lang(env), rounded, digits, grouping)
    return _with_symbol(number, currency_obj) if currency_obj and currency_obj.symbol else number


def format_amount(env: Any, amount: float, currency: Any, lang_code: str | None = None) -> str:
    rounded = float_round(amount, None, currency.rounding)
    number = format_number(get_lang(env, lang_code), rounded, currency.decimal_places)
    # Neither a group nor the sign may be parted from the rest at the end of a line.
    unbreakable = number.replace(" ", NON_BREAKING_SPACE).replace("-", "-\N{ZERO WIDTH NO-BREAK SPACE}")
    return _with_symbol(unbreakable, currency)


def format_decimalized_number(number: float, decimal: int = 1) -> str:
    suffixes = ["", "k", "M", "G", "T"]
    power = max((power for power in range(len(suffixes)) if abs(number) >= 1000**power), default=0)
    return f"{round(number / 1000**power, decimal):g}{suffixes[power]}"


def format_decimalized_amount(amount: float, currency: Any = None) -> str:
    number = format_decimalized_number(amount)
    return (
        _with_symbol(number, currency, "" if currency.position == "before" else " ") if currency else number
    )


def format_duration(value: float) -> str:
    hours, minutes = divmod(int(abs(value)) * 60 + round(abs(value) % 1 * 60), 60)
    return f"{'-' if value < 0 else ''}{hours:02}:{minutes:02}"


def _local_time(env: Any, value: datetime | str, zone: str | None) -> datetime:
    import pytz

    moment = datetime.fromisoformat(value) if isinstance(value, str) else value
    in_utc = moment if moment.tzinfo else moment.replace(tzinfo=UTC)
    try:
        return in_utc.astimezone(pytz.timezone(zone or env.user.tz or "UTC"))
    except pytz.UnknownTimeZoneError:
        return in_utc


def format_date(
    env: Any, value: date | str | None, lang_code: str | None = None, date_format: str = ""
) -> str:
    if not value or (isinstance(value, str) and len(value) < len("yyyy-mm-dd")):
        return ""
    day = date.fromisoformat(value) if isinstance(value, str) and len(value) == len("yyyy-mm-dd") else value
    if isinstance(day, str) or (isinstance(day, datetime) and not day.tzinfo):
        day = _local_time(env, day, env.context.get("tz"))
    lang = get_lang(env, lang_code)
    pattern = date_format or pattern_of(lang.date_format)
    return write_moment(datetime(day.year, day.month, day.day), pattern, lang.code, ("date",))


def format_datetime(
    env: Any,
    value: datetime | str | None,
    tz: str = "",
    dt_format: str = "medium",
    lang_code: str | None = None,
) -> str:
    if not value:
        return ""
    lang = get_lang(env, lang_code)
    pattern = dt_format or pattern_of(f"{lang.date_format} {lang.time_format}")
    return write_moment(_local_time(env, value, tz), pattern, lang.code, ("date", "time"))


def format_time(
    env: Any,
    value: time | datetime | str | None,
    tz: str = "",
    time_format: str = "medium",
    lang_code: str | None = None,
) -> str:
    if not value:
        return ""
    moment = datetime.combine(date.today(), value) if isinstance(value, time) else _local_time(env, value, tz)
    lang = get_lang(env, lang_code)
    return write_moment(moment, time_format or pattern_of(lang.time_format), lang.code, ("time",))


def parse_date(env: Any, value: str, lang_code: str | None = None) -> date | str:
    """The date that a user typed, or the text itself if it is none."""
    try:
        return datetime.strptime(value, get_lang(env, lang_code).date_format).date()
    except ValueError:
        return value
