from http import HTTPStatus
from typing import NoReturn

from markupsafe import Markup

from .wrappers import Response


class HTTPException(Exception):
    """Raised or returned by a controller, it becomes a page with its status."""

    code: int | None = None

    def __init__(self, description: object = None, response: Response | None = None) -> None:
        super().__init__()
        self.description = description or (self.code and f"{HTTPStatus(self.code).description}.")
        self.response = response

    @property
    def name(self) -> str:
        return HTTPStatus(self.code).phrase if self.code else "Unknown Error"

    def get_response(self) -> Response:
        page = Markup(
            "<!doctype html>\n<title>{0.code} {0.name}</title>\n<h1>{0.name}</h1>\n<p>{0.description}</p>\n"
        )
        return self.response or Response(page.format(self), self.code, mimetype="text/html")

    def __str__(self) -> str:
        return f"{self.code} {self.name}: {self.description}"


class BadRequest(HTTPException):
    code = 400


class Unauthorized(HTTPException):
    code = 401


class Forbidden(HTTPException):
    code = 403


class NotFound(HTTPException):
    code = 404


class MethodNotAllowed(HTTPException):
    code = 405


class NotAcceptable(HTTPException):
    code = 406


class Conflict(HTTPException):
    code = 409


class Gone(HTTPException):
    code = 410


class RequestEntityTooLarge(HTTPException):
    code = 413


class UnsupportedMediaType(HTTPException):
    code = 415


class UnprocessableEntity(HTTPException):
    code = 422


class TooManyRequests(HTTPException):
    code = 429


class InternalServerError(HTTPException):
    code = 500


class BadGateway(HTTPException):
    code = 502


class ServiceUnavailable(HTTPException):
    code = 503


def abort(status: int | Response, description: object = None) -> NoReturn:
    if isinstance(status, Response):
        raise HTTPException(response=status)
    for kind in HTTPException.__subclasses__():
        if kind.code == status:
            raise kind(description)
    raise LookupError(f"No exception stands for the status {status}.")
