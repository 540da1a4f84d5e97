import * as t from "tyto-web/testing";
import { browser } from "@web/core/browser/browser";
import * as keyboard from "@web/../tests/support/keyboard";
import { backend, track } from "@web/../tests/support/network";

/** An order with lines, tags and a buyer. `amount`, `total` and `code` follow from onchanges. */
export function useShop({ lines = LINES } = {}) {
  t.useMock({
    models: {
      "shop.tag": {
        fields: { name: { type: "char" } },
        records: [
          { id: 1, name: "Mystery" },
          { id: 2, name: "Nature" },
        ],
      },
      "shop.buyer": {
        recName: "full_name",
        views: { form: `<form><field name="full_name"/></form>` },
        fields: { full_name: { type: "char", required: true } },
        records: ["Ada Wren", "Bo Finch", "Bo Swift"].map((full_name, i) => ({ id: i + 1, full_name })),
      },
      "shop.order": {
        fields: {
          name: { type: "char" },
          note: { type: "char" },
          code: { type: "char" },
          story: { type: "html" },
          picture: { type: "binary" },
          price: { type: "float" },
          start: { type: "date" },
          end: { type: "date" },
          rule: { type: "char" },
          state: {
            type: "selection",
            selection: [
              ["new", "New"],
              ["done", "Done"],
            ],
            default: "new",
          },
          buyer_id: { type: "many2one", relation: "shop.buyer" },
          tag_ids: { type: "many2many", relation: "shop.tag" },
          line_ids: { type: "one2many", relation: "shop.line", relation_field: "order_id" },
          total: { type: "integer" },
        },
        compute: {
          total: {
            depends: ["line_ids.amount"],
            get: ({ line_ids }) => line_ids.mapped("amount").reduce((a, b) => a + b, 0),
          },
        },
        onchange: { name: (order) => void (order.code = `#${order.name}`) },
        views: { form: orderForm(lines), list: `<list><field name="name"/></list>` },
        methods: { finish: (order) => void (order.state = "done") },
        records: [
          { id: 1, name: "First" },
          { id: 2, name: "Second" },
        ],
      },
      "shop.line": {
        fields: {
          name: { type: "char" },
          note: { type: "char" },
          qty: { type: "integer" },
          amount: { type: "integer", store: true, readonly: true },
          buyer_id: { type: "many2one", relation: "shop.buyer" },
          order_id: { type: "many2one", relation: "shop.order", ondelete: "cascade" },
        },
        compute: { amount: { depends: ["qty"], get: (line) => line.qty * 2 } },
        views: { list: lines },
        methods: { bump: (line) => void (line.qty += 1) },
        records: [
          { id: 1, name: "Ink", qty: 1, order_id: 1 },
          { id: 2, name: "Pen", qty: 2, order_id: 1 },
        ],
      },
    },
  });
}

export const LINES = `<list editable="bottom"><field name="name"/><field name="qty"/><field name="amount"/></list>`;

export const DIALOG_LINES = `
  <list><field name="name"/><field name="qty"/></list>
  <form><button name="bump" type="object" string="Bump"/><field name="name"/><field name="qty"/><field name="note"/></form>`;

export const orderForm = (lines = LINES, more = "") => `
  <form>
    <header><button name="finish" type="object" string="Finish"/></header>
    <div class="head">
      <field name="name"/><field name="note"/><field name="code"/><field name="price"/><field name="state"/>
      <field name="total"/><field name="buyer_id"/><field name="tag_ids" widget="many2many_tags"/>${more}
    </div>
    <notebook>
      <page string="Lines"><field name="line_ids">${lines}</field></page>
      <page string="Story"><field name="story"/></page>
    </notebook>
  </form>`;

export const showOrder = (arch = orderForm(), resId: number | false = 1) =>
  t.mountView({ type: "form", resModel: "shop.order", resId, resIds: resId ? [1, 2] : undefined, arch });

export const showLines = (arch = LINES) => t.mountView({ type: "list", resModel: "shop.line", arch });

export const stored = (model, field, domain = []) =>
  t.model(model).search(domain, { order: "id" }).mapped(field);
export const order = (id = 1) => t.model("shop.order").browse(id);
export const head = (name) => `.head [name=${name}] input`;
export const cell = (row, name) => `.o_data_row:eq(${row}) td[name=${name}]`;
export const save = () => t.click(".o_form_button_save");

/** Replaces an input's text, and leaves it uncommitted. */
export const write = (target, text) => t.type(target, text, { confirm: false });

/** Types wherever the focus is, with `\n` for Enter and `\t` for Tab, and waits for nothing between the keys. */
export function keys(text) {
  for (const key of text) keyboard.press({ "\n": "Enter", "\t": "Tab" }[key] ?? key);
  return t.settle();
}

/**
 * A network whose answers the test hands over. As under `--latency`, the server acts on a request at once.
 * `fateOf` may give "refused", "unsent" (it never arrives) or "lost" (it arrives, and its answer does not).
 */
export function useNetwork() {
  const waiting = [];
  const network = {
    isSlow: false,
    fateOf: (_method): string | undefined => undefined,
    get waitingCount() {
      return waiting.length;
    },
    /** Gives the next call of a method this fate. */
    next(name, fate) {
      network.fateOf = (method) => {
        if (method !== name) return undefined;
        network.fateOf = () => undefined;
        return fate;
      };
    },
    deliverOne(index = 0) {
      waiting.splice(index, 1)[0]?.();
    },
    async recover() {
      network.isSlow = false;
      while (waiting.length) network.deliverOne();
      await t.settle();
    },
  };
  const refusal = { error: { data: { name: "odoo.exceptions.UserError", message: "Refused." } } };
  const ask = async (url, init) => (await backend.handle(new Request(url, init))).json();
  t.patch(browser, {
    async fetch(url, init) {
      if (!init?.body) return fetch(url, init);
      const fate = network.fateOf(JSON.parse(init.body).params.method);
      const isHeld = network.isSlow;
      const answer = fate === "refused" || fate === "unsent" ? refusal : await track(ask(url, init));
      if (isHeld && network.isSlow) await new Promise((resolve) => waiting.push(resolve));
      if (fate === "unsent" || fate === "lost") throw new TypeError("Failed to fetch");
      return { json: async () => answer };
    },
  });
  return network;
}
