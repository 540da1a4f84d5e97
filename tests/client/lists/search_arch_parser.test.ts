import QUnit from "qunit";
import { parseSearchArch } from "@web/search/search_arch_parser";

QUnit.module("lists: reading a search view");

const fields = {
  name: { type: "char", string: "Name" },
  mood: { type: "selection", string: "Mood" },
  hatched: { type: "date", string: "Hatched" },
};
const parse = (inside, scope = {}) => parseSearchArch(`<search>${inside}</search>`, fields, scope);
const itemsOf = (inside, scope) => parse(inside, scope).groups.flat();

QUnit.test("separators, groups and fields each start a group", (assert) => {
  const { groups } = parse(`
    <field name="name"/><field name="mood"/>
    <filter name="a"/><filter name="b"/><separator/><separator/><filter name="c"/>
    <group><filter name="d"/></group><filter name="e"/>`);
  const names = groups.map((group) => group.map(({ name }) => name));
  assert.deepEqual(names, [["name"], ["mood"], ["a", "b"], ["c"], ["d"], ["e"]]);
});

QUnit.test("a filter is described by its string, its field, its help or its name", (assert) => {
  const items = itemsOf(`
    <filter name="a" string="Wild" help="Unused"/><filter name="b" date="hatched"/>
    <filter name="c" help="Tame"/><filter name="d"/>`);
  assert.deepEqual(
    items.map(({ description }) => description),
    ["Wild", "Hatched", "Tame", "d"],
  );
});

QUnit.test("a context with group_by makes a group-by, even beside names that are unknown", (assert) => {
  const [plain, dated, other] = itemsOf(`
    <filter name="a" context="{'group_by': 'mood', 'default_name': active_id}"/>
    <filter name="b" context="{'group_by': ['hatched:week']}"/>
    <filter name="c" context="{'active_test': False}" domain="[('id', '=', uid)]"/>`);
  assert.propContains(plain, { type: "groupBy", fieldName: "mood" });
  assert.propContains(dated, { type: "dateGroupBy", fieldName: "hatched", defaultIntervalId: "week" });
  assert.propContains(other, {
    type: "filter",
    context: "{'active_test': False}",
    domain: "[('id', '=', uid)]",
  });
});

QUnit.test("a date filter takes either version's periods, and options of its own", (assert) => {
  const [usual, chosen] = itemsOf(`
    <filter name="a" date="hatched"/>
    <filter name="b" date="hatched" default_period="last_month, year-1">
      <filter name="never" string="Never" domain="[('hatched', '=', False)]"/>
    </filter>`);
  assert.deepEqual(usual.defaultGeneratorIds, ["month"]);
  assert.deepEqual(chosen.defaultGeneratorIds, ["month-1", "year-1"]);
  assert.deepEqual(chosen.customOptions, [
    { id: "custom_never", description: "Never", domain: "[('hatched', '=', False)]" },
  ]);
});

QUnit.test("invisible is worked out in the action's context", (assert) => {
  const arch = `<filter name="a" invisible="context.get('shy')"/><field name="name" invisible="1"/><filter name="b"/>`;
  const invisibles = itemsOf(arch, { context: { shy: true } }).map(({ invisible }) => invisible);
  assert.deepEqual(invisibles, [true, true, false]);
});

QUnit.test("the panel's fields are no search items, and an unknown field is named", (assert) => {
  const { groups, panel } = parse(`<searchpanel><field name="mood"/></searchpanel>`);
  assert.deepEqual(groups, []);
  assert.strictEqual(panel.tagName, "searchpanel");
  assert.throws(() => parse(`<field name="beak"/>`), /<field name="beak">/);
});
