"""Elements that know their parent, unlike the standard library's. XPath is the engine's, which has it for views."""

from .element import Comment, Element, ElementTree, SubElement, _Comment, _Element, iselement
from .parsing import XML, XMLParser, XMLSyntaxError, fromstring, parse
from .writing import tostring

ParseError = XMLSyntaxError

__all__ = [
    "XML",
    "Comment",
    "Element",
    "ElementTree",
    "ParseError",
    "SubElement",
    "XMLParser",
    "XMLSyntaxError",
    "_Comment",
    "_Element",
    "fromstring",
    "iselement",
    "parse",
    "tostring",
]
