"""Rounds and compares amounts as people write them, where 2.675 is a tie although its float is a little less."""

import math
from decimal import Decimal
from functools import cache

__all__ = ["float_compare", "float_is_zero", "float_repr", "float_round", "float_split", "float_split_str"]

# A float's last two bits are taken for noise that earlier arithmetic left.
_NOISE = 2.0**-50


def _step(digits: int | None, rounding: float | None) -> float:
    if (digits is None) == (rounding is None):
        raise AssertionError("Give either precision_digits or precision_rounding, and not both.")
    if rounding is not None:
        if rounding <= 0:
            raise AssertionError(f"precision_rounding must be positive, and it is {rounding}.")
        return rounding
    if digits is None or digits < 0 or digits != int(digits):
        raise AssertionError(f"precision_digits must be a whole number from 0 up, and it is {digits}.")
    return 10**-digits


@cache
def float_invert(value: float) -> float:
    """`1 / value` without the error of binary fractions, so that the inverse of 0.00001 is 100000."""
    return float(1 / Decimal(repr(value)))


def _whole_steps(size: float, method: str) -> float:
    """Rounds a positive number of steps."""
    noise = min(size * _NOISE, 0.25)
    below = math.floor(size)
    match method:
        case "HALF-UP":
            return _nearest(size + noise)
        case "HALF-DOWN":
            return _nearest(size - noise)
        case "HALF-EVEN":
            return float(below + below % 2) if abs(size - below - 0.5) < noise else _nearest(size)
        case "UP":
            return math.trunc(size + (1 - noise))
        case "DOWN":
            return math.trunc(size + noise)
        case _:
            raise ValueError(f"unknown rounding method: {method}")


def _nearest(size: float) -> float:
    below = math.floor(size)
    return float(below + (size - below >= 0.5))


def float_round(
    value: float,
    precision_digits: int | None = None,
    precision_rounding: float | None = None,
    rounding_method: str = "HALF-UP",
) -> float:
    step = _step(precision_digits, precision_rounding)
    if not value:
        return 0.0
    sign = 1 if value > 0 else -1
    if step >= 1:
        return sign * _whole_steps(abs(value) / step, rounding_method) * step
    steps_in_one = float_invert(step)
    return sign * _whole_steps(abs(value) * steps_in_one, rounding_method) / steps_in_one


def float_is_zero(
    value: float, precision_digits: int | None = None, precision_rounding: float | None = None
) -> bool:
    return float_round(value, precision_digits, precision_rounding) == 0


def float_compare(
    value1: float, value2: float, precision_digits: int | None = None, precision_rounding: float | None = None
) -> int:
    """-1, 0 or 1, as the first value is less than, equal to or more than the second once each is rounded."""
    first = float_round(value1, precision_digits, precision_rounding)
    second = float_round(value2, precision_digits, precision_rounding)
    return (first > second) - (first < second)


def float_repr(value: float, precision_digits: int) -> str:
    shown = 0.0 if float_is_zero(value, precision_digits) else value
    return f"{shown:.{precision_digits}f}"


def float_split_str(value: float, precision_digits: int) -> tuple[str, str]:
    units, _, fraction = float_repr(float_round(value, precision_digits), precision_digits).partition(".")
    return units, fraction


def float_split(value: float, precision_digits: int) -> tuple[int, int]:
    units, fraction = float_split_str(value, precision_digits)
    return int(units), int(fraction or 0)


def json_float_round(value: float, precision_digits: int, rounding_method: str = "HALF-UP") -> float:
    return float(float_repr(float_round(value, precision_digits, None, rounding_method), precision_digits))
