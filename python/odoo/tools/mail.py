"""E-mail addresses, and the name under which Odoo offers the helpers of `html_text.py`."""

import base64
import random
import re
import time
from typing import Literal
from urllib.parse import urlparse

from .html_text import (
    append_content_to_html,
    html2plaintext,
    html_keep_url,
    html_sanitize,
    html_to_inner_content,
    is_html_empty,
    plaintext2html,
)

__all__ = [
    "append_content_to_html",
    "email_domain_extract",
    "email_domain_normalize",
    "email_escape_char",
    "email_normalize",
    "email_normalize_all",
    "email_re",
    "email_split",
    "email_split_and_format",
    "email_split_tuples",
    "formataddr",
    "generate_tracking_message_id",
    "html2plaintext",
    "html_keep_url",
    "html_sanitize",
    "html_to_inner_content",
    "is_html_empty",
    "parse_contact_from_email",
    "plaintext2html",
    "single_email_re",
    "url_domain_extract",
]

_ADDRESS = r"[\w.%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,63}"
email_re = re.compile(f"({_ADDRESS})", re.ASCII)
single_email_re = re.compile(f"^{_ADDRESS}$", re.ASCII)

# One entry of a list: quotes, angle brackets and parentheses may hold the commas that otherwise end it.
_ENTRY = r'(?:"(?:\\.|[^"\\])*"|<[^<>]*>|\([^()]*\)|[^,;])+'
_BARE_ADDRESS = r'[^\s<>()",;:]+@[^\s<>()",;:]+'


def _unquoted(name: str) -> str:
    return re.sub(r'\\(.)|["()]', lambda found: found[1] or "", " ".join(name.split())).strip("<> ")


def email_split_tuples(text: str | None) -> list[tuple[str, str]]:
    """The name and the address of everyone in a text such as `Ann <ann@example.com>, bob@example.com`."""
    people: list[tuple[str, str]] = []
    for entry in re.findall(_ENTRY, text or ""):
        if bracketed := re.search(r"<\s*([^<>]*@[^<>]*?)\s*>", entry):
            people.append((_unquoted(entry[: bracketed.start()]), bracketed[1]))
        elif addresses := re.findall(_BARE_ADDRESS, entry):
            name = _unquoted(re.sub(_BARE_ADDRESS, "", entry))
            people += [(name, address) for address in addresses]
    return people


def email_split(text: str | None) -> list[str]:
    return [address for _, address in email_split_tuples(text)]


def email_split_and_format(text: str | None) -> list[str]:
    return [formataddr(person) for person in email_split_tuples(text)]


def email_normalize_all(text: str | None) -> list[str]:
    """Each address in lower case. A mailbox's name outside ASCII keeps its case, which may matter."""
    parts = (address.rpartition("@") for address in email_split(text))
    return [f"{box.lower() if box.isascii() else box}@{domain.lower()}" for box, _, domain in parts]


def email_normalize(text: str | None, strict: bool = True) -> str | Literal[False]:
    addresses = email_normalize_all(text)
    return addresses[0] if len(addresses) == 1 or (addresses and not strict) else False


def email_domain_extract(email: str | None) -> str | Literal[False]:
    address = email_normalize(email)
    return address.rpartition("@")[2] if address else False


def email_domain_normalize(domain: str | None) -> str | Literal[False]:
    return domain.lower() if domain and "@" not in domain else False


def url_domain_extract(url: str) -> str | Literal[False]:
    labels = (urlparse(url).hostname or "").split(".")
    return ".".join(labels[-2:]) if len(labels) > 1 else False


def email_escape_char(email_address: str) -> str:
    return re.sub(r"[\\%_]", r"\\\g<0>", email_address)


def formataddr(pair: tuple[str | None, str], charset: str = "utf-8") -> str:
    name, address = pair
    if charset == "ascii" and not address.isascii():
        box, _, domain = address.rpartition("@")
        address = f"{box}@{domain.encode('idna').decode()}"
    if not name:
        return address
    if charset == "ascii" and not name.isascii():
        return f"=?utf-8?b?{base64.b64encode(name.encode()).decode()}?= <{address}>"
    escaped = re.sub(r'[\\"]', r"\\\g<0>", name)
    return f'"{escaped}" <{address}>'


def parse_contact_from_email(text: str | None) -> tuple[str, str]:
    people = email_split_tuples(text)
    if not people:
        return (text if text and text.strip() else ""), ""
    name, address = people[0]
    return name, email_normalize(address) or address


def generate_tracking_message_id(res_id: object) -> str:
    return f"<{random.randrange(10**15):015}.{time.time():.15f}-openerp-{res_id}@localhost>"
