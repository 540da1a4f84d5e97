import { renameSync } from "node:fs";
import fc from "fast-check";
import QUnit from "qunit";
import { newShop } from "./shop";

const MODEL = "shop/models/item.py";
const DEMO = "shop/data/demo.xml";
const VIEWS = "shop/views/item_views.xml";

/** Each gives a file, and what to make of its sound text. */
const BREAKS = [
  [MODEL, (text) => text.replace("fields.Boolean()", "fields.Boolean(")],
  [MODEL, (text) => text.replace("    partner_id =", "    partnerid =")],
  [MODEL, (text) => text.replace("name = fields.Char", "name = fields.Integer")],
  [MODEL, (text) => text.replace('"shop.item"', '"shop.itme"')],
  [MODEL, () => ""],
  ["shop/__init__.py", () => "from . import modles\n"],
  ["shop/__manifest__.py", (text) => text.replace("True", "true")],
  [DEMO, (text) => text.replace("</odoo>", "")],
  [VIEWS, (text) => text.replace("</list>", "</lost>")],
  ["shop/mocks/item.ts", (text) => text.replace("models: {", "models: {{")],
];

const step = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields });
const record = { which: fc.nat(), partner: fc.integer({ min: 1, max: 6 }) };
const steps = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: step("create", record) },
    { weight: 4, arbitrary: step("write", record) },
    { weight: 1, arbitrary: step("delete", record) },
    { weight: 4, arbitrary: step("break", { which: fc.nat(BREAKS.length - 1) }) },
    { weight: 3, arbitrary: step("mend") },
    { weight: 2, arbitrary: step("add a demo record") },
    { weight: 1, arbitrary: step("add an action") },
    { weight: 1, arbitrary: step("move away and back") },
    { weight: 1, arbitrary: step("kill") },
  ),
  { minLength: 10, maxLength: 16 },
);

async function play(assert, plan) {
  const shop = await newShop({ "shop/mocks/item.ts": "export default { models: {} };" });
  let dev = await shop.serve(["--keep"]);
  const files = new Set(BREAKS.map(([file]) => file));
  const sound = Object.fromEntries([...files].map((file) => [file, shop.read(file)]));
  const broken = new Set();
  /** By id: what the user has been told is saved. */
  const expected = new Map();
  const usedIds = new Set();
  const read = () =>
    dev.call("shop.item", "search_read", [[], ["name", "partner_id"]], { order: "id", load: false });
  const actionId = async () => (await dev.rpc("/web/action/load", { action_id: "shop.action_items" })).id;
  const firstActionId = await actionId();
  let serial = 0;

  async function saveSound(file) {
    broken.delete(file);
    if (shop.read(file) !== sound[file]) await dev.save({ [file]: sound[file] });
  }

  /** Every record is as it was left. One that has not been seen before must be a demo record, with a new id. */
  async function check() {
    const rows = await read();
    for (const { id, ...values } of rows.filter(({ id }) => !usedIds.has(id))) {
      assert.true(/^(Demo|Edit|Run)/.test(values.name), `${values.name} comes from the demo file`);
      expected.set(id, values);
      usedIds.add(id);
    }
    const demoCount = sound[DEMO].split("<record").length - 1;
    const wanted = [...expected].map(([id, values]) => ({ id, ...values })).sort((a, b) => a.id - b.id);
    const seen = [rows, await actionId(), usedIds.size - createdCount];
    if (!QUnit.equiv(seen, [wanted, firstActionId, demoCount]))
      throw new Error(
        `${JSON.stringify(seen)} should be ${JSON.stringify([wanted, firstActionId, demoCount])}`,
      );
  }

  let createdCount = 0;
  /** While something is broken a call may be refused, and must then have changed nothing. */
  const succeeds = (call) => call.catch((error) => (broken.size ? undefined : Promise.reject(error)));

  await check();
  try {
    for (const { type, which, partner } of [...plan, { type: "mend" }]) {
      const id = [...expected.keys()][which % expected.size];
      const values = { name: `Typed ${++serial}`, partner_id: partner };
      if (type === "create") {
        const created = await succeeds(dev.call("shop.item", "create", [values]));
        if (usedIds.has(created)) throw new Error(`The id ${created} was given out twice.`);
        if (created) {
          expected.set(created, values);
          usedIds.add(created);
          createdCount++;
        }
      } else if ((type === "write" || type === "delete") && id) {
        if (!(await succeeds(dev.call("shop.item", "exists", [[id]])))?.length) continue;
        const args = type === "write" ? [[id], values] : [[id]];
        if (!(await succeeds(dev.call("shop.item", type === "write" ? "write" : "unlink", args)))) continue;
        if (type === "write") expected.set(id, values);
        else expected.delete(id);
      } else if (type === "break") {
        const [file, spoil] = BREAKS[which];
        broken.add(file);
        if (shop.read(file) !== spoil(sound[file])) await dev.save({ [file]: spoil(sound[file]) });
      } else if (type === "mend") {
        for (const file of [...broken]) await saveSound(file);
      } else if (type === "add a demo record") {
        const added = `<record id="demo_${serial}" model="shop.item"><field name="name">Demo ${serial}</field></record>`;
        sound[DEMO] = sound[DEMO].replace("<odoo>", `<odoo>${added}`);
        await saveSound(DEMO);
      } else if (type === "add an action") {
        const added = `<record id="act_${serial}" model="ir.actions.client"><field name="name">A</field><field name="tag">a</field></record>`;
        sound[VIEWS] = sound[VIEWS].replace("<odoo>", `<odoo>${added}`);
        await saveSound(VIEWS);
      } else if (type === "move away and back") {
        renameSync(shop.at("shop"), shop.at(".away"));
        await dev.until(/There is no folder shop/);
        await dev.rebuildAfter(() => renameSync(shop.at(".away"), shop.at("shop")));
      } else if (type === "kill") {
        await dev.kill();
        dev = await shop.serve(["--keep"]);
      }
      if (!broken.size) await check();
    }
  } finally {
    await dev.stop();
  }
}

QUnit.module("random work on an addon under dev");

QUnit.test("what was saved is there once all is mended, and no id is given twice", async (assert) => {
  const { TYTO_SEED = 12, TYTO_RUNS = 4 } = process.env;
  await fc.assert(
    fc.asyncProperty(steps, (plan) => play(assert, plan)),
    { seed: Number(TYTO_SEED), numRuns: Number(TYTO_RUNS), endOnFailure: true },
  );
});
