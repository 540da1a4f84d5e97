import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { parseXML } from "@web/core/utils/xml";
import { GraphModel } from "@web/views/graph/graph_model";
import { PivotModel } from "@web/views/pivot/pivot_model";
import { ReportArchParser } from "@web/views/reporting/report_model";
import { defineOwls } from "../lists/support";

/** Barn has owls 1 (calm) and 2 (cross). Oak has owls 3 and 4 (both calm). Each weighs and is rated its number. */
async function load(Model, arch, { savedSettings, ...search } = {}) {
  defineOwls(4, (number) => ({
    perch_id: number < 3 ? 1 : 2,
    mood: number === 2 ? "cross" : "calm",
    rating: number,
  }));
  const env = await t.startEnv();
  const fields = await env.services.field.loadFields("owl");
  const params = {
    resModel: "owl",
    fields,
    arch: new ReportArchParser().parse(parseXML(arch)),
    savedSettings,
  };
  const model = new Model(env, params, env.services);
  await model.load({ context: {}, domain: [], groupBy: [], orderBy: [], ...search });
  return model;
}

QUnit.module("views: the graph's model");

const GRAPH = `<graph><field name="perch_id"/><field name="mood"/><field name="weight" type="measure"/></graph>`;
const seriesOf = (model) => model.data.datasets.map(({ label, data }) => [label, data]);

QUnit.test("the first grouping is the axis, the second makes series, and a gap is zero", async (assert) => {
  const model = await load(GraphModel, GRAPH);
  assert.deepEqual(model.data.labels, ["Barn", "Oak"]);
  assert.deepEqual(seriesOf(model), [
    ["Calm", [1, 7]],
    ["Cross", [2, 0]],
  ]);
});

QUnit.test(
  "points are ordered by their totals, a line adds up, and a pie has a slice for each group",
  async (assert) => {
    const model = await load(GraphModel, GRAPH);
    await model.update({ mode: "line", order: "DESC", cumulated: true });
    assert.deepEqual(model.data.labels, ["Oak", "Barn"]);
    assert.deepEqual(seriesOf(model), [
      ["Calm", [7, 8]],
      ["Cross", [0, 2]],
    ]);
    await model.update({ mode: "pie" });
    assert.deepEqual(model.data.labels, ["Barn / Calm", "Barn / Cross", "Oak / Calm"]);
    assert.deepEqual(model.data.datasets[0].data, [1, 2, 7]);
  },
);

QUnit.test("the search's grouping and the context's measure win over the arch", async (assert) => {
  const model = await load(GraphModel, GRAPH, { groupBy: ["mood"], context: { graph_measure: "__count" } });
  assert.deepEqual(seriesOf(model), [["Count", [3, 1]]]);
  assert.propContains(model.savedContext, { graph_groupbys: ["mood"], graph_measure: "__count" });
});

QUnit.test("settings from a URL that make no sense are left out", async (assert) => {
  const savedSettings = { mode: "radar", measure: "beak", groupBy: ["beak"], order: "ASC" };
  const model = await load(GraphModel, GRAPH, { savedSettings });
  assert.deepEqual(model.savedSettings, { order: "ASC" });
});

QUnit.module("views: the pivot's model");

const PIVOT = `<pivot>
  <field name="perch_id" type="row"/><field name="mood" type="col"/>
  <field name="weight" type="measure"/><field name="rating" type="measure"/>
</pivot>`;
const labelsOf = (header) => header.children.map(({ label }) => label);

QUnit.test(
  "each cell and each total is the server's, so an average is not one of averages",
  async (assert) => {
    const model = await load(PivotModel, PIVOT);
    assert.propContains(model.groupAt(["2"], ["calm"]).values, { weight: 7, rating: 3.5 });
    assert.strictEqual(model.groupAt(["2"], ["cross"]), undefined);
    assert.strictEqual(model.groupAt([], ["calm"]).values.rating.toFixed(2), "2.67");
    assert.propContains(model.groupAt([], []).values, { weight: 10, rating: 2.5 });
  },
);

QUnit.test("opening a header opens only that one, and closing it forgets the level", async (assert) => {
  const model = await load(PivotModel, PIVOT);
  const rows = () => model.headerOf("row").children;
  await model.open("row", rows()[0], "name");
  assert.deepEqual(rows().map(labelsOf), [["Owl 1", "Owl 2"], []]);
  await model.close("row", rows()[0]);
  assert.deepEqual(model.settings.row.groupBy, ["perch_id"]);
});

QUnit.test("a second sort turns the rows round, and a flip swaps the axes", async (assert) => {
  const model = await load(PivotModel, PIVOT);
  await model.sortRows(["cross"], "weight");
  assert.deepEqual(labelsOf(model.headerOf("row")), ["Oak", "Barn"]);
  await model.sortRows(["cross"], "weight");
  assert.deepEqual(labelsOf(model.headerOf("row")), ["Barn", "Oak"]);
  await model.flip();
  assert.deepEqual(labelsOf(model.headerOf("row")), ["Calm", "Cross"]);
  assert.strictEqual(model.groupAt(["calm"], ["2"]).values.weight, 7);
});

QUnit.test("the settings change only with the totals that belong to them", async (assert) => {
  const model = await load(PivotModel, PIVOT);
  const release = t.holdCall("read_group");
  const flipping = model.flip();
  assert.deepEqual(labelsOf(model.headerOf("row")), ["Barn", "Oak"]);
  await release();
  await flipping;
  assert.deepEqual(labelsOf(model.headerOf("row")), ["Calm", "Cross"]);
});
