"""Gathers the routes of all controllers, with their inheritance applied."""

import inspect
import logging
import sys
from collections.abc import Callable, Iterator
from functools import wraps
from typing import Any, NamedTuple

from _tyto.stand_in import ADDONS_FOLDER, MissingBase

from .paths import RoutePath
from .requests import request
from .responses import as_response

_logger = logging.getLogger(__name__)

_USUAL_OPTIONS: dict[str, Any] = {"type": "http", "auth": "user", "methods": None, "csrf": True, "routes": []}


class Controller:
    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.__defining_module__ = sys.modules.get(cls.__module__)

    @property
    def env(self) -> Any:
        return request.env if request else None


def _accepted(method: Callable[..., Any], params: dict[str, Any]) -> dict[str, Any]:
    parameters = inspect.signature(method).parameters
    if any(parameter.kind is parameter.VAR_KEYWORD for parameter in parameters.values()):
        return params
    if ignored := sorted(params.keys() - parameters.keys()):
        _logger.warning("%s takes no %s, which it was called with", method.__qualname__, ", ".join(ignored))
    return {name: value for name, value in params.items() if name in parameters}


def route(
    route: str | list[str] | None = None, **options: Any
) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """An override that gives no path, or leaves out an option, keeps that of the method which it overrides."""
    # Odoo 19 has another name for it.
    if options.get("type") == "jsonrpc":
        options["type"] = "json"
    if options.get("type", "http") not in ("http", "json"):
        raise AssertionError(f"A route's type is http or json, and not {options['type']}.")
    if route:
        options["routes"] = [route] if isinstance(route, str) else list(route)
        # This refuses a bad path at once, on the line that has it.
        for path in options["routes"]:
            RoutePath(path)

    def decorate(method: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(method)
        def routed(self: object, /, *args: Any, **params: Any) -> Any:
            result = method(self, *args, **_accepted(method, params))
            # An override expects a response from `super()`, whatever the method gave.
            return (
                as_response(result) if _options_of(type(self), method.__name__)["type"] == "http" else result
            )

        vars(routed)["original_routing"] = options
        return routed

    return decorate


def _options_of(cls: type, name: str) -> dict[str, Any]:
    options = dict(_USUAL_OPTIONS)
    for base in reversed(cls.__mro__):
        options |= getattr(vars(base).get(name), "original_routing", {})
    return options


class Route(NamedTuple):
    path: RoutePath
    controller: type
    method_name: str
    options: dict[str, Any]


def _is_current(cls: type) -> bool:
    """The classes of an earlier install linger until they are collected, as do those of an addon that failed."""
    addon = ".".join(cls.__module__.split(".")[:3])
    return addon in sys.modules and vars(cls).get("__defining_module__") is sys.modules.get(cls.__module__)


def _is_from_addon(cls: type) -> bool:
    return str(getattr(sys.modules.get(cls.__module__), "__file__", "")).startswith(ADDONS_FOLDER)


def _most_derived(cls: type) -> list[type]:
    children = [child for child in cls.__subclasses__() if _is_current(child)]
    return list(dict.fromkeys(leaf for child in children for leaf in _most_derived(child))) or [cls]


def _controllers() -> Iterator[type]:
    """One class for each family, in which a later extension overrides an earlier one."""
    for root in (*filter(_is_current, Controller.__subclasses__()), *MissingBase.__subclasses__()):
        leaves = _most_derived(root)
        is_routed = any(
            hasattr(member, "original_routing")
            for leaf in leaves
            for member in vars(leaf).values()
            if inspect.isfunction(member)
        )
        if not (issubclass(root, Controller) or is_routed):
            continue
        try:
            # It has no module, and so is not itself taken for an extension.
            yield type(root.__name__, tuple(reversed(leaves)), {"__module__": ""})
        except TypeError as error:
            names = ", ".join(f"{leaf.__module__}.{leaf.__name__}" for leaf in leaves)
            _logger.error("The routes of %s are left out, since those cannot be combined: %s", names, error)


def all_routes() -> list[Route]:
    """The routes in which an addon has a hand, in the order in which to try them."""
    routes: list[Route] = []
    for controller in _controllers():
        for name in sorted(
            {name for base in filter(_is_from_addon, controller.__mro__) for name in vars(base)}
        ):
            options = (
                _options_of(controller, name)
                if inspect.isfunction(inspect.getattr_static(controller, name))
                else _USUAL_OPTIONS
            )
            routes += [Route(RoutePath(path), controller, name, options) for path in options["routes"]]
    return sorted(routes, key=lambda found: found.path.rank)
