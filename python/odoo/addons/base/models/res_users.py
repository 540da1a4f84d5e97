from typing import Any

from odoo import models


class User(models.Model):
    _inherit = ["res.users"]

    # Addons add to these. Every user may read and write users here, so nothing consults them.
    @property
    def SELF_READABLE_FIELDS(self) -> list[str]:
        return ["name", "login", "email", "lang", "tz", "signature", "company_id", "partner_id"]

    @property
    def SELF_WRITEABLE_FIELDS(self) -> list[str]:
        return ["name", "email", "lang", "tz", "signature", "company_id"]

    def _check_company_domain(self, companies: Any) -> list[Any]:
        """A user may be named by the records of any company that they work in."""
        return [("company_ids", "in", models.to_company_ids(companies))] if companies else []

    def _get_group_ids(self) -> tuple[int, ...]:
        return tuple(self.ensure_one().groups_id.ids)

    def _get_company_ids(self) -> tuple[int, ...]:
        return tuple(self.ensure_one().company_ids.ids)
