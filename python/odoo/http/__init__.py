"""Controllers.

`routing.py` makes one table of all the controllers' routes, which `server-mock/python/routes.ts` is told of. For a
request that one of them matches, `dispatch.py` calls the method, and `requests.py` is what that sees as `request`.
"""

from .requests import Request, SessionExpiredException, request
from .responses import Response, Stream, content_disposition, serialize_exception
from .routing import Controller, route

__all__ = [
    "STATIC_CACHE",
    "STATIC_CACHE_LONG",
    "Controller",
    "Request",
    "Response",
    "SessionExpiredException",
    "Stream",
    "content_disposition",
    "db_list",
    "request",
    "route",
    "serialize_exception",
]

STATIC_CACHE = 7 * 24 * 3600
STATIC_CACHE_LONG = 365 * 24 * 3600


def db_list(force: bool = False, host: str | None = None) -> list[str]:
    return [Request.db]
