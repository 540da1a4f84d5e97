"""Asking what a user may do, and keeping a record's relations within its company."""

from collections.abc import Callable, Iterable
from typing import Any, Self

from _tyto.bridge import peek

from ..exceptions import AccessError, UserError
from ..fields import Field
from .writing import Writing

_MAX_LISTED = 5


def to_company_ids(companies: Any) -> list[Any]:
    if hasattr(companies, "_ids"):
        return companies.ids
    return [companies] if isinstance(companies, int) else list(companies)


def check_company_domain_parent_of(self: Any, companies: Any) -> list[Any]:
    """A `_check_company_domain` for a model whose records also serve their company's branches."""
    found = self.env["res.company"].sudo().browse([id for id in to_company_ids(companies or ()) if id])
    while found.parent_id - found:
        found |= found.parent_id
    return [("company_id", "in", [*found.ids, False])]


class Security(Writing):
    def _check_access(self, operation: str) -> tuple[Self, Callable[[], Exception]] | None:
        """The records that are refused, and what makes the error. A model overrides this to refuse more."""
        refusal = peek("refusal", self.browse([id for id in self._ids if id]), operation)
        if not refusal:
            return None
        return self.browse(refusal["ids"]) or self, lambda: AccessError(refusal["message"])

    def check_access(self, operation: str) -> None:
        refusal = None if self.env.su else self._check_access(operation)
        if refusal:
            raise refusal[1]()

    def has_access(self, operation: str) -> bool:
        return self.env.su or not self._check_access(operation)

    def _filtered_access(self, operation: str) -> Self:
        refusal = None if self.env.su or not self else self._check_access(operation)
        return self - refusal[0] if refusal else self

    _filter_access_rules = _filter_access_rules_python = _filtered_access

    def _check_company_domain(self, companies: Any) -> list[Any]:
        """The records of this model that those of `companies` may refer to."""
        if not companies:
            return [("company_id", "=", False)]
        return [("company_id", "in", [*to_company_ids(companies), False])]

    def _companies_for(self, field: Field) -> Any:
        if field.company_dependent:
            return self.env.company
        if self._name == "res.company":
            return self
        return next((self[name] for name in ("company_id", "company_ids") if name in self._fields), None)

    def _foreign_records(self, field: Field) -> Any:
        """What one record's field leads to and should not."""
        companies = self._companies_for(field)
        targets = self[field.name].with_context(active_test=False)
        domain: list[Any] = (
            targets._check_company_domain(companies) if targets and companies is not None else []
        )
        # A model that Tyto only sketches may have no company here.
        if not domain or (targets._is_sketch and "company_id" not in targets._fields):
            return None
        return targets - targets.filtered_domain(domain)

    def _check_company(self, fnames: Iterable[str] | None = None) -> None:
        names = set(self._fields if fnames is None else fnames)
        checks_all = bool(names & {"company_id", "company_ids"})
        fields = [
            one for one in self._fields.values() if one.check_company and (checks_all or one.name in names)
        ]
        faults = [
            self.env._(
                "- %(field)s (%(name)s) of “%(record)s” is %(targets)s, which belongs to another company.",
                field=field.string,
                name=field.name,
                record=record.display_name,
                targets=", ".join(f"“{target.display_name}”" for target in foreign),
            )
            for record in self.sudo()
            for field in fields
            if field.relational and (foreign := record._foreign_records(field))
        ]
        if faults:
            raise UserError(
                "\n".join([self.env._("Incompatible companies on records:"), *faults[:_MAX_LISTED]])
            )
