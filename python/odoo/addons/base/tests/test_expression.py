from typing import Any

from odoo.tests import TransactionCase


class TransactionExpressionCase(TransactionCase):
    def _search(self, model: Any, domain: list[Any], init_domain: list[Any] | None = None) -> Any:
        """Searches, and checks that `filtered_domain` finds the same records among those of `init_domain`."""
        found = model.search(domain, order="id")
        filtered = model.search(init_domain or [], order="id").filtered_domain(domain)
        self.assertEqual(found.ids, filtered.ids, f"search and filtered_domain differ on {domain}")
        return found
