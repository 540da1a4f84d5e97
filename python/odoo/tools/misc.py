"""Small helpers, and the name under which Odoo offers those of the modules beside this one."""

import logging
import re
import unicodedata
from collections.abc import Callable, Generator
from contextlib import contextmanager, suppress
from typing import Any, Literal

from markupsafe import escape as html_escape

from odoo.loglevels import exception_to_unicode, ustr

from .constants import (
    DATE_LENGTH,
    DEFAULT_SERVER_DATE_FORMAT,
    DEFAULT_SERVER_DATETIME_FORMAT,
    DEFAULT_SERVER_TIME_FORMAT,
    NON_BREAKING_SPACE,
)
from .containers import Callbacks, DotDict, LastOrderedSet, OrderedSet, ReadonlyDict, freehash, frozendict
from .files import file_open, file_path
from .formatting import (
    format_amount,
    format_date,
    format_datetime,
    format_decimalized_amount,
    format_decimalized_number,
    format_duration,
    format_time,
    formatLang,
    get_lang,
    parse_date,
)
from .iterables import (
    clean_context,
    flatten,
    groupby,
    is_list_of,
    merge_sequences,
    partition,
    reverse_enumerate,
    split_every,
    submap,
    topological_sort,
    unique,
)

__all__ = [
    "DATE_LENGTH",
    "DEFAULT_SERVER_DATETIME_FORMAT",
    "DEFAULT_SERVER_DATE_FORMAT",
    "DEFAULT_SERVER_TIME_FORMAT",
    "NON_BREAKING_SPACE",
    "Callbacks",
    "DotDict",
    "LastOrderedSet",
    "OrderedSet",
    "ReadonlyDict",
    "clean_context",
    "consteq",
    "discardattr",
    "exception_to_unicode",
    "file_open",
    "file_path",
    "flatten",
    "formatLang",
    "format_amount",
    "format_date",
    "format_datetime",
    "format_decimalized_amount",
    "format_decimalized_number",
    "format_duration",
    "format_time",
    "freehash",
    "frozendict",
    "get_flag",
    "get_iso_codes",
    "get_lang",
    "groupby",
    "hmac",
    "html_escape",
    "human_size",
    "is_list_of",
    "merge_sequences",
    "mod10r",
    "mute_logger",
    "parse_date",
    "partition",
    "remove_accents",
    "replace_exceptions",
    "reverse_enumerate",
    "split_every",
    "str2bool",
    "submap",
    "topological_sort",
    "unique",
    "unquote",
    "ustr",
]

_TRUE_WORDS = ("1", "t", "true", "y", "yes", "on")
_FALSE_WORDS = ("0", "f", "false", "n", "no", "off")


def str2bool(s: object, default: bool | None = None) -> bool:
    word = str(s).lower()
    truth = word in _TRUE_WORDS if word in _TRUE_WORDS + _FALSE_WORDS else default
    if truth is None:
        raise ValueError(f"{s!r} is neither true nor false. Use 1 or 0, yes or no, true or false, on or off.")
    return bool(truth)


def human_size(sz: float | str) -> str | Literal[False]:
    if not sz:
        return False
    size = len(sz) if isinstance(sz, str) else sz
    units = ["bytes", "Kb", "Mb", "Gb", "Tb"]
    power = max((power for power in range(len(units)) if size >= 1024**power), default=0)
    return f"{size / 1024**power:.2f} {units[power]}"


def remove_accents(input_str: str) -> str:
    letters = unicodedata.normalize("NFKD", input_str) if input_str else ""
    return "".join(letter for letter in letters if not unicodedata.combining(letter)) or input_str


def mod10r(number: str) -> str:
    """Appends the check digit of Swiss payment references."""
    carry = 0
    for digit in re.findall(r"\d", number):
        carry = int("0946827135"[(carry + int(digit)) % 10])
    return f"{number}{-carry % 10}"


def get_iso_codes(lang: str) -> str:
    language, _, country = lang.partition("_")
    return language if language == country.lower() else lang


def get_flag(country_code: str) -> str:
    return "".join(
        unicodedata.lookup(f"REGIONAL INDICATOR SYMBOL LETTER {letter}") for letter in country_code
    )


def discardattr(obj: object, key: str) -> None:
    with suppress(AttributeError):
        delattr(obj, key)


def consteq(first: Any, second: Any) -> bool:
    from hmac import compare_digest

    return compare_digest(first, second)


def hmac(env: Any, scope: str, message: object, hash_function: Callable[..., Any] | str = "sha256") -> str:
    from hmac import new

    if not scope:
        raise ValueError("A signature needs a scope.")
    secret = env["ir.config_parameter"].sudo().get_param("database.secret") or ""
    return new(secret.encode(), repr((scope, message)).encode(), hash_function).hexdigest()


class unquote(str):
    """A text whose `repr` has no quotes, to put a name into a domain that is sent as a string."""

    def __repr__(self) -> str:
        return str(self)


@contextmanager
def mute_logger(*names: str) -> Generator[None]:
    """Silences these loggers for a `with` block, or for a function that it decorates."""
    loggers = [logging.getLogger(name) for name in names]
    settings = [(logger, logger.handlers, logger.propagate) for logger in loggers]
    for logger in loggers:
        logger.handlers = [logging.NullHandler()]
        logger.propagate = False
    try:
        yield
    finally:
        for logger, handlers, propagates in settings:
            logger.handlers = handlers
            logger.propagate = propagates


@contextmanager
def replace_exceptions(*exceptions: type[Exception], by: Exception) -> Generator[None]:
    try:
        yield
    except exceptions as error:
        raise by from error
