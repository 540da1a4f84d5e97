"""Runs the code of a server action or a scheduled action."""

import base64
import linecache
import logging
from typing import Any

import pytz

from odoo import Command, exceptions, tools
from odoo.api import Environment
from odoo.models import BaseModel

_logger = logging.getLogger("odoo.addons.base.models.ir_actions")


def _log(message: object, level: str = "info") -> None:
    _logger.log(logging.getLevelNamesMapping().get(level.upper(), logging.INFO), "%s", message)


def run_code(env: Environment, records: BaseModel, name: str, code: str) -> object:
    """Gives what the code assigns to `action`."""
    from odoo.tools import safe_eval

    is_active = env.context.get("active_model") == records._name
    names: dict[str, Any] = {
        "env": env,
        "model": records.browse(),
        "records": records or None,
        "record": records.browse(env.context.get("active_id") if is_active else None) or None,
        "uid": env.uid,
        "user": env.user,
        "time": safe_eval.time,
        "datetime": safe_eval.datetime,
        "dateutil": safe_eval.dateutil,
        "timezone": pytz.timezone,
        "float_compare": tools.float_compare,
        "b64encode": base64.b64encode,
        "b64decode": base64.b64decode,
        "Command": Command,
        "UserError": exceptions.UserError,
        "log": _log,
        "_logger": _logger,
    }
    source = code.strip()
    # This lets a traceback show the line of the action that failed.
    linecache.cache[name] = (len(source), None, source.splitlines(keepends=True), name)
    safe_eval.safe_eval(source, names, mode="exec", nocopy=True, filename=name)
    return names.get("action")
