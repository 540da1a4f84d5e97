import { installShop } from "./harness";

const ITEM = `
  import missing_package
  from odoo.exceptions import UserError

  class Item(models.Model):
      _name = "shop.item"

      name = fields.Char()
      code = fields.Char()
      size = fields.Integer(compute="_compute_size")
      rate = fields.Float(compute="_compute_rate")

      def _compute_size(self):
          for item in self:
              item.size = len(item.name)

      def _compute_rate(self):
          self.rate = missing_package.rate()

      @api.model_create_multi
      def create(self, vals_list):
          items = super().create([values | {"code": "python"} for values in vals_list])
          if "gap" in items.mapped("name"):
              try:
                  self.env["res.partner"].unheard_of()
              except AttributeError:
                  raise UserError("It went wrong.")
          return items

      @api.model
      def _name_search(self, name, domain=None, operator="ilike", limit=None, order=None):
          return self._search([("code", operator, name), *(domain or [])], limit=limit, order=order)

      @api.model
      def rename(self, item_id, name):
          return self.browse([item_id]).write({"name": name})

      def describe(self):
          return self.label().upper()

      def label(self):
          return "python"
`;

const ACCESS = `id,name,model_id:id,perm_read,perm_write,perm_create,perm_unlink
all,all,model_shop_item,1,1,1,1`;

const install = () => installShop({ "models.py": ITEM, "ir.model.access.csv": ACCESS });

QUnit.module("Python in the seam");

QUnit.test("a mock replaces the Python of its name, for Python's callers too", async (assert) => {
  const { server, call } = await install();
  const methods = { label: () => "mock", create: (_, { super: next }) => next() };
  server.define({ models: { "shop.item": { methods } } });

  const id = await call("shop.item", "create", [{ name: "Saw" }]);

  assert.deepEqual(await call("shop.item", "read", [[id], ["code", "size"]]), [{ id, code: false, size: 3 }]);
  assert.strictEqual(await call("shop.item", "describe", [[id]]), "MOCK");
  server.restore();
  assert.strictEqual(await call("shop.item", "describe", [[]]), "PYTHON");
});

QUnit.test("a gap undoes its method alone, and warns once", async (assert) => {
  const { call, summary } = await install();

  await call("shop.item", "create", [{ name: "gap" }]);
  await call("shop.item", "create", [{ name: "gap" }]);
  const items = await call("shop.item", "search_read", [[], ["code", "size", "rate"]]);

  assert.deepEqual(
    items.map(({ code, size, rate }) => [code, size, rate]),
    Array(2).fill([false, 3, 0]),
  );
  assert.deepEqual(summary(), ["python_gap shop/models.py:28", "python_gap shop/models.py:19"]);
});

QUnit.test("Odoo 17's _name_search is heard", async (assert) => {
  const { call } = await install();
  const id = await call("shop.item", "create", [{ name: "Saw" }]);
  assert.deepEqual(await call("shop.item", "name_search", ["pyth"]), [[id, "Saw"]]);
});

QUnit.test("a write to an id that is text is not taken for an unsaved edit", async (assert) => {
  const { call } = await install();
  const id = await call("shop.item", "create", [{ name: "Saw" }]);

  await call("shop.item", "rename", [String(id), "Axe"]);

  assert.deepEqual(await call("shop.item", "read", [[id], ["name"]]), [{ id, name: "Axe" }]);
});
