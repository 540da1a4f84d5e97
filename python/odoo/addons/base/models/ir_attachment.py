from base64 import b64decode, b64encode
from collections.abc import Mapping, Sequence
from hashlib import sha1
from typing import Any, Self

from odoo import api, models


def _with_datas(values: Mapping[str, Any]) -> dict[str, Any]:
    """The engine keeps a file as base64 alone, where Odoo also takes its bytes as `raw`."""
    converted = dict(values)
    if "raw" in converted:
        raw: Any = converted.pop("raw") or b""
        converted["datas"] = b64encode(raw.encode() if isinstance(raw, str) else raw) or False
    return converted


class Attachment(models.Model):
    _inherit = ["ir.attachment"]

    @property
    def raw(self) -> bytes:
        return b64decode(self.with_context(bin_size=False).datas or b"")

    @raw.setter
    def raw(self, content: bytes) -> None:
        self.write({"raw": content})

    @property
    def checksum(self) -> str:
        return sha1(self.raw).hexdigest()

    @api.model_create_multi
    def create(self, vals_list: Sequence[Mapping[str, Any]]) -> Self:
        return super().create([_with_datas(values) for values in vals_list])

    def write(self, vals: Mapping[str, Any]) -> bool:
        return super().write(_with_datas(vals))
