import datetime

from _tyto.zones import FoldingZone, known_name

UTC = datetime.UTC


def tzutc() -> datetime.tzinfo:
    return UTC


# The interpreter's own clock is in UTC, as that of an Odoo server is.
tzlocal = tzutc


def tzoffset(name: str | None, offset: float | datetime.timedelta) -> datetime.tzinfo:
    delta = offset if isinstance(offset, datetime.timedelta) else datetime.timedelta(seconds=offset)
    return datetime.timezone(delta, name) if name else datetime.timezone(delta)


def gettz(name: str | None = None) -> datetime.tzinfo | None:
    if not name or name == "UTC":
        return UTC
    known = known_name(name)
    return FoldingZone(known) if known else None
