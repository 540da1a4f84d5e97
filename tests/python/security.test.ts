import { evaluate, toPlain } from "../../formats/python";
import { inPackage } from "../../tooling/paths";
import { install, writeAddon } from "../server-mock/support";
import { installShop, installWithPython } from "./harness";
import { inBrief, runAll } from "./python_tests";

const VAULT = inPackage("tests", "python", "addons", "vault");

/** The vault, with a box for the administrator and one for the demo user, who is a clerk and is logged in. */
async function asClerk() {
  const vault = await installWithPython([VAULT]);
  const env = vault.server.env();
  const demo = env.ref("base.user_demo");
  demo.write({ groups_id: [[4, env.ref("vault.group_clerk").id]] });
  const boxes = [demo.id, env.uid].map((user_id) => ({ name: `Of ${user_id}`, user_id }));
  const [own, other] = env.model("vault.box").create(boxes).ids;
  vault.server.session.uid = demo.id;
  return { ...vault, own, other };
}

const refusalOf = (promise) =>
  promise.then(
    () => "allowed",
    ({ name, message }) => `${name.split(".").at(-1)}: ${message}`,
  );

const rule = (domain, model = "shop_item") => `<odoo>
  <record id="rule" model="ir.rule">
    <field name="name">Mine</field><field name="model_id" ref="model_${model}"/>
    <field name="domain_force">${domain}</field>
  </record>
  <record id="a" model="shop.item"><field name="name">A</field></record>
  <record id="b" model="shop.item"><field name="name">B</field></record>
</odoo>`;

const ITEM = `
class Item(models.Model):
    _name = "shop.item"
    name = fields.Char()
`;

QUnit.module("security", () => {
  QUnit.test("the tests that pass on Odoo pass here", async (assert) => {
    const { server, summary } = await installWithPython([VAULT]);
    const results = runAll(server, "vault");
    assert.deepEqual(results.filter(({ status }) => status !== "passed").map(inBrief), []);
    assert.deepEqual([results.length, summary()], [26, []]);
  });

  QUnit.test("the client meets rules, and each refusal says why", async (assert) => {
    const { call, own, other } = await asClerk();
    const page = await call("vault.box", "web_search_read", [[], { name: {} }]);
    assert.deepEqual([page.length, page.records.map(({ id }) => id)], [1, [own]]);
    assert.strictEqual(
      await refusalOf(call("vault.box", "web_read", [[other], { name: {} }])),
      `AccessError: The user demo may not read these Box (vault.box) records: ${other}.\n\n` +
        `They do not meet the record rule "Own boxes" (vault.rule_own).`,
    );
    assert.strictEqual(
      await refusalOf(call("vault.box", "action_audit", [[own]])),
      `AccessError: No access rule lets you create Audit (vault.audit) records.\n\n` +
        `These groups may: "Keeper" (vault.group_keeper).`,
    );
    const refusals = [
      [call("vault.box", "read", [[own], ["code"]]), "It is only for the groups vault.group_keeper."],
      [call("vault.box", "melt", [[own]]), "is private"],
      [call("vault.box", "onchange", [[other], {}, ["name"], { name: {} }]), "may not read"],
      [call("vault.box", "export_data", [[other], ["name"]]), "may not read"],
      [
        call("vault.unlisted", "search", [[]]),
        "\naccess_vault_unlisted,vault.unlisted,model_vault_unlisted,base.group_user,1,1,1,1",
      ],
    ];
    const messages = await Promise.all(refusals.map(([promise]) => refusalOf(promise)));
    messages.forEach((message, index) => assert.true(message.includes(refusals[index][1]), message));
  });

  QUnit.test(
    "a mock's body is refused nothing, but its super is, and its models are open",
    async (assert) => {
      const { server, call, other } = await asClerk();
      server.define({
        models: {
          "vault.note": { fields: { name: { type: "char" } } },
          "vault.box": {
            methods: {
              audit_all: (self) => [self.searchCount(), self.call("action_audit") > 0],
              write: (_, { super: next }) => next(),
            },
          },
        },
      });
      assert.deepEqual(await call("vault.box", "audit_all"), [2, true]);
      assert.true(
        (await refusalOf(call("vault.box", "write", [[other], { name: "x" }]))).includes("Own boxes"),
      );
      assert.strictEqual(await call("vault.note", "create", [{}]), 1);
    },
  );

  QUnit.test("a rule that needs what Tyto lacks is ignored, and a wrong one is an error", async (assert) => {
    const lacking = await installShop({
      "models.py": ITEM,
      "data.xml": rule("[('id', '=', user.employee_id.id)]"),
    });
    assert.strictEqual(await lacking.call("shop.item", "search_count", [[]]), 2);
    assert.deepEqual(lacking.summary(), ["rule_ignored shop/data.xml:2"]);
    const wrong = await installShop({ "models.py": ITEM, "data.xml": rule("[('nmae', '=', 'A')]") });
    assert.strictEqual(
      await refusalOf(wrong.call("shop.item", "search", [[]])),
      `ValueError: The record rule "Mine" (shop.rule) has a mistake in its domain. shop.item has no field nmae. Did you mean name?`,
    );
  });

  QUnit.test("without Python, rules hold only if no method is passed over", async (assert) => {
    const count = async (source) => {
      const { call } = await install(
        writeAddon({ "models.py": source, "data.xml": rule("[('name', '=', 'A')]") }),
      );
      return call("shop.item", "search_count", [[]]);
    };
    assert.deepEqual([await count(ITEM), await count(`${ITEM}    def act(self): pass\n`)], [1, 2]);
  });

  QUnit.test("a field with check_company offers the records of its company", async (assert) => {
    const { server, call } = await asClerk();
    const { room_id } = await call("vault.box", "fields_get", [["room_id"]]);
    assert.deepEqual(
      [3, false].map((company_id) => toPlain(evaluate(room_id.domain, { company_id }))),
      [[["company_id", "in", [3, false]]], [["company_id", "in", [false]]]],
    );
    const view = { name: "Box", model: "vault.box", arch: '<form><field name="room_id"/></form>' };
    server.env().model("ir.ui.view").create(view);
    const { arch } = await call("vault.box", "get_view");
    assert.true(arch.includes('<field name="company_id" invisible="True"'), arch);
  });

  QUnit.test("with_company counts in an expression that is only read", async (assert) => {
    const source = `${ITEM}    company_id = fields.Many2one("res.company", default=lambda self: self.with_company(2).env.company)`;
    const { call } = await install(writeAddon({ "models.py": source }));
    await call("res.company", "create", [{ name: "Second" }]);
    assert.deepEqual(await call("shop.item", "default_get", [["company_id"]]), { company_id: 2 });
  });
});
