import json
from datetime import UTC, datetime, timedelta
from functools import cached_property
from http import HTTPStatus
from http.cookies import SimpleCookie
from io import BytesIO
from typing import Any, NamedTuple
from urllib.parse import unquote, urlsplit

from .datastructures import Headers, MultiDict, Pairs
from .urls import iri_to_uri, url_decode


class UserAgent(NamedTuple):
    string: str
    browser: None = None
    platform: None = None

    def __str__(self) -> str:
        return self.string


class Request:
    """What the browser sent. The server has already taken a form apart into its fields and files."""

    # Tyto listens on this machine only.
    remote_addr = "127.0.0.1"

    def __init__(self, method: str, url: str, headers: Pairs, data: bytes, form: Pairs, files: Pairs) -> None:
        parts = urlsplit(url)
        self.method = method
        self.url = url
        self.scheme = parts.scheme
        self.host = parts.netloc
        self.host_url = self.url_root = self.root_url = f"{parts.scheme}://{parts.netloc}/"
        self.base_url = url.partition("?")[0]
        self.path = unquote(parts.path)
        self.full_path = f"{self.path}?{parts.query}"
        self.query_string = parts.query.encode()
        self.args = url_decode(parts.query)
        self.form = MultiDict(form)
        self.files = MultiDict(files)
        self.values = MultiDict([*self.args.items(multi=True), *self.form.items(multi=True)])
        self.data = data
        self.stream = BytesIO(data)
        self.headers = Headers(headers)
        self.referrer = self.headers.get("Referer")
        self.user_agent = UserAgent(self.headers.get("User-Agent", ""))
        self.content_type = self.headers.get("Content-Type")
        self.content_length = self.headers.get("Content-Length", type=int)
        self.mimetype = (self.content_type or "").partition(";")[0].strip().lower()
        self.is_json = self.mimetype.endswith(("/json", "+json", "/json-rpc"))

    @cached_property
    def cookies(self) -> MultiDict:
        pairs = (cookie.strip().partition("=") for cookie in self.headers.get("Cookie", "").split(";"))
        return MultiDict((name, SimpleCookie().value_decode(value)[0]) for name, _, value in pairs if name)

    @cached_property
    def environ(self) -> dict[str, str]:
        return {
            "REQUEST_METHOD": self.method,
            "PATH_INFO": self.path,
            "QUERY_STRING": self.query_string.decode(),
            "REMOTE_ADDR": self.remote_addr,
            "HTTP_HOST": self.host,
            **{f"HTTP_{name.upper().replace('-', '_')}": value for name, value in self.headers},
        }

    def get_data(self, cache: bool = True, as_text: bool = False) -> bytes | str:
        return self.data.decode(errors="replace") if as_text else self.data

    def get_json(self, force: bool = False, silent: bool = False) -> Any:
        from .exceptions import BadRequest

        try:
            if force or self.is_json:
                return json.loads(self.data)
            raise ValueError("its Content-Type is not application/json")
        except ValueError as error:
            if silent:
                return None
            raise BadRequest(f"The request is not JSON: {error}") from error

    @property
    def json(self) -> Any:
        return self.get_json()


def _header(name: str) -> Any:
    def write(response: "Response", value: object) -> None:
        response.headers[name] = value

    return property(lambda response: response.headers.get(name), write)


class Response:
    default_mimetype = "text/plain"
    content_type = _header("Content-Type")
    location = _header("Location")

    def __init__(
        self,
        response: Any = None,
        status: int | str | None = None,
        headers: Pairs = None,
        mimetype: str | None = None,
        content_type: str | None = None,
        direct_passthrough: bool = False,
    ) -> None:
        self.headers = Headers(headers)
        self.status = status or 200
        # A file or a generator is read at once, since the answer leaves in one piece.
        self.stream = BytesIO()
        for piece in [response] if isinstance(response, str | bytes | bytearray) else response or ():
            self.stream.write(piece.encode() if isinstance(piece, str) else piece)
        if content_type:
            self.content_type = content_type
        elif mimetype or not self.content_type:
            self.mimetype = mimetype or self.default_mimetype

    @property
    def status(self) -> str:
        phrase = HTTPStatus(self.status_code).phrase if self.status_code in HTTPStatus else "unknown"
        return f"{self.status_code} {phrase.upper()}"

    @status.setter
    def status(self, status: int | str) -> None:
        self.status_code = int(status.split()[0] if isinstance(status, str) else status)

    @property
    def mimetype(self) -> str:
        return self.headers.get("Content-Type", "").partition(";")[0].strip()

    @mimetype.setter
    def mimetype(self, mimetype: str) -> None:
        is_text = mimetype.startswith("text/") or mimetype.endswith(("/xml", "+xml", "/javascript"))
        self.content_type = f"{mimetype}; charset=utf-8" if is_text else mimetype

    def get_data(self, as_text: bool = False) -> Any:
        return self.stream.getvalue().decode() if as_text else self.stream.getvalue()

    def set_data(self, value: str | bytes) -> None:
        self.stream = BytesIO()
        self.stream.write(value.encode() if isinstance(value, str) else value)

    data = property(lambda self: self.get_data(), set_data)

    @property
    def json(self) -> Any:
        return json.loads(self.get_data())

    def set_cookie(
        self,
        key: str,
        value: str = "",
        max_age: int | timedelta | None = None,
        expires: datetime | float | None = None,
        path: str | None = "/",
        domain: str | None = None,
        secure: bool = False,
        httponly: bool = False,
        samesite: str | None = None,
        cookie_type: str = "required",
    ) -> None:
        if isinstance(expires, int | float):
            expires = datetime.fromtimestamp(expires, UTC) if expires >= 0 else None
        settings = {
            "max-age": int(max_age.total_seconds()) if isinstance(max_age, timedelta) else max_age,
            "expires": expires and f"{expires:%a, %d %b %Y %H:%M:%S} GMT",
            "path": path,
            "domain": domain,
            "secure": secure,
            "httponly": httponly,
            "samesite": samesite,
        }
        cookie = SimpleCookie({key: value})[key]
        cookie.update({name: setting for name, setting in settings.items() if setting is not None})  # pyright: ignore[reportCallIssue, reportArgumentType]
        self.headers.add("Set-Cookie", cookie.OutputString())

    def delete_cookie(self, key: str, path: str | None = "/", domain: str | None = None) -> None:
        self.set_cookie(key, max_age=0, expires=0, path=path, domain=domain)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} [{self.status}]>"


def redirect(location: str, code: int = 302, Response: type[Response] = Response) -> Response:
    return Response(status=code, headers={"Location": iri_to_uri(location)}, mimetype="text/html")
