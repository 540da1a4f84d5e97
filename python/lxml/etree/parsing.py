from pathlib import Path
from typing import Any
from xml.parsers import expat

from _tyto.gap import Gap

from .element import Comment, ElementTree, _Element


class XMLSyntaxError(SyntaxError):
    pass


class XMLParser:
    def __init__(
        self, *, remove_blank_text: bool = False, remove_comments: bool = False, **options: object
    ) -> None:
        self.recover = bool(options.get("recover"))
        self.remove_blank_text = remove_blank_text
        self.remove_comments = remove_comments


class _TreeBuilder:
    def __init__(self, options: XMLParser) -> None:
        self._options = options
        self._document = _Element("")
        self._open = [self._document]
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._add_text
        self._parser.CommentHandler = self._add_comment

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        # lxml would give such a tag its namespace's address, and code that expects that must not go on.
        if any(name.partition(":")[0] == "xmlns" for name in attributes):
            raise Gap("XML namespaces in lxml")
        element = _Element(tag, attributes)
        element.sourceline = self._parser.CurrentLineNumber
        self._open[-1].append(element)
        self._open.append(element)

    def _end(self, tag: str) -> None:
        element = self._open.pop()
        texts = [element.text, *(child.tail for child in element)]
        if self._options.remove_blank_text and len(element) and not "".join(filter(None, texts)).strip():
            element.text = None
            for child in element:
                child.tail = None

    def _add_text(self, text: str) -> None:
        parent = self._open[-1]
        if len(parent):
            parent[-1].tail = (parent[-1].tail or "") + text
        else:
            parent.text = (parent.text or "") + text

    def _add_comment(self, text: str) -> None:
        if len(self._open) > 1 and not self._options.remove_comments:
            self._open[-1].append(Comment(text))

    def build(self, source: str | bytes) -> _Element:
        try:
            self._parser.Parse(source, True)
        except expat.ExpatError as error:
            if self._options.recover:
                raise Gap("lxml's mending of broken XML") from error
            raise XMLSyntaxError(str(error)) from None
        root: _Element = self._document[0]
        self._document.remove(root)
        return root


def fromstring(text: str | bytes, parser: XMLParser | None = None) -> _Element:
    return _TreeBuilder(parser or XMLParser()).build(text)


XML = fromstring


def parse(source: Any, parser: XMLParser | None = None) -> ElementTree:
    return ElementTree(
        fromstring(source.read() if hasattr(source, "read") else Path(source).read_bytes(), parser)
    )
