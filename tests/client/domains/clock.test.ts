import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { evaluateExpr } from "@web/core/py_js/py";

QUnit.module("filters that read the clock");

async function namesFiltered(domain, records) {
  const fields = { name: { type: "char" }, moment: { type: "datetime" } };
  t.useMock({ models: { visit: { fields, records } } });
  await t.mountView({
    type: "list",
    resModel: "visit",
    arch: `<list><field name="name"/></list>`,
    searchViewArch: `<search><filter name="it" string="It" domain="${domain}"/></search>`,
    context: { search_default_it: 1 },
  });
  return t.texts(".o_data_cell");
}

QUnit.test("today starts at the user's midnight, far from UTC", async (assert) => {
  t.useClock("2026-03-11 20:00:00");
  t.setTimeZone("Pacific/Auckland");
  const midnight = "datetime.datetime.combine(context_today(), datetime.time(0, 0, 0))";
  const names = await namesFiltered(
    `[('moment', '&gt;=', ${midnight}.to_utc().strftime('%Y-%m-%d %H:%M:%S'))]`,
    ["2026-03-11 10:59:00", "2026-03-11 11:01:00"].map((moment) => ({ name: moment, moment })),
  );
  assert.deepEqual(names, ["2026-03-11 11:01:00"]);
});

QUnit.test("every name for today follows the zone", (assert) => {
  t.useClock("2026-03-11 20:00:00");
  t.setTimeZone("Pacific/Auckland");
  const days = evaluateExpr(
    "[today, current_date, time.strftime('%F'), datetime.date.today(), datetime.datetime.now().date()]",
  );
  assert.deepEqual(days, new Array(5).fill("2026-03-12"));
});

QUnit.test("a filter can ask for this week's number", async (assert) => {
  t.useClock("2026-03-11 10:00:00");
  const weeks = ["09", "10", "11"].map((name) => ({ name }));
  assert.deepEqual(await namesFiltered("[('name', '=', time.strftime('%U'))]", weeks), ["10"]);
});
