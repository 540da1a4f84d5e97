"""What a controller answers with."""

import base64
import mimetypes
import traceback
from pathlib import Path
from typing import Any, Self
from urllib.parse import quote

from werkzeug import wrappers
from werkzeug.exceptions import HTTPException

from _tyto.bridge import ask
from _tyto.gap import Gap
from odoo.tools.files import file_path


class Response(wrappers.Response):
    """With a `template`, the page is made last of all, so that an override may still change it."""

    default_mimetype = "text/html"

    def __init__(self, *args: Any, template: str | None = None, qcontext: Any = None, **kwargs: Any) -> None:
        kwargs.pop("uid", None)
        super().__init__(*args, **kwargs)
        self.template = template
        self.qcontext: dict[str, Any] = qcontext or {}

    @property
    def is_qweb(self) -> bool:
        return self.template is not None

    def render(self) -> str:
        page = ask("template_page", self.template)
        if page is None:
            raise Gap(f"server-side QWeb for {self.template}")
        return page

    def flatten(self) -> None:
        if self.template:
            self.set_data(self.render())
            self.template = None


class BuiltInResponse(Response):
    """What one of Tyto's own routes answered. Its status and headers may be changed, but its body is not here."""

    def get_data(self, as_text: bool = False) -> Any:
        raise Gap("the body of a built-in route's response")


def as_response(result: Any) -> wrappers.Response:
    if isinstance(result, HTTPException):
        raise result
    if isinstance(result, wrappers.Response):
        return result
    if result is None or isinstance(result, str | bytes):
        return Response(result)
    raise TypeError(f"An http route gives a response, a text, bytes or None, and this gave {result!r}.")


def content_disposition(filename: str, disposition_type: str = "attachment") -> str:
    return f"{disposition_type}; filename*=UTF-8''{quote(filename, safe='')}"


def serialize_exception(exception: BaseException) -> dict[str, Any]:
    kind = type(exception)
    return {
        "name": f"{kind.__module__}.{kind.__name__}",
        "message": str(exception),
        "arguments": exception.args,
        "context": getattr(exception, "context", {}),
        "debug": "".join(traceback.format_exception(exception)),
    }


class Stream:
    """A file to send, from bytes or from an addon's folder."""

    def __init__(
        self, *, data: bytes = b"", mimetype: str | None = None, download_name: str = "", **settings: Any
    ) -> None:
        self.data = Path(settings["path"]).read_bytes() if settings.get("type") == "path" else data
        self.mimetype = mimetype
        self.download_name = download_name
        self.as_attachment: bool = settings.get("as_attachment", False)

    @classmethod
    def from_path(cls, path: str, filter_ext: tuple[str, ...] = ("",), public: bool = False) -> Self:
        return cls(type="path", path=file_path(path, filter_ext), download_name=Path(path).name)

    @classmethod
    def from_attachment(cls, attachment: Any) -> Self:
        data = base64.b64decode(attachment.datas or b"")
        return cls(data=data, mimetype=attachment.mimetype, download_name=attachment.name)

    @classmethod
    def from_binary_field(cls, record: Any, field_name: str) -> Self:
        return cls(data=base64.b64decode(record[field_name] or b""))

    def read(self) -> bytes:
        return self.data

    def get_response(self, as_attachment: bool | None = None, **settings: Any) -> Response:
        is_download = self.as_attachment if as_attachment is None else as_attachment
        headers = {
            "Content-Disposition": content_disposition(
                self.download_name, "attachment" if is_download else "inline"
            ),
            # An uploaded page must not run as this site.
            "Content-Security-Policy": "default-src 'none'",
            "X-Content-Type-Options": "nosniff",
        }
        mimetype = self.mimetype or mimetypes.guess_type(self.download_name)[0] or "application/octet-stream"
        return Response(self.data, headers=headers, mimetype=mimetype)
