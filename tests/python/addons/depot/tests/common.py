from odoo import Command
from odoo.tests import TransactionCase


def items(*weights):
    return [Command.create({"weight": weight}) for weight in weights]


class DepotCase(TransactionCase):
    def setUp(self):
        super().setUp()
        self.log = []
        self.Crate = self.env["depot.crate"].with_context(log=self.log, tracking_disable=True)
        self.Shelf = self.env["depot.shelf"]

    def logged(self, start):
        return [event for event in self.log if event.startswith(start)]
