from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from .etree import Element, _Element


class ElementMaker:
    """`E.div("text", E.b("bold"), title="x")` makes an element with that content."""

    def __call__(self, tag: str, /, *content: Any, **attributes: str) -> _Element:
        element = Element(tag, attributes)
        for part in content:
            if isinstance(part, _Element):
                element.append(part)
            elif isinstance(part, Mapping):
                element.attrib.update(part)  # pyright: ignore[reportUnknownArgumentType]
            elif len(element):
                element[-1].tail = (element[-1].tail or "") + part
            else:
                element.text = (element.text or "") + part
        return element

    def __getattr__(self, tag: str) -> Callable[..., _Element]:
        return partial(self, tag)


E = ElementMaker()
