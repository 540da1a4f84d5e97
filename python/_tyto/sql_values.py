"""PostgreSQL's texts as the values that Odoo's cursor gives."""

import json
import re
from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from typing import Any

type Parser = Callable[[str], Any]

_INTERVAL_PART = re.compile(r"([+-]?\d+) (year|mon|day)|([+-]?)(\d+):(\d+):([\d.]+)")
_DAYS = {"year": 365, "mon": 30, "day": 1}
_ARRAY_TOKEN = re.compile(r'"((?:[^"\\]|\\.)*)"|([{}])|([^,{}]+)', re.DOTALL)


def _interval(text: str) -> timedelta:
    total = timedelta()
    for count, unit, sign, hours, minutes, seconds in _INTERVAL_PART.findall(text):
        if unit:
            total += timedelta(int(count) * _DAYS[unit])
        else:
            part = timedelta(hours=int(hours), minutes=int(minutes), seconds=float(seconds))
            total += -part if sign == "-" else part
    return total


def _moment(kind: type[date]) -> Parser:
    ends = {"infinity": kind.max, "-infinity": kind.min}
    return lambda text: ends.get(text) or kind.fromisoformat(text)


def _array_of(parse: Parser) -> Parser:
    def parse_array(text: str) -> list[Any]:
        open_lists: list[list[Any]] = [[]]
        for quoted, brace, bare in _ARRAY_TOKEN.findall(text, text.index("{")):
            if brace == "{":
                open_lists.append([])
            elif brace:
                closed = open_lists.pop()
                open_lists[-1].append(closed)
            else:
                item = bare or re.sub(r"\\(.)", r"\1", quoted)
                open_lists[-1].append(None if bare == "NULL" else parse(item))
        return open_lists[0][0]

    return parse_array


# Each type's id in PostgreSQL, that of its arrays, and how it is read. Odoo reads `numeric` as a float.
_TYPES: list[tuple[int, int, Parser]] = [
    (16, 1000, "t".__eq__),
    (17, 1001, lambda text: memoryview(bytes.fromhex(text[2:]))),
    (19, 1003, str),
    (20, 1016, int),
    (21, 1005, int),
    (23, 1007, int),
    (25, 1009, str),
    (26, 1028, int),
    (114, 199, json.loads),
    (700, 1021, float),
    (701, 1022, float),
    (1042, 1014, str),
    (1043, 1015, str),
    (1082, 1182, _moment(date)),
    (1083, 1183, time.fromisoformat),
    (1114, 1115, _moment(datetime)),
    (1184, 1185, _moment(datetime)),
    (1186, 1187, _interval),
    (1266, 1270, time.fromisoformat),
    (1700, 1231, float),
    (3802, 3807, json.loads),
]
_PARSERS = {own: parse for own, _, parse in _TYPES} | {array: _array_of(parse) for _, array, parse in _TYPES}


def parse_rows(type_ids: list[int], rows: list[list[str | None]]) -> list[tuple[Any, ...]]:
    parsers = [_PARSERS.get(type_id, str) for type_id in type_ids]
    return [
        tuple([None if text is None else parse(text) for parse, text in zip(parsers, row, strict=True)])
        for row in rows
    ]
