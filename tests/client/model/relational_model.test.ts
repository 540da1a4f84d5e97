import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { Record } from "@web/model/relational_model/record";
import { FetchRecordError, RelationalModel } from "@web/model/relational_model/relational_model";
import { addFieldDependencies } from "@web/model/relational_model/utils";
import { defineOwls } from "../lists/support";

QUnit.module("model: the relational model");

async function makeModel({ config, ...params } = {}, Model = RelationalModel) {
  const env = await t.startEnv();
  const fields = await env.services.field.loadFields("owl");
  const activeFields = {};
  const used = ["name", "weight"].map((name) => ({ ...fields[name], name, readonly: false }));
  addFieldDependencies(activeFields, fields, used);
  return new Model(
    env,
    { config: { resModel: "owl", fields, activeFields, ...config }, ...params },
    env.services,
  );
}

const weightsOf = (model) => model.root.records.map(({ data }) => data.weight);
const form = (resId) => ({ config: { isMonoRecord: true, resId } });
const heaviestFirst = [{ name: "weight", asc: false }];

QUnit.test("a reload keeps the page, and a new domain goes back to the first", async (assert) => {
  defineOwls(5);
  const model = await makeModel({ limit: 2 });
  await model.load({ domain: [] });
  await model.root.load({ offset: 2 });
  await model.load({ domain: [] });
  assert.deepEqual(weightsOf(model), [3, 4]);
  await model.load({ domain: [["weight", ">", 1]] });
  assert.deepEqual(weightsOf(model), [2, 3]);
  assert.strictEqual(model.root.count, 4);
});

QUnit.test("the order is the view's, then the person's, until the search brings one", async (assert) => {
  defineOwls(3);
  const model = await makeModel({ defaultOrderBy: heaviestFirst });
  await model.load({ orderBy: [] });
  assert.deepEqual(weightsOf(model), [3, 2, 1]);
  await model.root.sortBy("name");
  await model.load({ orderBy: [] });
  assert.deepEqual(weightsOf(model), [1, 2, 3]);
  await model.load({ orderBy: heaviestFirst });
  assert.deepEqual(weightsOf(model), [3, 2, 1]);
});

QUnit.test("a grouping gets its usual interval, and is cut to the view's depth", async (assert) => {
  defineOwls(2);
  const model = await makeModel({ defaultGroupBy: ["mood"], maxGroupByDepth: 1, groupsLimit: 7 });
  await model.load({ groupBy: [] });
  assert.deepEqual(model.root.groupBy, ["mood"]);
  assert.strictEqual(model.root.limit, 7);
  assert.true("mood" in model.root.activeFields, "a dragged card is written through this field");
  await model.load({ groupBy: ["hatched", "mood"] });
  assert.deepEqual(model.root.groupBy, ["hatched:month"]);
  assert.throws(() => model.load({ groupBy: ["beak"] }), /Cannot group by "beak"/);
});

QUnit.test("a slow answer never replaces a later one", async (assert) => {
  defineOwls(3);
  const loaded = [];
  const model = await makeModel({ hooks: { onRootLoaded: (root) => loaded.push(root.count) } });
  const slowAnswer = Promise.withResolvers();
  t.onCall("web_search_read", ({ kwargs }) => (kwargs.domain.length ? undefined : slowAnswer.promise));
  const slow = model.load({ domain: [] });
  await model.load({ domain: [["weight", "=", 2]] });
  slowAnswer.resolve();
  await slow;
  assert.deepEqual(weightsOf(model), [2]);
  assert.deepEqual(loaded, [1]);
});

QUnit.test("a model made from another's state shows the same page", async (assert) => {
  defineOwls(5);
  const first = await makeModel({ limit: 2 });
  await first.load();
  await first.root.load({ offset: 2, orderBy: heaviestFirst });
  const second = await makeModel({ limit: 2, state: first.exportState() });
  await second.load({ domain: [] });
  assert.deepEqual(weightsOf(second), [3, 2]);
});

QUnit.test("a new record opens for editing, and one that is gone is named", async (assert) => {
  defineOwls(1);
  const model = await makeModel(form(false));
  await model.load();
  assert.true(model.root.isNew && model.root.isInEdition);
  await assert.rejects(model.load({ resId: 99 }), FetchRecordError);
  assert.true(model.root.isNew, "the root stays");
});

QUnit.test("a load drops earlier edits, unless it is told to keep them", async (assert) => {
  defineOwls(1);
  const model = await makeModel({ config: { ...form(1).config, mode: "edit" } });
  await model.load();
  await model.root.update({ name: "Hoot" });
  t.model("owl").browse(1).write({ weight: 9 });
  await model.load({}, { keepsEdits: true });
  assert.propContains(model.root.data, { name: "Hoot", weight: 9 });
  await model.load();
  assert.propContains(model.root.data, { name: "Owl 1", weight: 9 });
});

QUnit.test("a subclass chooses the class of its records", async (assert) => {
  defineOwls(1);
  class Owl extends Record {}
  class Owls extends RelationalModel {
    static Record = Owl;
  }
  const model = await makeModel({}, Owls);
  await model.load();
  assert.true(model.root.records[0] instanceof Owl);
});
