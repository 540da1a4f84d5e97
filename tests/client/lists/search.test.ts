import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { defineOwls, showList } from "./support";

QUnit.module("lists: searching");

async function showSearch(inside, props = {}) {
  defineOwls(2, (number) => ({ perch_id: number }));
  const view = await showList("", "", { searchViewArch: `<search>${inside}</search>`, ...props });
  return Object.values(view.__owl__.children)[0].component.searchModel;
}

async function savedDomain(searchModel) {
  await searchModel.createNewFavorite({ description: "Mine" });
  return t.calls("create_or_replace").at(-1).args[0].domain;
}

QUnit.test(
  "a favourite keeps a date and a user relative, and fixes what only its action knows",
  async (assert) => {
    const filters = `
    <filter name="young" domain="[('hatched', '>', (context_today() - relativedelta(years=1)).strftime('%Y-%m-%d'))]"/>
    <separator/><filter name="mine" domain="[('weight', '=', uid)]"/>
    <separator/><filter name="here" domain="[('perch_id', '=', active_id)]"/>`;
    const context = { search_default_young: 1, search_default_mine: 1, search_default_here: 1, active_id: 2 };
    const searchModel = await showSearch(filters, { context });
    const domain = await savedDomain(searchModel);
    assert.true(/context_today\(\).*uid\).*"perch_id", "=", 2/.test(domain.replaceAll("'", '"')), domain);
    assert.strictEqual(await savedDomain(searchModel), domain, "saved again from the favourite");
  },
);

QUnit.test("so does one made of a custom filter", async (assert) => {
  const searchModel = await showSearch("");
  await searchModel.splitAndAddDomain(`[("hatched", "<", context_today().strftime("%Y-%m-%d"))]`);
  assert.true((await savedDomain(searchModel)).includes("context_today()"));
});

QUnit.test("a search panel is a sidebar", async (assert) => {
  await showSearch(`<searchpanel><field name="perch_id"/></searchpanel>`);
  const [panel, list] = [".o_search_panel", ".o_list_renderer"].map((part) =>
    t.find(part).getBoundingClientRect(),
  );
  assert.deepEqual([panel.top, panel.right], [list.top, list.left]);
  assert.true(list.width > 2 * panel.width);
});
