"""Between HTML and plain text."""

import re
from html.parser import HTMLParser

from markupsafe import Markup, escape

from _tyto.bridge import peek
from _tyto.gap import Gap

_URL = r"""(?<!["'])\b(?:https?|ftp)://[^\s<>"']+"""
_EMPTY_TAG = r"</?(?:p|div|section|span|br|b|i|font)\b[^<>]*>"
_ICON = r"""<(?:i|span)\b[^<>]*\bclass\s*=\s*["'][^"']*\b(?:fa|fab|fad|far|oi)\b"""
_EMPHASIS = {"b": "*", "strong": "*", "h3": "*", "h1": "**", "h2": "**", "em": "/"}


def is_html_empty(html_content: str | None) -> bool:
    """Whether it shows nothing, as what an emptied editor leaves: `<p><br></p>`."""
    return not html_content or not (
        re.search(_ICON, html_content) or re.sub(_EMPTY_TAG, "", html_content).strip()
    )


def html_sanitize(src: str | None, silent: bool = True, **options: object) -> str | None:
    """Cleans HTML as an `Html` field does."""
    if stricter := [name for name in ("strip_style", "strip_classes") if options.get(name)]:
        raise Gap(f"html_sanitize({stricter[0]}=True)")
    return src and Markup(peek("sanitize_html", src))


class _TextWriter(HTMLParser):
    def __init__(self, with_references: bool) -> None:
        super().__init__()
        self.text = ""
        self.references: list[str] = []
        self._with_references = with_references
        self._after_link = ""

    def _refer_to(self, address: str | None) -> str:
        if not (address and self._with_references):
            return ""
        self.references.append(address)
        return f" [{len(self.references)}]"

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(attrs)
        if tag == "a":
            self._after_link = self._refer_to(attributes.get("href"))
        if tag == "img" and (mark := self._refer_to(attributes.get("src"))):
            file_name = re.search(r"([^/]+)\.[a-zA-Z]+(?:\?|$)", self.references[-1])
            self.text += f" {file_name[1] if file_name else 'Image'}{mark}"
        self.text += "\n" if tag in ("br", "tr") else _EMPHASIS.get(tag, " ")

    def handle_endtag(self, tag: str) -> None:
        if tag == "a":
            self.text += self._after_link
        if tag != "br":
            self.text += "\n" if tag == "p" else _EMPHASIS.get(tag, " ")

    def handle_data(self, data: str) -> None:
        self.text += data


def html2plaintext(
    html: str | None, body_id: str | None = None, encoding: str = "utf-8", include_references: bool = True
) -> str:
    """The text, with stars for emphasis, and the addresses of links and images as notes at the end."""
    writer = _TextWriter(include_references)
    writer.feed(str(html or ""))
    writer.close()
    lines = [re.sub(" {2}", " ", line).strip() for line in writer.text.splitlines()]
    text = "\n".join(lines).replace("\n\n", "\n").strip()
    notes = [f"[{number}] {address}" for number, address in enumerate(writer.references, 1)]
    return "\n".join([text, "", "", *notes]).strip()


def html_to_inner_content(html: str | None) -> str:
    spaced = re.sub(r"<(?:div|p|br|tr)\b[^>]*>", " ", html or "")
    return Markup(spaced).striptags().strip()


def html_keep_url(text: str) -> str:
    """Makes a link of each address in some HTML."""
    return re.sub(_URL, r'<a href="\g<0>" target="_blank" rel="noreferrer noopener">\g<0></a>', text)


def plaintext2html(text: str, container_tag: str | None = None, with_paragraph: bool = True) -> Markup:
    html = re.sub(r"\r\n?|\n", "<br/>", html_keep_url(str(escape(text))))
    if with_paragraph:
        html = "".join(f"<p>{paragraph}</p>" for paragraph in re.split(r"(?:<br/>\s*){2,}", html))
    return Markup(f"<{container_tag}>{html}</{container_tag}>" if container_tag else html)


def append_content_to_html(
    html: str, content: str, plaintext: bool = True, preserve: bool = False, container_tag: str | None = None
) -> Markup:
    if not plaintext:
        added = re.sub(r"(?i)</?(?:html|body|head|!\s*doctype)[^>]*>", "", content)
    else:
        added = f"<pre>{escape(content)}</pre>" if preserve else plaintext2html(content, container_tag)
    end = re.search(r"(?i)</body>|</html>|\Z", html)
    position = end.start() if end else len(html)
    return Markup(f"{html[:position]}\n{added}\n{html[position:]}")
