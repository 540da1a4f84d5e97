import re
import unicodedata
from functools import cached_property

from .wrappers import redirect

__all__ = ["cached_property", "redirect", "secure_filename"]


def secure_filename(filename: str) -> str:
    """A name of ASCII letters, digits, dots, dashes and underscores only, which cannot leave a folder."""
    words = unicodedata.normalize("NFKD", filename).replace("/", " ").split()
    return re.sub(r"[^\w.-]", "", "_".join(words), flags=re.ASCII).strip("._")
