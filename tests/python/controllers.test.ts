import { Sessions } from "../../server-mock/web/cookies";
import { inPackage } from "../../tooling/paths";
import { clientOf } from "../server-mock/support";
import { installShop, installWithPython, printed } from "./harness";

/** With the address of an Odoo that has the workshop addon, and its database's name, the same tests run there. */
const { TYTO_WORKSHOP_URL: odooUrl, TYTO_WORKSHOP_DB: db = "tyto" } = process.env;

const postJson = (body) => ({
  method: "POST",
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify(body),
});

QUnit.module("Python controllers", (hooks) => {
  let newClient;
  let client;
  hooks.before(async () => {
    const folder = inPackage("tests", "python", "addons", "workshop");
    const { server } = odooUrl ? {} : await installWithPython([folder], { sessions: new Sessions() });
    newClient = () => (odooUrl ? clientOf(fetch, odooUrl) : clientOf((request) => server.handle(request)));
    client = newClient();
    await client.rpc("/web/session/authenticate", { db, login: "admin", password: "admin" });
  });

  QUnit.test("extensions of a controller all run, the last outermost", async (assert) => {
    assert.strictEqual(
      await client.rpc("/workshop/greet", { name: "Ann", extra: 1 }),
      "Hello Ann from admin, dear!",
    );
    const response = await client.request("/workshop/owl");
    assert.deepEqual([await response.text(), response.headers.get("X-Word")], ["any owl", "owl"]);
  });

  QUnit.test("a route needs a login unless it is public, and each visitor has a session", async (assert) => {
    const stranger = newClient();
    await assert.rejects(stranger.rpc("/workshop/greet"), ({ code }) => code === 100);
    const counts = [];
    for (const visitor of [stranger, stranger, newClient()])
      counts.push(await visitor.rpc("/workshop/count"));
    assert.deepEqual(counts, [1, 2, 1]);
    const { headers } = await stranger.request("/workshop/count", postJson({ params: {} }));
    assert.true(headers.getSetCookie().some((cookie) => cookie.startsWith("seen=yes")));
  });

  QUnit.test("converters give records and numbers", async (assert) => {
    const id = await client.call("workshop.job", "create", [{ name: "Fix" }]);
    const response = await client.request(`/workshop/job/${id}/3?tag=a&tag=b`);
    assert.deepEqual(await response.json(), ["Fix", 3, ["a", "b"]]);
    assert.strictEqual((await client.request("/workshop/job/99999")).status, 400);
    assert.strictEqual((await client.request("/workshop/nothing")).status, 404);
  });

  QUnit.test("a fixed path outranks a variable, and a redirect stays on the site", async (assert) => {
    const { status, headers } = await client.request("/workshop/leave?to=//elsewhere.example/a");
    assert.deepEqual([status, new URL(headers.get("Location"), "http://here").pathname], [303, "/a"]);
    assert.false(headers.get("Location").includes("elsewhere"));
  });

  QUnit.test("an upload comes back as a download, given the form's token", async (assert) => {
    const body = new FormData();
    body.set("title", "é.bin");
    body.set("sheet", new File([new Uint8Array([0, 200, 255])], "a.bin", { type: "image/png" }));
    assert.strictEqual((await client.request("/workshop/upload", { method: "POST", body })).status, 400);

    const page = odooUrl ? await (await client.request("/odoo")).text() : "";
    body.set("csrf_token", /csrf_token: "(\w+)"/.exec(page)?.[1] ?? "");
    const response = await client.request("/workshop/upload", { method: "POST", body });
    assert.deepEqual([...new Uint8Array(await response.arrayBuffer())], [255, 200, 0]);
    assert.strictEqual(response.headers.get("Content-Type"), "image/png");
    assert.strictEqual(
      response.headers.get("Content-Disposition"),
      "attachment; filename*=UTF-8''%C3%A9.bin",
    );
  });

  QUnit.test("an http route takes plain JSON, and a refusal undoes its work", async (assert) => {
    const count = () => client.call("workshop.job", "search_count", [[]]);
    const send = (names) => client.request("/workshop/api/jobs", postJson(names));
    const before = await count();
    assert.strictEqual((await send(["a", "b"])).status, 201);
    assert.strictEqual((await send(["forbidden"])).status, 403);
    const refusal = await send(["wrong"]);
    assert.strictEqual(refusal.status, 400);
    assert.true((await refusal.text()).includes("Not &lt;that&gt;."));
    assert.strictEqual(await count(), before + 2);
    assert.strictEqual((await client.request("/workshop/api/jobs")).status, 405);
  });

  QUnit.test("super() of web's controllers reaches the built-in route", async (assert) => {
    assert.deepEqual(await client.rpc("/web/session/modules"), ["workshop"]);
    const logo = await client.request("/web/binary/company_logo");
    assert.strictEqual(logo.headers.get("X-Logo"), "ours");
    assert.true((await logo.arrayBuffer()).byteLength > 100);
  });

  QUnit.test("session_info is overridden, and a model's method sees the request", async (assert) => {
    const info = await client.rpc("/web/session/get_session_info");
    const [company] = Object.values(info.user_companies.allowed_companies);
    assert.deepEqual([company.initial, "support_url" in info], [company.name[0], false]);

    const call = postJson({
      params: { model: "workshop.job", method: "visitors_agent", args: [], kwargs: {} },
    });
    const response = await client.request("/web/dataset/call_kw", {
      ...call,
      headers: { ...call.headers, "X-Agent": "owl" },
    });
    assert.strictEqual((await response.json()).result, "owl");
  });
});

QUnit.test("controllers that cannot be combined cost only their own routes", async (assert) => {
  const { rpc } = await installShop({
    "models.py": `
class Base(http.Controller): pass
class A(Base): pass
class B(Base): pass
class AB(A, B): pass
class BA(B, A): pass

class Sound(http.Controller):
    @http.route("/shop/sound", type="json")
    def sound(self): return 1
`,
  });
  assert.strictEqual(await rpc("/shop/sound"), 1);
  assert.true(printed.some((line) => /^ERROR .*shop.models.AB, .* are left out/.test(line)));
});

QUnit.test("a template that loads a bundle is rendered, and any other is a gap", async (assert) => {
  const { request, summary } = await installShop({
    "page.xml": '<odoo><template id="page"><h1>Shop</h1><t t-call-assets="shop.assets"/></template></odoo>',
    "models.py": `class Pages(http.Controller):
    @http.route("/shop/<name>")
    def page(self, name):
        return http.request.render(f"shop.{name}", status=202)
`,
  });
  const response = await request("/shop/page");
  assert.deepEqual([response.status, (await response.text()).includes("<h1>Shop</h1>")], [202, true]);
  await request("/shop/other");
  assert.deepEqual(summary(), ["python_gap shop/models.py:5"]);
});

QUnit.module("Python imports that Tyto lacks", () => {
  QUnit.test("they succeed, and only their use is a gap", async (assert) => {
    const { python, rpc, summary } = await installShop({
      "models.py": `import ssl, http.client as client, defusedxml.tree
from odoo import tools
from odoo.tools import unheard_of
from odoo.addons.portal.controllers.portal import CustomerPortal
from retrying import retry
from requests.exceptions import Timeout

PARSER = defusedxml.tree.XMLParser(recover=True)

@retry(times=3)
def fetch(): pass

def guarded():
    try: defusedxml.tree.parse("a")
    except Timeout: pass

class Portal(CustomerPortal):
    @http.route("/shop/own", type="json")
    def own(self): return tools._("Own")

    @http.route("/shop/inherited", type="json")
    def inherited(self):
        http.request.env["res.partner"].create({"name": "Undone"})
        return super()._prepare_values()
`,
    });
    const use = (code) => python(`from odoo.addons.shop.models import *\nresult = ${code}`);

    assert.deepEqual(summary(), []);
    assert.strictEqual(await use("fetch()"), "gap: retrying.retry");
    assert.strictEqual(await use("guarded()"), "gap: defusedxml.tree.parse");
    assert.strictEqual(await use("PARSER.feed('')"), "gap: defusedxml.tree.XMLParser.feed");
    assert.strictEqual(await use("unheard_of + 1"), "gap: odoo.tools.unheard_of");
    assert.strictEqual(await use("tools.image_process(b'')"), "gap: odoo.tools.image_process");
    assert.strictEqual(
      await use("hasattr(client, 'HTTPSConnection')"),
      "False",
      "the standard library finds no ssl",
    );
    await assert.rejects(python("import odoo.addons.shop.absent"), /No module named/);
    await assert.rejects(python("import json.absent"), /No module named/);

    assert.strictEqual(await rpc("/shop/own"), "Own");
    await assert.rejects(rpc("/shop/inherited"), /No mock answers/);
    assert.true(summary().includes("python_gap shop/models.py:25"), summary().join());
    assert.strictEqual(
      await python("result = env['res.partner'].search_count([('name', '=', 'Undone')])"),
      "0",
    );
  });
});
