from collections.abc import Iterable
from typing import Any

from _tyto.bridge import peek

__all__ = ["format_list", "py_to_js_locale"]


def py_to_js_locale(locale: str) -> str:
    """`sr_RS@latin` becomes `sr-Latn-RS`."""
    name, _, script = locale.partition("@")
    language, _, region = name.partition("_")
    return "-".join(filter(None, (language, {"latin": "Latn", "Cyrl": "Cyrl"}.get(script), region)))


def format_list(env: Any, lst: Iterable[Any], style: str = "standard", lang_code: str | None = None) -> str:
    kind, _, width = style.partition("-")
    options = {
        "type": {"standard": "conjunction", "or": "disjunction"}.get(kind, kind),
        "style": width or "long",
    }
    lang = lang_code or (env is not None and env.context.get("lang")) or "en_US"
    return peek("format_list", py_to_js_locale(lang), [str(item) for item in lst], options)
