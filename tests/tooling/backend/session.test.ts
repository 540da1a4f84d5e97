import QUnit from "qunit";
import { install, writeAddon } from "../../server-mock/support";

async function sessionOf(body, more = {}) {
  const python = `class Http(models.AbstractModel):\n    _inherit = "ir.http"\n    def session_info(self):${body}`;
  const { rpc, request, diagnostics } = await install(writeAddon({ "models.py": python, ...more }));
  const warned = diagnostics.map(
    ({ code, message, location }) => `${code} ${/session\.(\w+)/.exec(message)?.[1]}:${location?.line}`,
  );
  await request("/odoo");
  return { info: await rpc("/web/session/get_session_info"), warned };
}

QUnit.module("an addon's session_info");

QUnit.test("sets keys in each usual way, from its variables", async (assert) => {
  const { info, warned } = await sessionOf(`
        """Adds the shop."""
        res = super(Http, self).session_info()
        user = self.env.user
        settings = request.env["ir.config_parameter"].sudo()
        res["a"] = settings.get_param("shop.title", "Shop")
        res.update({"b": user.login}, c=res["uid"])
        res.setdefault("d", [])
        return {**res, "e": {"name": user.partner_id.id}}`);
  const { a, b, c, d, e, partner_id } = info;
  assert.deepEqual([a, b, c, d, e, warned], ["Shop", "admin", 2, [], { name: partner_id }, []]);
});

const UNFOLLOWED = `
        res = super().session_info()
        user = self._find_user()
        res["a"] = user.login
        res["support_url"] = self._find_url()
        rows = []
        rows.append(1)
        res["b"] = rows
        if rows:
            res["c"] = True
        return res`;

QUnit.test("a key that takes more Python is named, and never guessed", async (assert) => {
  const { info, warned } = await sessionOf(UNFOLLOWED);
  assert.deepEqual(
    warned,
    ["a:7", "b:11", "c:13"].map((key) => `session_key_unmocked ${key}`),
  );
  assert.deepEqual([info.a, info.b, info.c, info.support_url], [undefined, undefined, undefined, ""]);
});

QUnit.test("a mock answers for it", async (assert) => {
  const mock = "export default { session: (env) => ({ a: env.uid, b: [], c: false }) };";
  const { info, warned } = await sessionOf(UNFOLLOWED, { "mocks/index.ts": mock });
  assert.deepEqual([info.a, info.c, warned], [2, false, []]);
});
