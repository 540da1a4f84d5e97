"""The parts of psycopg2 that addons import. Nothing here connects to anything: `odoo.sql_db` runs the statements."""

from . import errorcodes, errors, extensions
from .errors import (
    DatabaseError,
    DataError,
    Error,
    IntegrityError,
    InterfaceError,
    InternalError,
    NotSupportedError,
    OperationalError,
    ProgrammingError,
    Warning,
)
from .extensions import Binary

__version__ = "2.9.9"

__all__ = [
    "Binary",
    "DataError",
    "DatabaseError",
    "Error",
    "IntegrityError",
    "InterfaceError",
    "InternalError",
    "NotSupportedError",
    "OperationalError",
    "ProgrammingError",
    "Warning",
    "errorcodes",
    "errors",
    "extensions",
]
