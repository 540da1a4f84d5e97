"""`@ormcache`: keeps what a model's method gave, until `registry.clear_cache()` or the end of the call."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any

from _tyto.bridge import scratch

__all__ = ["ormcache", "ormcache_context"]


def _kept_results(model: Any) -> dict[object, Any]:
    """Records may be reset or reinstalled between two calls from outside, so nothing is kept beyond one."""
    if "ormcache" not in scratch:
        scratch["ormcache"] = True
        model.pool.clear_cache()
    return model.pool.cached_results


class ormcache:
    """Each argument is a Python expression over the method's parameters, and together they are the key."""

    def __init__(self, *expressions: str, cache: str = "default", skiparg: int | None = None) -> None:
        self.expressions = expressions

    def __call__(self, method: Callable[..., Any]) -> Callable[..., Any]:
        signature = inspect.signature(method)
        key_code = compile(f"[{', '.join(self.expressions)}]", "<ormcache>", "eval")

        @wraps(method)
        def cached(model: Any, /, *args: Any, **kwargs: Any) -> Any:
            call = signature.bind(model, *args, **kwargs)
            call.apply_defaults()
            key = (method, model._name, *eval(key_code, dict(call.arguments)))
            kept = _kept_results(model)
            try:
                if key in kept:
                    return kept[key]
            except TypeError:
                # A list or a dictionary is no key, so the call is not cached.
                return method(model, *args, **kwargs)
            result = kept[key] = method(model, *args, **kwargs)
            return result

        vars(cached)["clear_cache"] = _clear_for
        return cached


def _clear_for(model: Any) -> None:
    model.pool.clear_cache()


class ormcache_context(ormcache):
    def __init__(self, *expressions: str, keys: tuple[str, ...], skiparg: int | None = None) -> None:
        super().__init__(*expressions, *(f"self.env.context.get({key!r})" for key in keys))
