"""Older addons import all of the controllers from here."""

from .action import Action
from .binary import Binary
from .dataset import DataSet
from .home import Home
from .report import ReportController
from .session import Session
from .utils import clean_action, ensure_db
from .webclient import WebClient

__all__ = [
    "Action",
    "Binary",
    "DataSet",
    "Home",
    "ReportController",
    "Session",
    "WebClient",
    "clean_action",
    "ensure_db",
]
