from typing import Any

from odoo.osv.expression import normalize_domain
from odoo.tests import TransactionCase


class TransactionExpressionCase(TransactionCase):
    def _search(
        self,
        model: Any,
        domain: list[Any],
        init_domain: list[Any] | None = None,
        test_complement: bool = False,
    ) -> Any:
        """Searches, and checks that `filtered_domain` finds the same records among those of `init_domain`."""
        found = model.search(domain, order="id")
        filtered = model.search(init_domain or [], order="id").filtered_domain(domain)
        self.assertEqual(found.ids, filtered.ids, f"search and filtered_domain differ on {domain}")
        if test_complement and domain:
            others = model.search([*(init_domain or []), "!", *normalize_domain(domain)])
            self.assertFalse(others & found, f"{domain} and its denial find the same record")
        return found
