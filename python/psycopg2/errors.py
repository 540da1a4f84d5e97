"""psycopg2's exceptions. Each code of `errorcodes.py` gives a class, such as `UniqueViolation`."""

from typing import Any

from . import errorcodes


class Diagnostics:
    """The parts of PostgreSQL's report, such as `constraint_name`. One that it did not give is None."""

    def __init__(self, **parts: str | None) -> None:
        vars(self).update(parts)

    def __getattr__(self, name: str) -> Any:
        return None


class Warning(Exception):
    pass


class Error(Exception):
    pgcode: str | None = None

    def __init__(self, *args: object) -> None:
        super().__init__(*args)
        self.pgerror = str(self)
        self.diag = Diagnostics(sqlstate=self.pgcode, message_primary=str(self))


class InterfaceError(Error):
    pass


class DatabaseError(Error):
    pass


class DataError(DatabaseError):
    pass


class IntegrityError(DatabaseError):
    pass


class InternalError(DatabaseError):
    pass


class NotSupportedError(DatabaseError):
    pass


class OperationalError(DatabaseError):
    pass


class ProgrammingError(DatabaseError):
    pass


# A code's first two characters say which family it is of.
_FAMILIES: dict[type[DatabaseError], str] = {
    NotSupportedError: "0A",
    DataError: "22",
    IntegrityError: "23",
    ProgrammingError: "20 21 3D 3F 42 44",
    InternalError: "24 25 2B 2D 2F 38 39 3B F0 P0 XX",
    OperationalError: "08 26 27 28 34 40 53 54 55 57 58",
}


def _family_of(code: str) -> type[DatabaseError]:
    return next((kind for kind, starts in _FAMILIES.items() if code[:2] in starts.split()), DatabaseError)


_BY_CODE: dict[str, type[DatabaseError]] = {
    code: type(name.title().replace("_", ""), (_family_of(code),), {"pgcode": code, "__module__": __name__})
    for name, code in vars(errorcodes).items()
    if name.isupper()
}
globals().update({kind.__name__: kind for kind in _BY_CODE.values()})


def lookup(code: str) -> type[DatabaseError]:
    return _BY_CODE.get(code) or _family_of(code)
