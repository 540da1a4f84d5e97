"""What Python sees of Tyto's `mail`. Its models do their work in `addons/mail/mocks/`; this adds Python's types."""

from collections.abc import Sequence
from typing import Any

from markupsafe import escape

from odoo import api, models


def _id_of(message: Any) -> int:
    return message.id


class Thread(models.AbstractModel):
    _inherit = ["mail.thread"]

    @api.returns("mail.message", _id_of)
    def message_post(
        self,
        *,
        body: object = "",
        body_is_html: bool = False,
        attachments: Sequence[Sequence[Any]] | None = None,
        attachment_ids: Sequence[int] | None = None,
        **kwargs: Any,
    ) -> Any:
        """A body that is not `Markup` is text. `attachments` are pairs of a name and a content."""
        owner = {"res_model": self._name, "res_id": self.ensure_one().id}
        files = [owner | {"name": name, "raw": content} for name, content, *_ in attachments or ()]
        file_ids = [*(attachment_ids or ()), *self.env["ir.attachment"].sudo().create(files).ids]
        html = body if body_is_html else escape(body or "")
        return self.env["mail.message"].browse(
            self._engine("message_post", body=html, attachment_ids=file_ids, **kwargs)
        )

    def _message_log(self, **kwargs: Any) -> Any:
        """A note that no override of `message_post` hears."""
        return Thread.message_post(self, **kwargs)
