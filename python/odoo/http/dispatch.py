"""Answers one request with a controller's method, for `server-mock/python/routes.ts`."""

from base64 import b64encode
from typing import Any

from werkzeug import wrappers
from werkzeug.exceptions import BadRequest, Forbidden, HTTPException, MethodNotAllowed

from _tyto.bridge import ask
from _tyto.gap import Gap, as_gap
from _tyto.registry import registry
from _tyto.stand_in import MissingBase
from odoo.exceptions import AccessDenied, AccessError, UserError

from .requests import SessionExpiredException, request
from .responses import BuiltInResponse, Response, as_response
from .routing import Route, all_routes

_SAFE_METHODS = ("GET", "HEAD", "OPTIONS", "TRACE")


class _Table:
    """The routes of the addons that are loaded. A controller is made once, so it may keep things between requests."""

    def __init__(self) -> None:
        self.routes = all_routes()
        self._controllers: dict[type, Any] = {}

    def method_of(self, route: Route) -> Any:
        kind = route.controller
        if kind not in self._controllers:
            self._controllers[kind] = object.__new__(kind) if issubclass(kind, MissingBase) else kind()
        return getattr(self._controllers[kind], route.method_name)


def _table() -> _Table:
    if "routes" not in registry.of_this_load:
        registry.of_this_load["routes"] = _Table()
    return registry.of_this_load["routes"]


def describe_routes(env: object) -> list[dict[str, Any]]:
    return [
        {"pattern": route.path.pattern, "type": route.options["type"], "auth": route.options["auth"]}
        for route in _table().routes
    ]


def _allows(route: Route, method: str) -> bool:
    listed = [name.upper() for name in route.options["methods"] or (method,)]
    is_preflight = method == "OPTIONS" and bool(route.options.get("cors"))
    return method in listed or (method == "HEAD" and "GET" in listed) or is_preflight


def _authenticate(auth: str, is_json: bool) -> None:
    if auth == "user":
        # A page of the addon's may be opened before the client has logged in by itself.
        if is_json and not request.session.uid:
            raise SessionExpiredException("Session expired")
    elif auth in ("public", "none"):
        if not request.session.uid:
            request.update_env(user=request.env.ref("base.public_user", raise_if_not_found=False))
    elif auth == "bearer":
        raise Gap('auth="bearer"')
    else:
        getattr(request.env["ir.http"], f"_auth_method_{auth}")()


def _call(route: Route, path: str, params: dict[str, Any]) -> Any:
    _authenticate(route.options["auth"], route.options["type"] == "json")
    request.params = {
        **route.options.get("defaults", {}),
        **params,
        **route.path.values_in(path, request.env),
    }
    try:
        return _table().method_of(route)(**request.params)
    except AttributeError as error:
        if issubclass(route.controller, MissingBase) and str(error).startswith("'super' object"):
            as_gap(error, route.controller.__missing_name__)
        raise


def _answer_http(route: Route, path: str) -> wrappers.Response:
    params = request.get_http_params()
    if (
        route.options["csrf"]
        and request.httprequest.method not in _SAFE_METHODS
        and not request.validate_csrf(params.pop("csrf_token", None))
    ):
        raise BadRequest(
            "Session expired (invalid CSRF token). Send a csrf_token, or give the route csrf=False."
        )
    try:
        return as_response(_call(route, path, params))
    except (AccessError, AccessDenied) as error:
        raise Forbidden(str(error)) from error
    except UserError as error:
        raise BadRequest(str(error)) from error


def _allow_other_sites(route: Route) -> None:
    headers = request.future_response.headers
    headers["Access-Control-Allow-Origin"] = route.options["cors"]
    usual_methods = ["POST"] if route.options["type"] == "json" else ["GET", "POST"]
    headers["Access-Control-Allow-Methods"] = ", ".join(route.options["methods"] or usual_methods)
    if request.httprequest.method == "OPTIONS":
        headers["Access-Control-Allow-Headers"] = request.httprequest.headers.get(
            "Access-Control-Request-Headers", ""
        )


def _described(response: wrappers.Response) -> dict[str, Any]:
    if isinstance(response, Response):
        response.flatten()
    body = None if isinstance(response, BuiltInResponse) else b64encode(response.get_data()).decode()
    return {"response": {"status": response.status_code, "headers": list(response.headers), "body": body}}


def _answer(path: str, json_params: dict[str, Any] | None) -> dict[str, Any]:
    method = request.httprequest.method
    route = next(
        (route for route in _table().routes if route.path.matches(path) and _allows(route, method)), None
    )
    if route is None:
        return _described(MethodNotAllowed().get_response())
    if route.options.get("cors"):
        _allow_other_sites(route)
        if method == "OPTIONS":
            return _described(Response(status=204))
    if route.options["type"] == "json":
        if json_params is None:
            return _described(BadRequest(f"{path} is a json route: POST it a JSON-RPC call.").get_response())
        return {"result": _call(route, path, json_params)}
    mark = ask("savepoint")
    try:
        return _described(_answer_http(route, path))
    except HTTPException as error:
        # `abort(response)` is only a way to answer early. A refusal undoes what was written.
        if error.code is not None:
            ask("roll_back", mark)
        return _described(error.get_response())


def answer_route(env: object, path: str, json_params: dict[str, Any] | None) -> dict[str, Any]:
    answer = _answer(path, json_params)
    request.session.save()
    return {**answer, "headers": list(request.future_response.headers)}


def built_in(**params: Any) -> Any:
    """What Tyto's own route answers to the present request, with these parameters in place of those it had."""
    answer = ask("built_in_route", params)
    return BuiltInResponse(**answer["response"]) if "response" in answer else answer.get("result")
