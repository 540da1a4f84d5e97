from typing import Any


def ensure_db(redirect: str = "/web/database/selector", db: str | None = None) -> None:
    """There is one database, and every request has it."""


def clean_action(action: dict[str, Any], env: Any) -> dict[str, Any]:
    """Gives an action what the client needs of it: a type, and for a window, its views."""
    action.setdefault("type", "ir.actions.act_window_close")
    if action["type"] == "ir.actions.act_window" and not action.get("views"):
        view: Any = action.get("view_id") or False
        modes = action.get("view_mode", "list,form").split(",")
        view_id = view if isinstance(view, int) else view[0]
        action["views"] = [(view_id if len(modes) == 1 else False, mode) for mode in modes]
    return action
