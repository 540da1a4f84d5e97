/**
 * Drives a form with lines, and an editable list, as an impatient person would on a bad network. Each typed word is
 * unique, so it can be followed: it must end up stored, on screen, or given up by the person, and in one record only.
 */
import { Component, reactive, useState, xml } from "@odoo/owl";
import fc from "fast-check";
import QUnit from "qunit";
import * as t from "tyto-web/testing";
import * as keyboard from "@web/../tests/support/keyboard";
import * as pointer from "@web/../tests/support/pointer";
import { finishWork } from "@web/../tests/support/wait";
import { View } from "@web/views/view";
import { stored, useNetwork, useShop } from "./support";

QUnit.module("editing: at random", { beforeEach: () => useShop({ lines: LINES }) });

/** Sequences that once failed. Each is whether the network starts slow, and the steps. */
const examples = [
  [true, [["cell", 0], ["key", "Enter", false], ["add"], ["cell", 0]]],
  [true, [["add"], ["answer", 0], ["input", 0], ["cell", 0], ["discard"], ["input", 0], ["answer", 0]]],
];
const RUNS = { seed: 11, numRuns: 20, unbiased: true, examples };
const WORD = /<\d+>/g;
// A change of `name` runs an onchange, both in the order and in a line.
const LINES = `<list editable="bottom"><field name="name" on_change="1"/><field name="note"/></list>`;

const place = fc.nat(5);
const step = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant("cell"), place) },
  { weight: 3, arbitrary: fc.tuple(fc.constant("add")) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("input"), place) },
  {
    weight: 4,
    arbitrary: fc.tuple(fc.constant("key"), fc.constantFrom("Enter", "Tab", "Escape"), fc.boolean()),
  },
  { weight: 3, arbitrary: fc.tuple(fc.constant("save")) },
  { weight: 1, arbitrary: fc.tuple(fc.constant("discard")) },
  { weight: 3, arbitrary: fc.tuple(fc.constant("answer"), fc.nat(1)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("latency"), fc.boolean()) },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant("fail"),
      fc.constantFrom("web_save", "web_save", "onchange", "name_create"),
      fc.constantFrom("refused", "lost", "unsent"),
    ),
  },
);

class Host extends Component {
  static template = xml`<div class="o_action_manager"><View t-if="shown.props" t-key="shown.key" t-props="shown.props"/></div>`;
  static components = { View };
  static props = ["shown"];

  setup() {
    this.shown = useState(this.props.shown);
  }
}

const wordsIn = (text) => String(text).match(WORD) ?? [];
const textOf = (element) =>
  [element.textContent, ...[...element.querySelectorAll("input")].map(({ value }) => value)].join(" ");
const storedTexts = () => [
  ...["shop.order", "shop.line"].flatMap((model) =>
    t
      .model(model)
      .search([])
      .map(({ name, note }) => `${name} ${note}`),
  ),
  ...stored("shop.tag", "name"),
];

/** Follows the words, from what the person can see and do alone. */
function watchWords(network) {
  const words = { typed: [], givenUp: new Set(), mustNotBeStored: new Set(), count: 0 };
  const giveUp = (given) => {
    const sent = JSON.stringify([...t.calls("web_save"), ...t.calls("name_create")].map(({ args }) => args));
    for (const word of given) {
      words.givenUp.add(word);
      // With answers under way, a save that was asked for earlier may rightly still send it.
      if (!network.waitingCount && !sent.includes(word)) words.mustNotBeStored.add(word);
    }
  };
  const { setRangeText } = HTMLInputElement.prototype;
  t.patch(HTMLInputElement.prototype, {
    setRangeText(text, start, end, mode) {
      for (const word of wordsIn(this.value.slice(start, end))) words.givenUp.add(word);
      setRangeText.call(this, text, start, end, mode);
    },
  });
  const onKeydown = ({ key, target }) => {
    if (key !== "Escape" || target.matches(".o_type_ahead")) return;
    // What a line held before it was opened comes back, so only the text in hand is sure to go.
    for (const word of wordsIn(
      textOf(
        target.closest(".o_selected_row") ?? target.closest(".o-autocomplete") ?? document.createElement("p"),
      ),
    ))
      words.givenUp.add(word);
    if (target.closest(".o_list_view:not(.o_field_x2many) .o_selected_row"))
      giveUp(wordsIn(textOf(target.closest("tr"))));
  };
  const onClick = ({ target }) => {
    if (target.matches(".o_form_button_cancel")) giveUp(wordsIn(textOf(t.find(".o_form_view"))));
    if (target.matches(".o_list_button_discard"))
      giveUp(t.findAll(".o_selected_row").flatMap((row) => wordsIn(textOf(row))));
  };
  for (const [type, listener] of [
    ["keydown", onKeydown],
    ["click", onClick],
  ]) {
    document.addEventListener(type, listener, true);
    t.afterTest(() => document.removeEventListener(type, listener, true));
  }
  return words;
}

function makePerson(words, network) {
  const click = async (selector, index = 0) => {
    const found = t.findAll(`${selector}:visible`).filter((element) => !element.disabled);
    if (found.length) pointer.click(found[index % found.length]);
    await finishWork();
    return found.length > 0;
  };
  const typeWord = () => {
    const input = keyboard.activeElement();
    if (!input.matches("[name=name] input, [name=note] input, [name=tag_ids] input, .o_type_ahead")) return;
    const word = `<${++words.count}>`;
    words.typed.push(word);
    input.select();
    keyboard.fill(word);
  };
  return {
    cell: async (index) => (await click(".o_data_cell", index)) && typeWord(),
    async add() {
      // A list offers no New while a row is open, and then Enter moves on.
      if (await click(":is(.o_field_x2many_list_row_add a, .o_list_button_add)")) typeWord();
      else await this.key("Enter", true);
    },
    async input(index) {
      const inputs = ":is(.head, .o_selected_row) :is([name=name], [name=note], [name=tag_ids]) input";
      if (await click(inputs, index)) typeWord();
    },
    async key(key, typesOn) {
      keyboard.press(key);
      await finishWork();
      if (typesOn) typeWord();
    },
    save: () => click(":is(.o_form_button_save, .o_list_button_save)"),
    discard: () => click(":is(.o_form_button_cancel, .o_list_button_discard)"),
    answer: (index) => network.deliverOne(index % (network.waitingCount || 1)),
    latency: (isSlow) => (isSlow ? (network.isSlow = true) : network.recover()),
    fail: network.next,
    /** Closes errors, and declines to save again when that might make a record twice. */
    async closeDialogs() {
      while (await click(".modal:last .btn-close"));
    },
  };
}

async function drive(assert, viewOf) {
  const errors = t.catchErrors();
  const network = useNetwork();
  const words = watchWords(network);
  const person = makePerson(words, network);
  const shown = reactive({ key: 0, props: undefined });
  await t.mount(Host, { props: { shown } });

  async function rest() {
    network.fateOf = () => undefined;
    await network.recover();
    const isHeld = () => document.querySelector(".o_type_ahead");
    do {
      await t.waitUntil(() => !isHeld() || document.querySelector(".modal"), { timeout: 20_000 });
      await person.closeDialogs();
    } while (isHeld());
    await t.settle();
  }

  function check(when) {
    const texts = storedTexts();
    const onScreen = textOf(document.body);
    for (const word of words.typed) {
      const count = texts.filter((text) => text.includes(word)).length;
      if (count > 1) throw new Error(`${when}, ${word} is in ${count} records.`);
      if (count && words.mustNotBeStored.has(word))
        throw new Error(`${when}, ${word} is stored, although it was discarded.`);
      if (!count && !onScreen.includes(word) && !words.givenUp.has(word))
        throw new Error(`${when}, ${word} is lost, of ${words.typed}.`);
    }
    const crash = errors.find((error) => !/Refused|did not answer/.test(error.message));
    if (crash) throw crash;
  }

  const property = fc.asyncProperty(
    fc.boolean(),
    fc.array(step, { minLength: 1, maxLength: 30, size: "max" }),
    async (isSlow, steps) => {
      await rest();
      for (const close of t.findAll(".o_notification_close")) close.click();
      words.typed = [];
      errors.length = 0;
      const [orderId] = t.seed("shop.order", [
        {
          name: "Order",
          line_ids: [
            [0, 0, { name: "Ink" }],
            [0, 0, { name: "Pen" }],
          ],
        },
      ]);
      shown.key++;
      shown.props = viewOf(orderId);
      await t.settle();
      network.isSlow = isSlow;
      for (const [name, ...args] of steps) {
        await person[name](...args);
        await finishWork();
        await person.closeDialogs();
      }
      await rest();
      check("At rest");
      await person.save();
      await rest();
      check("After a last save");
    },
  );
  const { failed, counterexample, errorInstance, numRuns } = await fc.check(property, RUNS);
  assert.false(failed, `${errorInstance}\nin run ${numRuns}: ${JSON.stringify(counterexample)}`);
  assert.true(words.count > numRuns, `${words.count} words were typed`);
}

QUnit.test("a form with lines loses nothing, and makes nothing twice", (assert) =>
  drive(assert, (resId) => ({ type: "form", resModel: "shop.order", resId })),
);

QUnit.test("an editable list loses nothing, and makes nothing twice", (assert) =>
  drive(assert, (id) => ({
    type: "list",
    resModel: "shop.line",
    domain: [["order_id", "=", id]],
    context: { default_order_id: id },
  })),
);
