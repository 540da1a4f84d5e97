"""Tells a file's type from its first bytes."""

import mimetypes
import re
from io import BytesIO
from zipfile import BadZipFile, ZipFile

_SIGNATURES = {
    "image/png": rb"\x89PNG\r\n",
    "image/jpeg": rb"\xff\xd8\xff",
    "image/gif": rb"GIF8[79]a",
    "image/webp": rb"(?s)RIFF....WEBP",
    "image/bmp": rb"(?s)BM....\0\0",
    "image/x-icon": rb"\0\0\x01\0",
    "image/svg+xml": rb"(?s)\s*(<\?xml.*?)?(<!.*?)?<svg\b",
    "application/pdf": rb"%PDF",
    "application/zip": rb"PK\x03\x04",
    "application/xml": rb"<\?xml",
}
_OFFICE_FOLDERS = {
    "word": "wordprocessingml.document",
    "xl": "spreadsheetml.sheet",
    "ppt": "presentationml.presentation",
}


def _type_of_archive(data: bytes) -> str:
    """Office documents are archives, known by the files in them."""
    try:
        with ZipFile(BytesIO(data)) as archive:
            if "mimetype" in archive.namelist():
                return archive.read("mimetype").decode("ascii", "replace")
            folders = {name.partition("/")[0] for name in archive.namelist()}
    except BadZipFile:
        return "application/zip"
    for folder, kind in _OFFICE_FOLDERS.items():
        if {folder, "[Content_Types].xml"} <= folders:
            return f"application/vnd.openxmlformats-officedocument.{kind}"
    return "application/zip"


def guess_mimetype(bin_data: bytes, default: str = "application/octet-stream") -> str:
    head = bin_data[:2048]
    for mimetype, signature in _SIGNATURES.items():
        if re.match(signature, head):
            return _type_of_archive(bin_data) if mimetype == "application/zip" else mimetype
    is_text = (
        head
        and not re.search(rb"[\0-\x08\x0e-\x1f]", head)
        and "\ufffd" not in head.decode(errors="replace")[:-3]
    )
    return "text/plain" if is_text else default


def get_extension(filename: str) -> str:
    suffix = filename[filename.rfind(".") :].lower() if "." in filename.lstrip(".") else ""
    return suffix if len(suffix) <= len(".xlsx") or mimetypes.guess_type(filename)[0] else ""
