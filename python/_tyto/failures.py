"""Exceptions on their way to the engine and back. `server-mock/python/exceptions.ts` is the other end."""

from importlib import import_module
from traceback import FrameSummary, StackSummary, TracebackException
from typing import Any

from .gap import as_gap, gap_of

ADDONS_FOLDER = "/addons/"
_OUR_FOLDER = __file__.rpartition("_tyto/")[0]
_MAX_FRAMES = 60

# Those that the engine has been told of. One that it passes on to an outer call is raised there again.
_raised: list[BaseException] = []


def forget_failures() -> None:
    _raised.clear()


def location_in_addon(file: str | None, line: int | None, column: int | None = 1) -> dict[str, object] | None:
    if not file or not file.startswith(ADDONS_FOLDER):
        return None
    return {"file": file.removeprefix(ADDONS_FOLDER), "line": line or 1, "column": column or 1}


def _is_worth_showing(frame: FrameSummary) -> bool:
    return not frame.filename.startswith((_OUR_FOLDER, "<frozen importlib"))


def _without_our_frames(report: TracebackException | None) -> None:
    while report:
        frames = list(filter(_is_worth_showing, report.stack))
        report.stack = StackSummary.from_list(frames[-_MAX_FRAMES:] or report.stack[-3:])
        report = report.__cause__ or report.__context__


def traceback_of(error: BaseException) -> tuple[str, dict[str, object] | None]:
    """The traceback with the addons' frames alone, and the last place in an addon that it passed through."""
    report = TracebackException.from_exception(error)
    _without_our_frames(report)
    places = [
        location_in_addon(frame.filename, frame.lineno, (frame.colno or 0) + 1) for frame in report.stack
    ]
    if isinstance(error, SyntaxError):
        places.append(location_in_addon(error.filename, error.lineno, error.offset))
    text = "".join(report.format()).replace(f'File "{ADDONS_FOLDER}', 'File "')
    return text, next(filter(None, reversed(places)), None)


def _message_of(error: BaseException) -> str:
    if isinstance(error, KeyboardInterrupt):
        return str(error) or "It ran for too long, and was stopped."
    if isinstance(error, MemoryError):
        return "It ran out of memory."
    return error.msg if isinstance(error, SyntaxError) else str(error)


def describe_failure(error: BaseException) -> dict[str, object]:
    ancestors = {kind.__name__ for kind in type(error).__mro__}
    # Odoo shows what PostgreSQL refused as a validation error.
    is_refused_row = "IntegrityError" in ancestors
    own_name = f"{type(error).__module__}.{type(error).__qualname__}"
    traceback, location = traceback_of(error)
    _raised.append(error)
    failure: dict[str, object] = {
        "name": "odoo.exceptions.ValidationError" if is_refused_row else own_name,
        "message": _message_of(error),
        "traceback": traceback,
        "location": location,
        "gap": gap_of(error),
        "handle": len(_raised) - 1,
        "isForUser": is_refused_row
        or bool(ancestors & {"UserError", "RedirectWarning", "HTTPException", "SessionExpiredException"}),
    }
    if "RedirectWarning" in ancestors:
        failure |= {"message": str(error.args[0]), "arguments": error.args}
    return {key: value for key, value in failure.items() if value is not None}


def _class_named(name: str) -> type[BaseException]:
    module, _, short_name = name.rpartition(".")
    try:
        return getattr(import_module(module), short_name)
    except (ImportError, AttributeError):
        return type(short_name, (Exception,), {"__module__": module})


def exception_for(failure: dict[str, Any]) -> BaseException:
    if "handle" in failure:
        return _raised[int(failure["handle"])]
    error = _class_named(failure["name"])(failure["message"])
    if "traceback" in failure:
        error.add_note(failure["traceback"])
    return as_gap(error, failure.get("gap"))
