"""Dates and times. The engine holds them as Odoo's strings, and a time is always in UTC."""

from datetime import UTC, date, datetime, time, tzinfo
from typing import TYPE_CHECKING, Any

import pytz

from ..tools import date_utils
from .base import Field

if TYPE_CHECKING:
    from ..models import BaseModel

__all__ = ["Date", "Datetime", "date", "datetime"]


def _in_users_zone(record: "BaseModel", moment: datetime) -> datetime:
    name = record.env.context.get("tz") or record.env.user.tz
    zone: tzinfo = pytz.timezone(name) if name and name in pytz.all_timezones_set else pytz.utc
    return moment.replace(tzinfo=moment.tzinfo or pytz.utc).astimezone(zone)


class _Temporal(Field):
    start_of = staticmethod(date_utils.start_of)
    end_of = staticmethod(date_utils.end_of)
    add = staticmethod(date_utils.add)
    subtract = staticmethod(date_utils.subtract)


class Date(_Temporal):
    type = "date"

    @staticmethod
    def today(*args: object) -> date:
        return date.today()

    @staticmethod
    def context_today(record: "BaseModel", timestamp: datetime | None = None) -> date:
        return _in_users_zone(record, timestamp or datetime.now(UTC)).date()

    @staticmethod
    def to_date(value: Any) -> date | None:
        if not value:
            return None
        if isinstance(value, date):
            return value.date() if isinstance(value, datetime) else value
        return datetime.strptime(value[:10], "%Y-%m-%d").date()

    from_string = to_date

    @staticmethod
    def to_string(value: Any) -> Any:
        return value.strftime("%Y-%m-%d") if value else False

    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        return date.fromisoformat(value[:10]) if value else False

    def convert_to_write(self, value: Any, record: "BaseModel") -> Any:
        return self.to_date(value) or False


class Datetime(_Temporal):
    type = "datetime"

    @staticmethod
    def now(*args: object) -> datetime:
        return datetime.now().replace(microsecond=0)

    @staticmethod
    def today(*args: object) -> datetime:
        return datetime.combine(Datetime.now(), time.min)

    @staticmethod
    def context_timestamp(record: "BaseModel", timestamp: datetime) -> datetime:
        return _in_users_zone(record, timestamp)

    @staticmethod
    def to_datetime(value: Any) -> datetime | None:
        if not value:
            return None
        if isinstance(value, datetime):
            if value.tzinfo:
                raise ValueError(f"A datetime field takes a time in UTC with no zone, and not {value}.")
            return value
        if isinstance(value, date):
            return datetime.combine(value, time.min)
        # The text may end after its day, its hour or its minute.
        return datetime.strptime(value, "%Y-%m-%d %H:%M:%S"[: len(value) - 2])

    from_string = to_datetime

    @staticmethod
    def to_string(value: Any) -> Any:
        return value.strftime("%Y-%m-%d %H:%M:%S") if value else False

    def convert_to_record(self, value: Any, record: "BaseModel") -> Any:
        return datetime.fromisoformat(value) if value else False

    def convert_to_write(self, value: Any, record: "BaseModel") -> Any:
        return self.to_datetime(value) or False
