import { after, describe, expect, test } from "@odoo/hoot";
import { click, edit, press, queryAllTexts } from "@odoo/hoot-dom";
import { advanceTime, animationFrame, Deferred, mockDate, runAllTimers } from "@odoo/hoot-mock";
import { Component, xml } from "@odoo/owl";
import { DateTime } from "luxon";
import QUnit from "qunit";
import * as web from "@web/../tests/web_test_helpers";
import { _t } from "@web/core/l10n/translation";
import { rpc } from "@web/core/network/rpc";
import { user } from "@web/core/user";
import { WebClient } from "@web/webclient/webclient";

const { contains, fields, models, mountView, mountWithCleanup, onRpc } = web;

class Bird extends models.Model {
  name = fields.Char();
  wings = fields.Integer({ default: 2 });
  nest_id = fields.Many2one({ relation: "bird.nest" });
  label = fields.Char({ compute: "_compute_label" });
  _records = [
    { id: 1, name: "Barn owl", nest_id: 7 },
    { id: 2, name: "Kiwi", wings: 0 },
  ];
  _views = {
    list: `<list><field name="name"/></list>`,
    form: `<form><field name="name"/><field name="wings"/><field name="nest_id"/><field name="label"/></form>`,
    search: `<search><field name="name"/><filter name="flies" string="Flies" domain="[('wings', '>', 0)]"/></search>`,
  };
  _compute_label() {
    for (const bird of this) bird.label = `${bird.name}!`;
  }
  clip(ids, count) {
    this.write(ids, { wings: this.browse(ids)[0].wings - count });
    return this.env["bird.nest"].length;
  }
  write(ids, values) {
    return super.write(ids, values.name === "secret" ? { name: "Unnamed" } : values);
  }
}

class BirdNest extends models.Model {
  _records = [{ id: 7, display_name: "Barn" }];
}

web.defineModels([Bird, BirdNest]);

/** Whether each assertion made by `claims` held, without letting them count. */
function verdicts(claims) {
  const { assert } = QUnit.config.current;
  const results = [];
  assert.pushResult = ({ result }) => results.push(result);
  claims();
  delete assert.pushResult;
  return results;
}

describe("expect", () => {
  const CASES = [
    [1, "toBe", [1], ["1"]],
    [{ a: [1] }, "toEqual", [{ a: [1] }], [{ a: [2] }]],
    [{ a: 1, b: 2 }, "toMatchObject", [{ a: 1 }], [{ a: 2 }]],
    ["barn owl", "toMatch", [/owl$/], ["hawk"]],
    [[{ a: 1 }], "toContain", [{ a: 1 }], [{ a: 2 }]],
    [new Set([1]), "toHaveLength", [1], [2]],
    [0.1 + 0.2, "toBeCloseTo", [0.3], [0.4]],
    [() => JSON.parse("{"), "toThrow", [SyntaxError], [/owl/]],
    ["li", "toHaveCount", [2], [1]],
    ["li:first", "toHaveText", ["One two"], ["One"]],
    ["li", "toHaveClass", ["a"], ["c"]],
    ["input", "toHaveValue", [3], [4]],
    ["input", "toHaveAttribute", ["type", "number"], ["name"]],
    ["ul", "toHaveStyle", [{ display: "block" }], ["display: flex"]],
  ];

  test("each matcher holds, fails, and is reversed by not", async () => {
    await mountWithCleanup(
      `<ul><li class="a b">One <b>two</b></li><li class="a"/></ul><input type="number" value="3"/>`,
    );
    for (const [value, matcher, right, wrong] of CASES) {
      const results = verdicts(() => {
        for (const claim of [expect(value), expect(value).not])
          for (const args of [right, wrong]) claim[matcher](...args);
      });
      expect(results).toEqual([true, false, false, true], { message: matcher });
    }
  });

  test("a claim about no element fails", () => {
    const claims = () => (expect(".none").toHaveText("a"), expect(".none").not.toHaveClass("a"));
    expect(verdicts(claims)).toEqual([false, false]);
  });

  test("promises and uncaught errors", async () => {
    await expect(Promise.resolve(1)).resolves.toBe(1);
    await expect(Promise.reject(new Error("no"))).rejects.toThrow("no");
    expect.errors(1);
    Promise.reject(new Error("stray"));
    await animationFrame();
    expect.verifyErrors(["stray"]);
  });

  test.tags("mobile");
  test("a mobile test runs on a phone", async () => {
    const queries = ["(max-width: 400px)", "(pointer: coarse)"];
    expect(queries.map((query) => matchMedia(query).matches)).toEqual([true, true]);
    expect((await web.makeMockEnv()).isSmall).toBe(true);
  });

  test("and the next on a desktop", async () => {
    expect(matchMedia("(min-width: 1000px) and (pointer: fine)").matches).toBe(true);
    expect((await web.makeMockEnv()).isSmall).toBe(false);
  });
});

describe("models", () => {
  test("a form has defaults, computes, onchanges and relations", async () => {
    Bird._onChanges.wings = (bird) => (bird.name = `${bird.wings} wings`);
    await mountView({ type: "form", resModel: "bird", resId: 1 });
    expect("[name=nest_id] input").toHaveValue("Barn");
    await web.fieldInput("wings").edit(4);
    expect("[name=label]").toHaveText("4 wings!");
    await web.clickSave();
    expect(web.MockServer.env.bird.read(1, ["name"])).toEqual([{ id: 1, name: "4 wings" }]);
  });

  test.tags("desktop")("a test changes records before it mounts, for itself only", async () => {
    Bird._records.push({ id: 3, name: "Wren" });
    await mountView({ type: "list", resModel: "bird" });
    expect(queryAllTexts(".o_data_cell")).toEqual(["Barn owl", "Kiwi", "Wren"]);
  });

  test("the search helpers", async () => {
    await mountView({ type: "list", resModel: "bird" });
    expect(web.getPagerLimit()).toBe(2);
    await web.toggleSearchBarMenu();
    await web.toggleMenuItem("Flies");
    expect([web.getFacetTexts(), queryAllTexts(".o_data_cell")]).toEqual([["Flies"], ["Barn owl"]]);
    await web.removeFacet("Flies");
    await web.editSearch("kiw");
    await web.validateSearch();
    expect(".o_data_cell").toHaveText("Kiwi");
  });

  test("methods have the model as this, and super", async () => {
    const { orm } = (await web.makeMockEnv()).services;
    expect(await orm.call("bird", "clip", [[1], 1])).toBe(1);
    await orm.write("bird", [1], { name: "secret" });
    expect(web.MockServer.env.bird[0]).toMatchObject({ name: "Unnamed", wings: 1, nest_id: 7 });
  });

  test("actions and menus", async () => {
    web.defineActions([
      {
        id: 1,
        name: "Birds",
        res_model: "bird",
        views: [
          [false, "list"],
          [false, "form"],
        ],
        domain: [["wings", "=", 0]],
      },
    ]);
    web.defineMenus([{ id: 1, name: "Aviary", actionID: 1 }]);
    await mountWithCleanup(WebClient);
    await contains(".o_data_cell").click();
    expect(".o_menu_brand").toHaveText("Aviary");
    expect("[name=name] input").toHaveValue("Kiwi");
  });

  test("a view in a dialog", async () => {
    await web.mountViewInDialog({ type: "form", resModel: "bird", resId: 2 });
    await web.selectFieldDropdownItem("nest_id", "Barn");
    expect(".modal [name=nest_id] input").toHaveValue("Barn");
  });

  test("a component in a search", async () => {
    class Shown extends Component {
      static template = xml`<p t-esc="props.domain.join()"/>`;
    }
    await web.mountWithSearch(Shown, {
      resModel: "bird",
      searchViewId: false,
      context: { search_default_flies: 1 },
    });
    expect("p").toHaveText("wings,>,0");
  });
});

describe("calls", () => {
  test("onRpc answers, delays and fails", async () => {
    const gate = new Deferred();
    onRpc("bird", "search_count", async ({ parent }) => (await gate, (await parent()) * 10));
    onRpc("/aviary/<int:id>", async (request) => (await request.json()).params);
    onRpc("unlink", () => {
      throw web.makeServerError({ message: "Protected." });
    });
    const { orm } = (await web.makeMockEnv()).services;
    orm.searchCount("bird", []).then(expect.step);
    await animationFrame();
    expect.verifySteps([]);
    gate.resolve();
    await animationFrame();
    expect.verifySteps([20]);
    expect(await rpc("/aviary/3", { a: 1 })).toEqual({ a: 1 });
    await expect(orm.unlink("bird", [1])).rejects.toThrow("Protected.");
  });

  test("services, the session and translations", async () => {
    web.mockService("notification", { add: (message) => expect.step(message) });
    web.defineParams({ lang: "fr_FR", translations: { Owl: "Chouette" } });
    await web.makeMockEnv();
    web.getService("notification").add(_t("Owl"));
    expect.verifySteps(["Chouette"]);
    expect([user.lang, web.serverState.userId]).toEqual(["fr-FR", 7]);
  });
});

test("time runs, and can be moved on", async () => {
  expect(DateTime.now().toFormat("yyyy-MM-dd HH")).toBe("2019-03-11 10");
  await new Promise((resolve) => setTimeout(resolve, 10));
  for (const delay of [60_000, 120_000]) setTimeout(() => expect.step(delay), delay);
  await advanceTime(60_000);
  expect.verifySteps([60_000]);
  await runAllTimers();
  expect.verifySteps([120_000]);
  mockDate("2024-01-01 23:00:00", 2);
  expect(DateTime.now().toISODate()).toBe("2024-01-02");
});

test("keys do what they do in a browser", async () => {
  await mountWithCleanup(`<form><input/><button>Go</button></form>`);
  const note = (event) => (event.preventDefault(), expect.step(event.type));
  for (const type of ["change", "submit"]) {
    addEventListener(type, note);
    after(() => removeEventListener(type, note));
  }
  await click("input");
  await edit("owls");
  await press("backspace");
  expect("input").toHaveValue("owl");
  await press("Tab");
  expect("button").toBeFocused();
  await press("Enter");
  expect.verifySteps(["change", "submit"]);
});
