"""The parts of `werkzeug` that controllers use. The server itself is Tyto's, so there is no WSGI here."""

from . import datastructures, exceptions, urls, utils, wrappers
from .wrappers import Request, Response

__all__ = ["Request", "Response", "datastructures", "exceptions", "urls", "utils", "wrappers"]
