"""The base classes that come with users, a company and a partner ready."""

from typing import Any

from odoo.tests import HttpCase, TransactionCase, new_test_user

DISABLED_MAIL_CONTEXT: dict[str, Any] = dict.fromkeys(
    ("tracking_disable", "mail_create_nolog", "mail_create_nosubscribe", "mail_notrack", "no_reset_password"),
    True,
)


class BaseCommon(TransactionCase):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.env = cls.env(context={**cls.env.context, **cls.default_env_context()})
        if user := cls.setup_independent_user():
            cls.env = cls.env(user=user)
            cls.user = cls.env.user
        if company := cls.setup_independent_company():
            cls.env.user.write({"company_ids": [(6, 0, company.ids)], "company_id": company.id})
        else:
            cls.setup_main_company()
        cls.company = cls.env.company
        cls.currency = cls.company.currency_id
        cls.partner = cls._create_partner()
        for name in ("group_portal", "group_user", "group_system"):
            setattr(cls, name, cls.env.ref(f"base.{name}"))

    @classmethod
    def default_env_context(cls) -> dict[str, Any]:
        return dict(DISABLED_MAIL_CONTEXT)

    @classmethod
    def setup_independent_user(cls) -> Any:
        """A subclass gives a user here, to run as that user."""

    @classmethod
    def setup_independent_company(cls, **values: Any) -> Any:
        """A subclass gives a company here, to run in that company."""

    @classmethod
    def setup_main_company(cls, currency_code: str = "USD") -> None:
        cls._use_currency(currency_code)

    @classmethod
    def setup_other_currency(cls, code: str, rates: Any = (), **values: Any) -> Any:
        currency = cls._enable_currency(code)
        currency.rate_ids.unlink()
        lines = [(0, 0, {"name": day, "rate": rate, "company_id": cls.env.company.id}) for day, rate in rates]
        currency.write({"rate_ids": lines, **values})
        return currency

    @classmethod
    def get_default_groups(cls) -> Any:
        return cls.env["res.users"].new().groups_id._origin

    @classmethod
    def _enable_currency(cls, code: str) -> Any:
        currency = (
            cls.env["res.currency"].with_context(active_test=False).search([("name", "=", code.upper())])
        )
        currency.active = True
        return currency

    @classmethod
    def _use_currency(cls, code: str) -> None:
        currency = cls._enable_currency(code)
        if cls.env.company.currency_id != currency:
            cls.env.company.currency_id = currency

    @classmethod
    def _create_partner(cls, **values: Any) -> Any:
        return cls.env["res.partner"].create({"name": "Test Partner", **values})

    @classmethod
    def _create_company(cls, **values: Any) -> Any:
        company = cls.env["res.company"].create({"name": "Test Company", **values})
        cls.env.user.company_ids |= company
        return company

    @classmethod
    def _create_new_internal_user(cls, **values: Any) -> Any:
        values.setdefault("login", "internal_user")
        return new_test_user(cls.env, **values)

    @classmethod
    def _create_new_portal_user(cls, **values: Any) -> Any:
        values.setdefault("login", "portal_user")
        return new_test_user(cls.env, groups="base.group_portal", **values)


class BaseUsersCommon(BaseCommon):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.user_portal = cls._create_new_portal_user()
        cls.user_internal = cls._create_new_internal_user()


def _found_or_made(env: Any, login: str, name: str, groups: str) -> Any:
    return env["res.users"].search([("login", "=", login)]) or new_test_user(env, login, groups, name=name)


class TransactionCaseWithUserDemo(TransactionCase):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.user_demo = _found_or_made(
            cls.env, "demo", "Marc Demo", "base.group_user,base.group_partner_manager"
        )
        cls.partner_demo = cls.user_demo.partner_id


class TransactionCaseWithUserPortal(TransactionCase):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.user_portal = _found_or_made(cls.env, "portal", "Joel Willis", "base.group_portal")
        cls.partner_portal = cls.user_portal.partner_id


class SavepointCaseWithUserDemo(TransactionCaseWithUserDemo):
    pass


class HttpCaseWithUserDemo(HttpCase):
    pass


class HttpCaseWithUserPortal(HttpCase):
    pass
