from copy import deepcopy
from typing import Any

from _tyto.gap import Gap

_IN_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_IN_ATTRIBUTE = _IN_TEXT | str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})
_VOID_IN_HTML = ("area", "base", "br", "col", "hr", "img", "input", "link", "meta")


def _text(text: str | None) -> str:
    return str.translate(text or "", _IN_TEXT)


def markup_of(element: Any, is_html: bool = False) -> str:
    """Without the text that follows the element."""
    if not isinstance(element.tag, str):
        return f"<!--{element.text or ''}-->"
    attributes = "".join(
        f' {name}="{str.translate(value, _IN_ATTRIBUTE)}"' for name, value in element.items()
    )
    start = f"<{element.tag}{attributes}"
    if is_html and element.tag in _VOID_IN_HTML:
        return f"{start}>"
    if element.text is None and not len(element) and not is_html:
        return f"{start}/>"
    inside = "".join(markup_of(child, is_html) + _text(child.tail) for child in element)
    return f"{start}>{_text(element.text)}{inside}</{element.tag}>"


def _indent(element: Any, depth: int) -> None:
    """An element that has text of its own is left as it is, since white space would change that text."""
    if not len(element) or element.text or any(child.tail for child in element):
        return
    element.text = "\n" + "  " * (depth + 1)
    for child in element:
        _indent(child, depth + 1)
        child.tail = element.text
    element[-1].tail = "\n" + "  " * depth


def tostring(
    element: Any,
    *,
    encoding: Any = None,
    method: str = "xml",
    xml_declaration: bool | None = None,
    pretty_print: bool = False,
    with_tail: bool = True,
    **others: object,
) -> Any:
    if others or method not in ("xml", "html", "text"):
        raise Gap(f"lxml.etree.tostring with {', '.join(others) or method}")
    root = element.getroot() if hasattr(element, "getroot") else element
    if pretty_print:
        root = deepcopy(root)
        _indent(root, 0)
    tail = root.tail or "" if with_tail else ""
    text = (
        "".join(root.itertext()) + tail
        if method == "text"
        else markup_of(root, method == "html") + _text(tail)
    )
    if pretty_print:
        text += "\n"
    if encoding in (str, "unicode"):
        return text
    charset: str = encoding or "ASCII"
    is_usual = charset.upper() in ("ASCII", "US-ASCII", "UTF-8", "UTF8")
    if xml_declaration or (xml_declaration is None and not is_usual):
        text = f"<?xml version='1.0' encoding='{charset}'?>\n{text}"
    return text.encode(charset, "xmlcharrefreplace")
