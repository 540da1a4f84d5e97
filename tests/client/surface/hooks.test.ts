import { App, Component, markup, useRef, useState, xml } from "@odoo/owl";
import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { CodeEditor } from "@web/core/code_editor/code_editor";
import { useDateTimePicker } from "@web/core/datetime/datetime_hook";
import { editModelDebug } from "@web/core/debug/debug_utils";
import { FileInput } from "@web/core/file_input/file_input";
import { deserializeDate, formatDuration, isInRange } from "@web/core/l10n/dates";
import { localization } from "@web/core/l10n/localization";
import { formatList, jsToPyLocale } from "@web/core/l10n/utils";
import { evaluate, formatAST, parseExpr } from "@web/core/py_js/py";
import { toPyValue } from "@web/core/py_js/py_utils";
import { MultiRecordSelector } from "@web/core/record_selectors/multi_record_selector";
import { registry } from "@web/core/registry";
import { getTemplate } from "@web/core/templates";
import { Transition } from "@web/core/transition";
import { cartesian } from "@web/core/utils/arrays";
import { useAutoresize } from "@web/core/utils/autoresize";
import { Cache } from "@web/core/utils/cache";
import { useDraggable } from "@web/core/utils/draggable";
import { createElementWithContent, htmlJoin, isHtmlEmpty } from "@web/core/utils/html";
import { isEventHandled, markEventHandled } from "@web/core/utils/misc";
import { useRecordObserver } from "@web/model/relational_model/utils";
import { getGroupBy } from "@web/search/utils/group_by";
import { orderByToString, stringToOrderBy } from "@web/search/utils/order_by";

QUnit.module("surface: hooks and small parts");

function componentOf(template, setup = function () {}) {
  return class extends Component {
    static template = xml`${template}`;
    static components = { CodeEditor, FileInput, Transition };
    static props = ["*"];
    setup() {
      setup.call(this);
    }
  };
}

const show = (template, setup?) => t.mount(componentOf(template, setup));
const showForm = (fields) =>
  t.mountView({ type: "form", resModel: "res.partner", arch: `<form>${fields}</form>` });

QUnit.test("useRecordObserver follows what it read, and nothing else", async (assert) => {
  const component = componentOf(`<i/>`, () =>
    useRecordObserver((record) => assert.step(`city ${record.data.city}`)),
  );
  registry.category("view_widgets").add("observer", { component });
  await showForm(`<field name="city"/><field name="zip"/><widget name="observer"/>`);
  await t.type("[name=city] input", "Barn");
  await t.type("[name=zip] input", "1");
  await t.type("[name=city] input", "Oak");
  assert.verifySteps(["city ", "city Barn", "city Oak"]);
});

QUnit.test("the keypad types the language's decimal point", async (assert) => {
  t.patch(localization, { decimalPoint: "," });
  await showForm(`<field name="partner_latitude"/>`);
  await t.type("input", "4", { confirm: false });
  t.find("input").dispatchEvent(
    new KeyboardEvent("keydown", { key: ".", code: "NumpadDecimal", bubbles: true }),
  );
  assert.strictEqual(t.value("input"), "4,");
});

QUnit.test("useDateTimePicker applies a picked day and a typed one", async (assert) => {
  await show(`<input t-ref="start-date"/>`, () =>
    useDateTimePicker({
      pickerProps: { type: "date", value: deserializeDate("2024-05-06") },
      onApply: (day) => assert.step(day.toISODate()),
    }),
  );
  assert.strictEqual(t.value("input"), "05/06/2024");
  await t.click("input");
  await t.click(".o_date_item_cell:contains(17)");
  await t.type("input", "05/20/2024");
  await t.type("input", "soon");
  assert.verifySteps(["2024-05-17", "2024-05-20"]);
  assert.strictEqual(t.value("input"), "05/20/2024");
});

QUnit.test("useDraggable says where an element was dropped, and puts it back", async (assert) => {
  let dropped;
  await show(`<div t-ref="root"><p class="owl">Ada</p><p class="perch mt-5">Oak</p></div>`, () =>
    useDraggable({ ref: useRef("root"), elements: ".owl", onDrop: (drop) => (dropped = drop) }),
  );
  const start = t.find(".owl").getBoundingClientRect();
  await t.drag(".owl", ".perch");
  assert.strictEqual(dropped.element, t.find(".owl"));
  assert.true(dropped.y > start.bottom);
  assert.strictEqual(t.find(".owl").getBoundingClientRect().top, start.top);
});

QUnit.test("useAutoresize fits a textarea to its lines", async (assert) => {
  await show(`<textarea t-ref="text"/>`, () => useAutoresize(useRef("text")));
  const textarea = t.find("textarea");
  const height = textarea.offsetHeight;
  textarea.value = "a\nb\nc\nd";
  textarea.dispatchEvent(new Event("input"));
  assert.true(textarea.offsetHeight > height * 2);
});

QUnit.test("a Transition keeps its content while it leaves", async (assert) => {
  const { state } = await show(
    `<Transition name="'fade'" visible="state.on" leaveDuration="200" t-slot-scope="own"><p t-att-class="own.className"/></Transition>`,
    function () {
      this.state = useState({ on: false });
    },
  );
  t.useClock("2024-03-11 09:30:00");
  state.on = true;
  await t.waitFor("p.fade-enter-active");
  state.on = false;
  await t.waitFor("p.fade-leave");
  await t.advanceTime(200);
  assert.deepEqual(t.findAll("p"), []);
});

QUnit.test("FileInput uploads attachments", async (assert) => {
  let answer;
  await show(`<FileInput resModel="'res.partner'" resId="1" onUpload="done"/>`, function () {
    this.done = (files) => (answer = files);
  });
  const transfer = new DataTransfer();
  transfer.items.add(new File(["hoot"], "call.txt", { type: "text/plain" }));
  Object.assign(t.find("input"), { files: transfer.files }).dispatchEvent(new Event("change"));
  await t.waitUntil(() => answer);
  assert.strictEqual(t.model("ir.attachment").browse(answer[0].id).name, "call.txt");
});

QUnit.test("CodeEditor reports what is typed", async (assert) => {
  const editor = await show(
    `<CodeEditor mode="'python'" value="'x'" onChange="(code) => this.code = code"/>`,
  );
  await t.type("textarea", "y = 1");
  assert.strictEqual(editor.code, "y = 1");
});

QUnit.test("an app of one's own gets the client's templates", async (assert) => {
  class Note extends Component {
    static template = "web.NoContentHelper";
  }
  const app = new App(Note, { getTemplate });
  t.afterTest(() => app.destroy());
  await app.mount(t.getFixture());
  assert.strictEqual(t.text(".o_view_nocontent_empty_folder"), "Nothing to show");
});

QUnit.test("a Cache asks once, and again after a failure or a clearing", async (assert) => {
  let asked = 0;
  const cache = new Cache(async (key) => (++asked === 1 ? Promise.reject(new Error("Down")) : key + asked));
  await assert.rejects(cache.read("a"));
  assert.deepEqual([await cache.read("a"), await cache.read("a")], ["a2", "a2"]);
  cache.clear("a");
  assert.strictEqual(await cache.read("a"), "a3");
});

QUnit.test("small helpers", (assert) => {
  assert.strictEqual(orderByToString(stringToOrderBy("date desc, name,-id")), "date DESC, name ASC, id DESC");
  assert.strictEqual(getGroupBy("day", { day: { type: "date" } }).spec, "day:month");
  assert.strictEqual(formatList(["a", "b"], { style: "or" }), "a or b");
  assert.strictEqual(formatDuration(3930, true), "1 hour, 5 minutes");
  assert.strictEqual(formatAST(toPyValue({ a: [1, null] })), `{"a": [1, None]}`);
  assert.strictEqual(jsToPyLocale("pt-BR"), "pt_BR");
  assert.deepEqual(cartesian([1, 2], ["a"]), [
    [1, "a"],
    [2, "a"],
  ]);
  const [early, middle, late] = ["2024-01-01", "2024-02-01", "2024-03-01"].map((day) => deserializeDate(day));
  assert.deepEqual([isInRange(middle, [early, late]), isInRange(late, [early, middle])], [true, false]);
  assert.strictEqual(
    createElementWithContent("p", htmlJoin(["<i>", markup("<b>x</b>")])).innerHTML,
    "&lt;i&gt;<b>x</b>",
  );
  assert.deepEqual([isHtmlEmpty(markup("<p> </p>")), isHtmlEmpty("<p></p>")], [true, false]);
  const event = new Event("click");
  markEventHandled(event, "menu");
  assert.deepEqual([isEventHandled(event, "menu"), isEventHandled(event, "row")], [true, false]);
});

QUnit.test("a parsed expression has Odoo's shape, and can be changed and evaluated", (assert) => {
  const ast = parseExpr("state == 'done'");
  assert.deepEqual(ast, {
    type: 7,
    op: "==",
    left: { type: 5, value: "state" },
    right: { type: 1, value: "done" },
  });
  ast.right.value = "lost";
  assert.true(evaluate(ast, { state: "lost" }));
  const source = `[a.b(1, c=None), {"d": e[0]}, (not f,), g if h and True else -i, [j for j in k]]`;
  assert.strictEqual(formatAST(parseExpr(source)), source);
});

QUnit.test("tags are reached by the arrows and deleted by Backspace", async (assert) => {
  const resIds = t.seed("res.partner", [{ name: "Ada" }, { name: "Bo" }, { name: "Cy" }]);
  let kept;
  await t.mount(MultiRecordSelector, {
    props: { resModel: "res.partner", resIds, update: (ids) => (kept = ids) },
  });
  t.find("input").focus();
  for (const key of ["ArrowLeft", "ArrowLeft", "Backspace"]) await t.press(key);
  assert.deepEqual(kept, [resIds[0], resIds[2]]);
});

QUnit.test("editModelDebug opens a record in a dialog", async (assert) => {
  const [id] = t.seed("ir.config_parameter", [{ key: "nest.size", value: "3" }]);
  await t.mountClient();
  await editModelDebug(await t.startEnv(), "Size", "ir.config_parameter", id);
  assert.strictEqual(t.value(".modal [name=key] input"), "nest.size");
});
