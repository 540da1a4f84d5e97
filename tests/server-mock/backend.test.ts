import { getResponse } from "msw";
import QUnit from "qunit";
import { createBackend, UserError } from "../../server-mock";
import { readProjectData } from "../../tooling/stages/backend";
import { loadMocks } from "../../tooling/stages/backend/mocks";
import { clientOf, LIBRARY, LIBRARY_MOCK, projectAt } from "./support";

QUnit.module("the backend as a browser runs it", (hooks) => {
  let start, backend, call, rpc, request;
  hooks.before(async () => {
    const project = projectAt(LIBRARY);
    const data = JSON.stringify(readProjectData(project, () => {}));
    const mocks = (await loadMocks(project, [LIBRARY_MOCK], () => {})).map(({ mock }) => mock);
    start = () => createBackend({ data: JSON.parse(data), mocks });
    backend = start();
    ({ call, rpc, request } = clientOf((sent) => getResponse(backend.handlers, sent)));
  });
  hooks.afterEach(() => backend.restore());

  QUnit.test("msw's handlers answer without a login, and leave other paths alone", async (assert) => {
    assert.equal((await rpc("/web/session/get_session_info")).uid, 2);
    assert.equal(await request("/library/static/img/cover.png"), undefined);
  });

  QUnit.test(
    "a test defines models, views, actions and menus, and restore takes them away",
    async (assert) => {
      const partner = {
        replace: true,
        fields: { foo: { type: "char" } },
        records: [{ id: 7, foo: "yop" }],
        views: { list: `<list><field name="foo"/></list>` },
      };
      const actions = [{ id: 900, name: "Foos", res_model: "library.tag", views: [[false, "list"]] }];
      backend.define({
        models: { "library.tag": partner },
        actions,
        menus: [{ name: "App", children: [{ name: "Foos", action: 900 }] }],
      });
      assert.deepEqual(await call("library.tag", "search_read", [[], ["foo"]]), [{ id: 7, foo: "yop" }]);
      assert.equal(
        (await call("library.tag", "get_views", [[[false, "list"]]])).views.list.arch,
        partner.views.list,
      );
      assert.deepEqual((await rpc("/web/action/load", { action_id: 900 })).views, [[false, "list"]]);
      const menus = await (await request("/web/webclient/load_menus/1")).json();
      assert.equal(Object.values(menus).find((menu) => menu.name === "App").actionID, 900);
      backend.restore();
      assert.deepEqual(await call("library.book", "read", [[2], ["tag_ids"]]), [
        { id: 2, tag_ids: [8, 2, 4] },
      ]);
      await assert.rejects(call("library.tag", "read", [[1], ["foo"]]), /no field foo/);
    },
  );

  QUnit.test("a later mock reaches the earlier one, and that one the built-in method", async (assert) => {
    const suffix = (text) => ({
      models: {
        "library.tag": {
          methods: { write: (self, call) => call.super({ vals: { name: call.params.vals.name + text } }) },
        },
      },
    });
    backend.define(suffix("1"));
    backend.define(suffix("2"));
    await call("library.tag", "web_save", [[1], { name: "x" }, {}]);
    assert.equal(backend.env().ref("library.tag_fiction").name, "x21");
  });

  QUnit.test("an interceptor answers, changes, fails or lets a call through", async (assert) => {
    const stop = backend.intercept(async ({ method }, next) => {
      if (method === "unlink") throw new UserError("Not now.");
      return method === "search_count" ? (await next()) + 1 : method === "invented" ? false : undefined;
    });
    await assert.rejects(call("library.tag", "unlink", [[1]]), /Not now/);
    assert.deepEqual(
      [
        await call("library.tag", "search_count", [[]]),
        await call("library.tag", "invented"),
        await call("library.tag", "exists", [[1]]),
      ],
      [11, false, [1]],
    );
    stop();
    assert.deepEqual(
      backend.calls.slice(-2).map(({ method }) => method),
      ["invented", "exists"],
    );
    assert.equal(await call("library.tag", "search_count", [[]]), 10);
  });

  QUnit.test("a dump carries what was entered to another start", async (assert) => {
    await call("library.book", "create", [{ name: "Kept", tag_ids: [1] }]);
    await call("library.book", "unlink", [[1]]);
    const [dump, next] = [JSON.parse(JSON.stringify(backend.dump())), start()];
    assert.false(next.load({ ...dump, version: 0 }));
    assert.true(next.load(dump));
    assert.deepEqual(next.env().model("library.book").browse([1, 41]).exists().read(["name", "tag_ids"]), [
      { id: 41, name: "Kept", tag_ids: [1] },
    ]);
  });

  QUnit.test("an upload comes back as a file that cannot run", async (assert) => {
    const body = new FormData();
    body.set("ufile", new File(["<script>x()</script>"], 'é".html', { type: "text/html" }));
    const [{ id, size }] = await (
      await request("/web/binary/upload_attachment", { method: "POST", body })
    ).json();
    const file = await request(`/web/content/${id}?download=true`);
    assert.deepEqual([size, await file.text()], [20, "<script>x()</script>"]);
    assert.equal(file.headers.get("Content-Disposition"), "attachment; filename*=UTF-8''%C3%A9%22.html");
    assert.true(file.headers.get("Content-Security-Policy").startsWith("default-src 'none'"));
    const types = ["35/cover/64x64", "1/cover"].map(async (path) =>
      (await request(`/web/image/library.book/${path}`)).headers.get("Content-Type"),
    );
    assert.deepEqual(await Promise.all(types), ["image/png", "image/svg+xml"]);
  });

  QUnit.test("a view that takes another model's id leaves its extensions behind", async (assert) => {
    const views = backend.env().model("ir.ui.view");
    const { id } = views.create({ name: "a", model: "library.book", arch: "<form/>" });
    views.create({
      name: "b",
      model: "library.book",
      inherit_id: id,
      arch: `<form position="inside"><hr/></form>`,
    });
    assert.true((await call("library.book", "get_view", [id])).arch.includes("<hr"));
    backend.define({ models: { "library.tag": { views: { [`form,${id}`]: "<form/>" } } } });
    assert.equal((await call("library.tag", "get_view", [id])).arch, "<form/>");
  });

  QUnit.test("a mock that fails to install changes nothing", async (assert) => {
    const count = await call("library.tag", "search_count", [[]]);
    const broken = { models: { "library.tag": { replace: true, records: [{ colour: 1 }] } } };
    assert.throws(() => backend.define(broken), /no field colour/);
    assert.equal((await call("library.tag", "search_read", [[], ["name"]])).length, count);
  });

  QUnit.test("a body that is malformed or nested too deeply is refused", async (assert) => {
    for (const body of ["{", `{"params": {"args": ${"[".repeat(9999)}${"]".repeat(9999)}}}`]) {
      const response = await request("/web/dataset/call_kw", {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body,
      });
      assert.equal(response.status, 400);
    }
  });
});
