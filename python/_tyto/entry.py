"""Where the engine comes in. `Python.run` in `server-mock/python/python.ts` names one of `ANSWERS`."""

from collections.abc import Callable
from importlib import import_module
from typing import Any

from odoo.http import dispatch
from odoo.sql_db import cursor

from . import bridge, compiled, hooks, loader, log
from .failures import describe_failure, forget_failures
from .install_hooks import run_manifest_hook
from .registry import registry
from .server_actions import run_code
from .wire import decode, encode

log.install()
compiled.install()


def _of_testing(name: str) -> Callable[..., object]:
    """Only `tyto test` needs that module, and so only it imports it."""
    return lambda *arguments: getattr(import_module("_tyto.testing"), name)(*arguments)


# Each is given the environment, and then the arguments of `run`.
ANSWERS: dict[str, Callable[..., object]] = {
    "load": loader.load,
    "remove_added_classes": loader.remove_added_classes,
    "call": hooks.call,
    "compute": hooks.compute,
    "hook": hooks.run_if_installed,
    "constraint": hooks.constraint,
    "onchange": hooks.onchange,
    "argument": hooks.argument,
    "table_query": hooks.table_query,
    "manifest_hook": run_manifest_hook,
    "server_action": run_code,
    "describe_routes": dispatch.describe_routes,
    "answer_route": dispatch.answer_route,
    **{name: _of_testing(name) for name in ("find_tests", "set_up_tests", "run_test", "tear_down_tests")},
}


def _reply(message: str, is_outermost: bool) -> dict[str, Any]:
    (engine, schema_version, installing), question = decode(message)
    # Records cannot be made of the question until the registry is that of the engine's present stage.
    if not registry.follow(engine, schema_version, installing) and not question.startswith('["load"'):
        return {"isUnloaded": True}
    name, env, arguments = decode(question)
    result = ANSWERS[name](env, *arguments)
    if name == "load":
        registry.engine = engine
    if is_outermost:
        cursor.run_callbacks()
    return {"result": result}


def answer(message: str, ask: Callable[[str], str]) -> str:
    is_outermost = not bridge.channels
    bridge.channels.append(ask)
    bridge.cache.clear()
    try:
        return encode(_reply(message, is_outermost))
    except BaseException as error:
        return encode({"failure": describe_failure(error)})
    finally:
        bridge.channels.pop()
        bridge.cache.clear()
        if is_outermost:
            bridge.scratch.clear()
            cursor.forget_callbacks()
            forget_failures()
