from typing import Any
from urllib.parse import (
    SplitResult,
    parse_qsl,
    quote,
    quote_plus,
    unquote,
    unquote_plus,
    urlencode,
    urljoin,
    urlsplit,
)

from .datastructures import MultiDict, Pairs, pairs_of

url_join = urljoin
url_unquote = unquote
url_unquote_plus = unquote_plus
url_quote_plus = quote_plus


def url_quote(string: object, safe: str = "/:", unsafe: str = "") -> str:
    return quote(string if isinstance(string, bytes) else str(string), "".join(set(safe) - set(unsafe)))


def url_encode(obj: Pairs, sort: bool = False) -> str:
    pairs = [(key, value) for key, value in pairs_of(obj) if value is not None]
    return urlencode(sorted(pairs) if sort else pairs)


def url_decode(s: str | bytes) -> MultiDict:
    return MultiDict(parse_qsl(s.decode() if isinstance(s, bytes) else s, keep_blank_values=True))


def iri_to_uri(iri: str) -> str:
    return quote(iri, "%/:?#[]@!$&'()*+,;=")


class URL(SplitResult):
    @property
    def host(self) -> str | None:
        return self.hostname

    def replace(self, **parts: Any) -> "URL":
        return self._replace(**parts)

    def decode_query(self) -> MultiDict:
        return url_decode(self.query)

    def join(self, other: str) -> "URL":
        return url_parse(urljoin(self.geturl(), other))

    def to_url(self) -> str:
        return self.geturl()

    __str__ = to_url


def url_parse(url: str, scheme: str = "") -> URL:
    return URL(*urlsplit(url, scheme))
