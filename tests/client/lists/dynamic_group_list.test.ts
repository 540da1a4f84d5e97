import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { RelationalModel } from "@web/model/relational_model/relational_model";
import { addFieldDependencies } from "@web/model/relational_model/utils";
import { defineOwls } from "./support";

QUnit.module("lists: a list of groups");

async function loadGroups(groupBy, params = {}) {
  const env = await t.startEnv();
  const fields = await env.services.field.loadFields("owl");
  const activeFields = {};
  const used = ["weight", "perch_id"].map((name) => ({ ...fields[name], name, readonly: false }));
  addFieldDependencies(activeFields, fields, used);
  const config = { resModel: "owl", fields, activeFields, openGroupsByDefault: true };
  const model = new RelationalModel(env, { config, ...params }, env.services);
  await model.load({ groupBy });
  return model.root;
}

const countsOf = (list) => list.groups.map(({ count }) => count);

QUnit.test("records are counted apart only when the groups cannot tell their number", async (assert) => {
  defineOwls(6, (number) => ({ perch_id: 1 + (number % 3), habit_ids: [1, 2] }));
  assert.deepEqual([(await loadGroups(["perch_id"])).recordCount, t.calls("search_count").length], [6, 0]);
  const paged = await loadGroups(["perch_id"], { groupsLimit: 2 });
  await paged.load({ offset: 2 });
  assert.deepEqual([countsOf(paged), paged.recordCount], [[2], 6]);
  const overlapping = await loadGroups(["habit_ids"]);
  assert.deepEqual([countsOf(overlapping), overlapping.recordCount], [[6, 6], 6]);
});

QUnit.test("of two refreshes that cross, the later one's totals stay", async (assert) => {
  defineOwls(1, () => ({ perch_id: 1 }));
  const list = await loadGroups(["perch_id"]);
  const [answered, released] = [Promise.withResolvers(), Promise.withResolvers()];
  let calls = 0;
  t.onCall("web_read_group", async (_call, next) => {
    const answer = await next();
    if (calls++) return answer;
    answered.resolve();
    return released.promise.then(() => answer);
  });
  const slow = list.refreshTotals();
  await answered.promise;
  t.model("owl").browse(1).write({ weight: 9 });
  await list.refreshTotals();
  released.resolve();
  await slow;
  assert.strictEqual(list.groups[0].aggregates.weight, 9);
});

QUnit.test("a move that the server refuses gives the counts back", async (assert) => {
  defineOwls(2, (number) => ({ perch_id: number }));
  const list = await loadGroups(["perch_id"]);
  const [from, to] = list.groups;
  t.failCall("web_save", "Not now.");
  const moving = list.moveRecord(from.records[0].id, from.id, null, to.id);
  assert.deepEqual(countsOf(list), [0, 2]);
  await assert.rejects(moving);
  assert.deepEqual([countsOf(list), list.recordCount], [[1, 1], 2]);
});

QUnit.test("a group keeps its page through a reload, and opens once for two clicks", async (assert) => {
  defineOwls(3, () => ({ perch_id: 1 }));
  const { model, groups } = await loadGroups(["perch_id"], { limit: 2 });
  await groups[0].loadPage({ offset: 2, limit: 2 });
  await model.load();
  const [group] = model.root.groups;
  assert.deepEqual(
    group.records.map(({ resId }) => resId),
    [3],
  );
  await group.toggle();
  await Promise.all([group.toggle(), group.toggle()]);
  assert.false(group.isFolded);
});
