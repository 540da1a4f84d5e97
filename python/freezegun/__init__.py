"""`freeze_time`, for tests. It stops the clock that addons and the `odoo` package read, and the engine's too."""

import datetime as real
import sys
import time
import unittest
from collections.abc import Callable
from contextlib import ExitStack
from functools import wraps
from typing import Any
from unittest.mock import patch

from _tyto.bridge import peek

__all__ = ["freeze_time"]

_DATE, _DATETIME = real.date, real.datetime
_clocks: list["FrozenClock"] = []


class _StandsForItsBase(type):
    """A frozen class makes real dates, and takes real dates for its own, so that only `now` and `today` differ."""

    def __instancecheck__(cls, value: object) -> bool:
        return isinstance(value, cls.__mro__[1])

    def __subclasscheck__(cls, other: type) -> bool:
        return issubclass(other, cls.__mro__[1])

    def __call__(cls, *args: Any, **kwargs: Any) -> Any:
        return cls.__mro__[1](*args, **kwargs)


def _now(zone: real.tzinfo | None = None) -> real.datetime:
    utc = _clocks[-1]().replace(tzinfo=real.UTC) if _clocks else _DATETIME.now(real.UTC)
    return utc.astimezone(zone) if zone else utc.replace(tzinfo=None)


class FakeDate(real.date, metaclass=_StandsForItsBase):
    @classmethod
    def today(cls) -> Any:
        return _now().date()


class FakeDatetime(real.datetime, metaclass=_StandsForItsBase):
    @classmethod
    def now(cls, tz: real.tzinfo | None = None) -> Any:
        return _now(tz)

    @classmethod
    def today(cls) -> Any:
        return _now()

    utcnow = today  # pyright: ignore[reportDeprecated]


def _as_utc(moment: str | real.date | None) -> real.datetime:
    if isinstance(moment, str):
        from dateutil.parser import parse

        moment = parse(moment)
    if moment is None:
        return _now()
    if not isinstance(moment, _DATETIME):
        return _DATETIME(moment.year, moment.month, moment.day)
    return moment.astimezone(real.UTC).replace(tzinfo=None) if moment.tzinfo else moment


def _timestamp() -> float:
    return _now(real.UTC).timestamp()


def _tell_engine() -> None:
    peek("freeze_clock", 1000 * _timestamp() if _clocks else None)


class FrozenClock:
    def __init__(self, moment: real.datetime) -> None:
        self.time_to_freeze = moment

    def __call__(self) -> real.datetime:
        return self.time_to_freeze

    def move_to(self, target_datetime: str | real.date) -> None:
        self.time_to_freeze = _as_utc(target_datetime)
        _tell_engine()

    def tick(self, delta: real.timedelta | float = 1) -> None:
        self.move_to(self() + (delta if isinstance(delta, real.timedelta) else real.timedelta(seconds=delta)))


def _replace_clocks(undoing: ExitStack) -> None:
    strftime = time.strftime

    def frozen_strftime(pattern: str, moment: Any = None) -> str:
        return strftime(pattern, moment or _now().timetuple())

    fakes = {
        id(_DATE): FakeDate,
        id(_DATETIME): FakeDatetime,
        id(time.time): _timestamp,
        id(strftime): frozen_strftime,
    }
    for name, module in list(sys.modules.items()):
        if name in ("datetime", "time") or name.startswith(("odoo", "dateutil")):
            for key, value in list(vars(module).items()):
                if id(value) in fakes:
                    undoing.enter_context(patch.object(module, key, fakes[id(value)]))


class freeze_time:
    """Works on a `with` block, on a function, and on a class of tests."""

    def __init__(self, time_to_freeze: str | real.date | None = None) -> None:
        self._moment = time_to_freeze
        self._undoing: list[ExitStack] = []

    def start(self) -> FrozenClock:
        clock = FrozenClock(_as_utc(self._moment))
        self._undoing.append(ExitStack())
        if not _clocks:
            _replace_clocks(self._undoing[-1])
        _clocks.append(clock)
        _tell_engine()
        return clock

    def stop(self) -> None:
        _clocks.pop()
        self._undoing.pop().close()
        _tell_engine()

    __enter__ = start

    def __exit__(self, *details: object) -> None:
        self.stop()

    def _freeze_class(self, cls: Any) -> Any:
        set_up: Callable[[Any], None] = cls.setUpClass.__func__

        def frozen_set_up(case_class: type[unittest.TestCase]) -> None:
            self.start()
            case_class.addClassCleanup(self.stop)
            set_up(case_class)

        cls.setUpClass = classmethod(frozen_set_up)
        return cls

    def __call__(self, decorated: Any) -> Any:
        if isinstance(decorated, type):
            return self._freeze_class(decorated)

        @wraps(decorated)
        def frozen(*args: Any, **kwargs: Any) -> Any:
            with self:
                return decorated(*args, **kwargs)

        return frozen
