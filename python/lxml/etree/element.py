from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Self, cast
from xml.etree import ElementPath

from _tyto.bridge import peek

from .writing import markup_of


class _Element:
    """As in lxml, an element has one parent, so adding it to another moves it, with the text that follows it."""

    def __init__(self, tag: Any, attrib: Mapping[str, str] | None = None) -> None:
        self.tag = tag
        self.attrib: dict[str, str] = {}
        self.text: str | None = None
        self.tail: str | None = None
        self.sourceline: int | None = None
        self._parent: _Element | None = None
        self._children: list[_Element] = []
        for name, value in (attrib or {}).items():
            self.set(name, value)

    def __repr__(self) -> str:
        return f"<Element {self.tag} at {id(self):#x}>"

    def __wire__(self) -> str:
        return markup_of(self)

    def __deepcopy__(self, memo: object = None) -> Self:
        twin = type(self)(self.tag, self.attrib)
        twin.text = self.text
        twin.tail = self.tail
        twin.extend(child.__deepcopy__() for child in self)
        return twin

    __copy__ = __deepcopy__

    def get(self, name: str, default: Any = None) -> Any:
        return self.attrib.get(name, default)

    def set(self, name: str, value: object) -> None:
        if not isinstance(value, str | bytes):
            raise TypeError(f"An attribute's value is a string, not {type(value).__name__}.")
        self.attrib[name] = value if isinstance(value, str) else value.decode()

    def keys(self) -> list[str]:
        return list(self.attrib)

    def values(self) -> list[str]:
        return list(self.attrib.values())

    def items(self) -> list[tuple[str, str]]:
        return list(self.attrib.items())

    def __len__(self) -> int:
        return len(self._children)

    def __iter__(self) -> Iterator["_Element"]:
        return iter(self._children[:])

    def __getitem__(self, place: Any) -> Any:
        return cast(Any, self._children[place])

    def __setitem__(self, place: Any, given: Any) -> None:
        children = self._children[:]
        children[place] = given
        del self[:]
        self.extend(children)

    def __delitem__(self, place: int | slice) -> None:
        for child in self._children[place] if isinstance(place, slice) else [self._children[place]]:
            self.remove(child)

    def index(self, child: "_Element") -> int:
        return self._children.index(child)

    def remove(self, child: "_Element") -> None:
        self._children.remove(child)
        child._parent = None

    def insert(self, place: int, child: "_Element") -> None:
        following = [other for other in self._children[place:] if other is not child]
        if child._parent is not None:
            child._parent.remove(child)
        self._children.insert(len(self._children) - len(following), child)
        child._parent = self

    def append(self, child: "_Element") -> None:
        self.insert(len(self._children), child)

    def extend(self, children: Iterable["_Element"]) -> None:
        for child in list(children):
            self.append(child)

    def replace(self, old: "_Element", new: "_Element") -> None:
        self.insert(self.index(old), new)
        self.remove(old)

    def clear(self, keep_tail: bool = False) -> None:
        del self[:]
        self.attrib.clear()
        self.text = None
        self.tail = self.tail if keep_tail else None

    def _add_beside(self, sibling: "_Element", offset: int) -> None:
        if self._parent is None:
            raise TypeError("The root of a document can have no element beside it.")
        self._parent.insert(self._parent.index(self) + offset, sibling)

    def addprevious(self, sibling: "_Element") -> None:
        self._add_beside(sibling, 0)

    def addnext(self, sibling: "_Element") -> None:
        self._add_beside(sibling, 1)

    def getparent(self) -> "_Element | None":
        return self._parent

    def getchildren(self) -> list["_Element"]:
        return self._children[:]

    def getnext(self) -> "_Element | None":
        return next(self.itersiblings(), None)

    def getprevious(self) -> "_Element | None":
        return next(self.itersiblings(preceding=True), None)

    def getroottree(self) -> "ElementTree":
        return ElementTree([self, *self.iterancestors()][-1])

    def _in_order(self) -> Iterator["_Element"]:
        yield self
        for child in self:
            yield from child._in_order()

    def iter(self, *tags: Any, tag: Any = None) -> Iterator["_Element"]:
        return _with_tag(list(self._in_order()), *tags, tag)

    def iterdescendants(self, *tags: Any, tag: Any = None) -> Iterator["_Element"]:
        return _with_tag(list(self._in_order())[1:], *tags, tag)

    def iterchildren(self, *tags: Any, tag: Any = None, reversed: bool = False) -> Iterator["_Element"]:
        return _with_tag(self._children[:: -1 if reversed else 1], *tags, tag)

    def iterancestors(self, *tags: Any, tag: Any = None) -> Iterator["_Element"]:
        above = [] if self._parent is None else [self._parent, *self._parent.iterancestors()]
        return _with_tag(above, *tags, tag)

    def itersiblings(self, *tags: Any, tag: Any = None, preceding: bool = False) -> Iterator["_Element"]:
        siblings = [self] if self._parent is None else self._parent._children
        place = siblings.index(self)
        return _with_tag(siblings[:place][::-1] if preceding else siblings[place + 1 :], *tags, tag)

    def itertext(self) -> Iterator[str]:
        yield from filter(None, [self.text])
        for child in self:
            yield from child.itertext()
            yield from filter(None, [child.tail])

    def iterfind(self, path: str) -> Iterator["_Element"]:
        return cast(Any, ElementPath).iterfind(self, path)

    def findall(self, path: str) -> list["_Element"]:
        return list(self.iterfind(path))

    def find(self, path: str) -> "_Element | None":
        return next(self.iterfind(path), None)

    def findtext(self, path: str, default: Any = None) -> Any:
        found = self.find(path)
        return default if found is None else found.text or ""

    def xpath(self, expression: str, /, **variables: object) -> Any:
        root = self.getroottree().getroot()
        nodes = list(root._in_order())
        result: Any = peek("xpath", markup_of(root), nodes.index(self), expression, variables)
        if result.__class__ is list:
            return [nodes[item] if isinstance(item, int) else item for item in result]
        return float(result) if result.__class__ is int else result


class _Comment(_Element):
    pass


def _with_tag(elements: Iterable[_Element], *tags: Any) -> Iterator[_Element]:
    """A tag may also be `*`, `Element` for all but comments, or `Comment`."""
    wanted = [
        tag for given in tags if given is not None for tag in (given if given.__class__ is tuple else [given])
    ]
    takes_any = "*" in wanted or Element in wanted
    return (
        one for one in elements if not wanted or one.tag in wanted or (takes_any and isinstance(one.tag, str))
    )


def Element(_tag: str, attrib: Mapping[str, str] | None = None, nsmap: Any = None, **more: str) -> _Element:
    prefixes: dict[str | None, str] = nsmap or {}
    declared = {f"xmlns:{prefix}" if prefix else "xmlns": address for prefix, address in prefixes.items()}
    return _Element(_tag, {**declared, **(attrib or {}), **more})


def SubElement(
    _parent: _Element, _tag: str, attrib: Mapping[str, str] | None = None, **more: Any
) -> _Element:
    element = Element(_tag, attrib, **more)
    _parent.append(element)
    return element


def Comment(text: str | None = None) -> _Comment:
    comment = _Comment(Comment)
    comment.text = text
    return comment


def iselement(candidate: object) -> bool:
    return isinstance(candidate, _Element)


class ElementTree:
    def __init__(self, element: _Element) -> None:
        self._root = element
        self.xpath = element.xpath
        self.find = element.find
        self.findall = element.findall
        self.iter = element.iter

    def getroot(self) -> _Element:
        return self._root
