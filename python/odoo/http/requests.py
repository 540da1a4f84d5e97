"""`request`: the visit that is being answered, which a model's method may look at too."""

import json
from base64 import b64decode
from collections.abc import Iterator, MutableMapping
from functools import cached_property
from io import BytesIO
from typing import Any
from urllib.parse import urlsplit, urlunsplit

from werkzeug import wrappers
from werkzeug.datastructures import FileStorage, Pairs
from werkzeug.exceptions import NotFound
from werkzeug.urls import url_encode

from _tyto.bridge import ask
from _tyto.gap import Gap
from odoo.tools import config
from odoo.tools.json import json_default

from .responses import Response


class SessionExpiredException(Exception):
    # The client knows it by its full name.
    __module__ = "odoo.http"


class Session(MutableMapping[str, Any]):
    """What is kept between the requests of one browser. Keys are attributes too, and values must suit JSON."""

    def __init__(self, owner: "Request") -> None:
        vars(self).update(_owner=owner, _kept={}, _of_login={})
        self._read()

    def _read(self) -> None:
        kept, of_login = ask("session")
        vars(self).update(_kept=kept, _of_login={"db": Request.db, **of_login})

    def save(self) -> None:
        ask("keep_session", self._kept)

    touch = save

    def __getitem__(self, key: str) -> Any:
        return self._kept[key] if key in self._kept else self._of_login[key]

    def __setitem__(self, key: str, value: Any) -> None:
        self._kept[key] = json.loads(json.dumps(value, default=json_default))
        self.save()

    def __delitem__(self, key: str) -> None:
        del self._kept[key]
        self.save()

    def __iter__(self) -> Iterator[str]:
        return iter(self._of_login | self._kept)

    def __len__(self) -> int:
        return len(self._of_login | self._kept)

    def __getattr__(self, key: str) -> Any:
        return self.get(key)

    __setattr__ = __setitem__

    def authenticate(self, dbname: str, credential: Any, password: str | None = None) -> Any:
        """Odoo 18 takes a dictionary and gives one. Odoo 17 takes the login and the password, and gives the id."""
        given = credential if password is None else {"login": credential, "password": password}
        ask("log_in", dbname, given["login"], given.get("password"))
        self._read()
        self._owner.update_env(user=self.uid, context=self.context)
        return (
            {"uid": self.uid, "auth_method": "password", "mfa": "default"} if password is None else self.uid
        )

    def logout(self, keep_db: bool = False) -> None:
        ask("log_out")
        self._read()


class Request:
    db: str = config["db_name"]

    def __init__(self, number: int) -> None:
        self.number = number
        self.env: Any = ask("visitor_env")
        self.params: dict[str, Any] = {}
        # Headers that are put here are added to whatever the route answers.
        self.future_response = Response(content_type="unset")
        self.future_response.headers.remove("Content-Type")

    @cached_property
    def httprequest(self) -> wrappers.Request:
        sent = ask("http_request")
        fields = [(name, value) for name, value in sent["form"] if isinstance(value, str)]
        files = [
            (name, FileStorage(BytesIO(b64decode(value["base64"])), value["name"], name, value["type"]))
            for name, value in sent["form"]
            if not isinstance(value, str)
        ]
        return wrappers.Request(
            sent["method"], sent["url"], sent["headers"], b64decode(sent["body"]), fields, files
        )

    @cached_property
    def session(self) -> Session:
        return Session(self)

    @property
    def cookies(self) -> Any:
        return self.httprequest.cookies

    @property
    def uid(self) -> int:
        return self.env.uid

    @property
    def context(self) -> Any:
        return self.env.context

    @property
    def cr(self) -> Any:
        return self.env.cr

    @property
    def registry(self) -> Any:
        return self.env.registry

    _cr = cr
    _uid = uid
    _context = context

    def __getattr__(self, name: str) -> Any:
        if name in ("website", "lang", "geoip", "dispatcher", "best_lang"):
            raise Gap(f"request.{name}")
        raise AttributeError(f"'Request' object has no attribute {name!r}")

    def update_env(self, user: Any = None, context: Any = None, su: bool | None = None) -> None:
        self.env = self.env(user=user, context=context, su=su)

    def update_context(self, **overrides: Any) -> None:
        self.update_env(context={**self.env.context, **overrides})

    def csrf_token(self, time_limit: int | None = None) -> str:
        """Tyto's pages have no token: the dev server refuses requests from other sites by their origin."""
        return ""

    def validate_csrf(self, csrf: str | None) -> bool:
        return csrf is not None

    def get_http_params(self) -> dict[str, Any]:
        return {**self.httprequest.args, **self.httprequest.form, **self.httprequest.files}

    def get_json_data(self) -> Any:
        return json.loads(self.httprequest.data)

    def make_response(
        self, data: Any, headers: Pairs = None, cookies: dict[str, str] | None = None, status: int = 200
    ) -> Response:
        response = Response(data, status, headers)
        for name, value in (cookies or {}).items():
            response.set_cookie(name, value)
        return response

    def make_json_response(
        self, data: Any, headers: Pairs = None, cookies: dict[str, str] | None = None, status: int = 200
    ) -> Response:
        headers = wrappers.Headers(headers)
        headers.setdefault("Content-Type", "application/json; charset=utf-8")
        return self.make_response(
            json.dumps(data, ensure_ascii=False, default=json_default), headers, cookies, status
        )

    def not_found(self, description: str | None = None) -> NotFound:
        return NotFound(description)

    def redirect(self, location: object, code: int = 303, local: bool = True) -> wrappers.Response:
        """With `local`, the address loses its host, so that a visitor's input cannot lead to another site."""
        address = str(location)
        if local:
            address = "/" + urlunsplit(("", "", *urlsplit(address)[2:])).lstrip("/\\")
        return wrappers.redirect(address, code, Response)

    def redirect_query(
        self, location: str, query: Pairs = None, code: int = 303, local: bool = True
    ) -> wrappers.Response:
        separator = "&" if "?" in location else "?"
        return self.redirect(f"{location}{separator}{url_encode(query)}" if query else location, code, local)

    def render(self, template: str, qcontext: Any = None, lazy: bool = True, **kwargs: Any) -> Response | str:
        response = Response(template=template, qcontext=qcontext, **kwargs)
        # Made at once even when lazy, so that a gap names the controller's line.
        page = response.render()
        return response if lazy else page


class _CurrentRequest:
    """Stands for the request of the moment, and is false when there is none, as in an install or a test."""

    _latest: Request | None = None

    def _get_current_object(self) -> Request:
        number = ask("visit_number")
        if number is None:
            raise RuntimeError("There is no request here: this code was not called by a browser.")
        if _CurrentRequest._latest is None or _CurrentRequest._latest.number != number:
            _CurrentRequest._latest = Request(number)
        return _CurrentRequest._latest

    def __bool__(self) -> bool:
        return ask("visit_number") is not None

    def __getattr__(self, name: str) -> Any:
        # `mock.patch` probes what it replaces for such marks.
        if name.startswith(("__", "_is_")):
            raise AttributeError(name)
        return getattr(self._get_current_object(), name)

    def __setattr__(self, name: str, value: Any) -> None:
        setattr(self._get_current_object(), name, value)


request: Any = _CurrentRequest()
