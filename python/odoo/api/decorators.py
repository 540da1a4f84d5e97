"""Most of these only leave a mark on the method, which `_tyto/declarations.py` reads."""

from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any

type Method = Callable[..., Any]


class _Mark:
    def __init__(self, **marks: object) -> None:
        self._marks = marks

    def __call__[F: Method](self, method: F) -> F:
        vars(method).update(self._marks)
        return method


def _names_or_function(names: tuple[Any, ...]) -> object:
    return names[0] if names and callable(names[0]) else names


def depends(*paths: Any) -> _Mark:
    if any(isinstance(path, str) and "id" in path.split(".") for path in paths):
        raise NotImplementedError("A compute cannot depend on 'id', which never changes.")
    return _Mark(_depends=_names_or_function(paths))


def depends_context(*keys: str) -> _Mark:
    """The engine keeps a computed value for one user and one context only, so this needs no work."""
    return _Mark(_depends_context=keys)


def constrains(*names: Any) -> _Mark:
    return _Mark(_constrains=_names_or_function(names))


def onchange(*names: str) -> _Mark:
    return _Mark(_onchange=names)


def ondelete(*, at_uninstall: bool) -> _Mark:
    return _Mark(_ondelete=at_uninstall)


def returns(model: str | None, downgrade: Method | None = None, upgrade: Method | None = None) -> _Mark:
    """`downgrade` turns the records that the method gives into what a caller outside Python gets."""
    is_simple = downgrade is not None and downgrade.__code__.co_argcount == 1
    return _Mark(_downgrade=downgrade if is_simple else None)


def propagate[F: Method](overridden: Method | None, method: F) -> F:
    """Gives a patch the `@api.returns` of the method that it replaces."""
    return _Mark(_downgrade=getattr(overridden, "_downgrade", None))(method)


autovacuum = _Mark(_autovacuum=True)
readonly = _Mark(_readonly=True)
private = _Mark(_api_private=True)


def model[F: Method](method: F) -> F:
    """A call from outside brings no ids. On `create` it also means that the method takes one record's values."""
    if method.__name__ == "create":
        return model_create_single(method)  # pyright: ignore[reportReturnType]
    return _Mark(_api="model")(method)


def model_create_multi(method: Method) -> Method:
    @wraps(method)
    def create(self: Any, vals_list: Any, *args: Any, **kwargs: Any) -> Any:
        return method(self, [vals_list] if isinstance(vals_list, Mapping) else vals_list, *args, **kwargs)

    return _Mark(_api="model_create")(create)


def model_create_single(method: Method) -> Method:
    @wraps(method)
    def create(self: Any, vals_list: Any) -> Any:
        if isinstance(vals_list, Mapping):
            return method(self, vals_list)
        return self.browse().concat(*(method(self, values) for values in vals_list))

    return _Mark(_api="model_create")(create)
