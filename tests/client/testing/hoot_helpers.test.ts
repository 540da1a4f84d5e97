import { Component, xml } from "@odoo/owl";
import * as hoot from "@odoo/hoot";
import * as web from "@web/../tests/web_test_helpers";
import { browser } from "@web/core/browser/browser";
import { redirect } from "@web/core/utils/urls";

const { describe, expect, test } = hoot;
const { fields, models, mountView } = web;

class Perch extends models.Model {
  name = fields.Char();
  _records = [
    { id: 1, name: "Low" },
    { id: 2, name: "High" },
  ];
}

class Finch extends models.Model {
  name = fields.Char();
  mood = fields.Selection({ selection: [["calm", "Calm"]] });
  perch_id = fields.Many2one({ relation: "perch" });
  _records = [
    { id: 1, name: "Pip", perch_id: 1, mood: "calm" },
    { id: 2, name: "Wren", perch_id: 2, mood: "calm" },
  ];
}

web.defineModels([Perch, Finch]);

describe("a kanban", () => {
  const arch = `<kanban on_create="quick_create"><progressbar field="mood" colors='{"calm": "success"}'/>
    <templates><t t-name="card"><field name="name"/></t></templates></kanban>`;
  const mountKanban = () => mountView({ type: "kanban", resModel: "finch", arch, groupBy: ["perch_id"] });

  test("is read by column", async () => {
    await mountKanban();
    expect(web.getKanbanRecordTexts()).toEqual(["Pip", "Wren"]);
    expect(web.getKanbanColumn(1).contains(web.getKanbanRecord({ text: "Wren" }))).toBe(true);
    expect(web.getKanbanCounters()).toEqual(["1", "1"]);
    expect(web.getKanbanColumnTooltips(0)).toEqual(["1 Calm"]);
  });

  test("gets a card and a column, and folds one", async () => {
    await mountKanban();
    await web.quickCreateKanbanRecord(1);
    await web.editKanbanRecordQuickCreateInput("display_name", "Jay");
    await web.validateKanbanRecord();
    await web.discardKanbanRecord();
    expect(web.getKanbanRecordTexts(1).sort()).toEqual(["Jay", "Wren"]);
    await web.quickCreateKanbanColumn();
    await web.editKanbanColumnName("Top");
    await web.validateKanbanColumn();
    expect(".o_kanban_group").toHaveCount(3);
    const clickItem = await web.toggleKanbanColumnActions(0);
    await clickItem("Fold");
    expect(web.getKanbanColumn(0)).toHaveClass("o_column_folded");
  });
});

test("mountWithSearch passes only the props that the component takes", async () => {
  class Reader extends Component {
    static template = xml`<p/>`;
    static props = ["domain", "title"];
  }
  const search = { resModel: "finch", domain: [["id", "=", 1]], componentProps: { title: "Birds" } };
  const { props } = await web.mountWithSearch(Reader, search);
  expect({ ...props }).toEqual({ title: "Birds", domain: [["id", "=", 1]] });
});

test("selectGroup groups a list", async () => {
  await mountView({ type: "list", resModel: "finch" });
  await web.selectGroup("perch_id");
  expect(".o_group_header").toHaveCount(2);
});

test("the backend still answers after unload", async () => {
  const { orm } = (await web.makeMockEnv()).services;
  hoot.on(window, "beforeunload", (event) => event.preventDefault());
  const [event] = await hoot.unload();
  await hoot.animationFrame();
  expect(event.defaultPrevented).toBe(true);
  expect(await orm.search("finch", [])).toEqual([1, 2]);
});

test("the client opens on the test's own address, and follows its history", async () => {
  const { href } = location;
  const action = web.useTestClientAction();
  web.defineActions([1, 2].map((id) => ({ ...action, id, params: { description: id } })));
  web.patchWithCleanup(browser.location, { origin: "http://nest.test" });
  redirect("/odoo/action-1");
  await web.mountWebClient();
  await web.getService("action").doAction(2, { clearBreadcrumbs: true });
  await hoot.animationFrame();
  expect(browser.location.href).toBe("http://nest.test/odoo/action-2");
  browser.history.back();
  await hoot.waitFor(".test_client_action:contains(ClientAction_1)");
  expect(location.href).toBe(href);
});

test.tags("mobile");
test("a swipe is a finger's move", async () => {
  await web.mountWithCleanup(`<p>Feather</p>`);
  for (const type of ["touchstart", "touchend"]) {
    hoot.on("p", type, (event) => expect.step(event.changedTouches[0].clientX < innerWidth / 2));
  }
  await web.swipeLeft("p");
  expect.verifySteps([false, true]);
});

test("the browser's answers are mocked", async () => {
  hoot.mockMatchMedia({ "display-mode": "standalone" });
  hoot.mockPermission("notifications", "granted");
  hoot.mockSendBeacon((url) => expect.step(url));
  hoot.on(document, "visibilitychange", () => expect.step(document.visibilityState));
  navigator.sendBeacon("/farewell");
  await web.hideTab();
  expect.verifySteps(["/farewell", "hidden"]);
  expect(browser.matchMedia("(display-mode: standalone)").matches).toBe(true);
  expect((await navigator.permissions.query({ name: "notifications" })).state).toBe("granted");
});

test("edit ends with Enter, unless the test says otherwise", async () => {
  await web.mountWithCleanup(`<input/>`);
  hoot.on("input", "keydown", ({ key }) => expect.step(key));
  await web.contains("input").edit("a");
  await web.contains("input").fill("b", { confirm: false });
  expect.verifySteps(["a", "Enter", "b"]);
});

test("a handler that gives null lets the call go on", async () => {
  web.onRpc("search", async () => null);
  expect(await (await web.makeMockEnv()).services.orm.search("finch", [])).toEqual([1, 2]);
});

test("an image's address is in data-src, and loading it is no step", async () => {
  await web.makeMockEnv();
  web.stepAllNetworkCalls();
  await web.mountWithCleanup(`<img src="/web/image/finch/1/photo" alt="Pip"/>`);
  await hoot.waitUntil(() => hoot.queryOne("img").complete);
  expect("img").toHaveAttribute("data-src", "/web/image/finch/1/photo");
  expect.verifySteps([]);
});

test("a handler is chosen by a pattern, and its error keeps its arguments", async () => {
  web.onRpc(/^search/, () => {
    throw web.makeServerError({ args: ["Flown", 3] });
  });
  const { orm } = (await web.makeMockEnv()).services;
  expect((await orm.searchCount("finch", []).catch((error) => error)).data.arguments).toEqual(["Flown", 3]);
  expect(await orm.read("finch", [1], ["name"])).toHaveLength(1);
});

test("a pivot's figures are where Odoo's tests read them", async () => {
  const arch = `<pivot><field name="perch_id" type="row"/></pivot>`;
  await mountView({ type: "pivot", resModel: "finch", arch });
  expect(hoot.queryAllTexts(".o_pivot_cell_value div")).toEqual(["2", "1", "1"]);
});

test("a key that is still down repeats", async () => {
  hoot.on(window, "keydown", ({ repeat }) => expect.step(repeat));
  for (const act of [hoot.keyDown, hoot.press, hoot.press]) await act("a");
  expect.verifySteps([false, true, false]);
});

test("null stands for any value of an attribute", async () => {
  await web.mountWithCleanup(`<input title="Call"/>`);
  expect("input").toHaveAttribute("title", null);
  expect("input").not.toHaveAttribute("multiple", null);
});
