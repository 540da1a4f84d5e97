import * as owl from "@odoo/owl";
import QUnit from "qunit";
import sinon from "sinon";
import { define, failure, settle, show, suite, uncaughtErrors } from "./support";

const { onError, onMounted, onWillUnmount, OwlError, useState, validateType } = owl;
const boom = () => {
  throw new Error("boom");
};

const guard = (components, fallback = "caught", setup = () => {}) =>
  define(
    `<t t-if="s.error">${fallback}</t><Kid t-elif="s.n lt 2" n="s.n"/>`,
    (self) => {
      onError((error) => ((self.error = error), (self.s.error = true)));
      setup();
      return { s: useState({ error: false, n: 0 }) };
    },
    { components, name: "Guard" },
  );

suite("errors", () => {
  QUnit.test(
    "the cause comes first, then the component path and the place in the template",
    async (assert) => {
      const Form = define(`<p>\n<b t-origin="shop/form.xml:4:7" t-esc="errors.name"/></p>`, undefined, {
        name: "Form",
      });
      const error = await failure(define(`<Form/>`, undefined, { components: { Form }, name: "Page" }));
      assert.true(error instanceof OwlError && error.cause instanceof TypeError);
      assert.deepEqual(error.message.split("\n"), [
        error.cause.message,
        "  in Page > Form",
        `  at shop/form.xml:4:7: t-esc="errors.name"`,
      ]);
    },
  );

  QUnit.test.each(
    "each mistake is named and located",
    [
      [`<Missing/>`, /^Cannot find the definition of component "Missing".*\n.*\n {2}at .*:1:1: <Missing>/],
      [`<t t-component="Date"/>`, /^"Date" is not a Component/],
      [`<t t-call="nowhere"/>`, /^Missing template: "nowhere"\n.*\n.*t-call="nowhere"/],
      [`<div><p></div>`, /^The closing tag <\/div> does not match <p>.*\n {2}at .*:1:9\n {2}hint/],
      [`<p t-esc="1 +* 2"/>`, /^Invalid expression "1 \+\* 2"/],
      [`<p t-on-click="props.slots.default()"/>`, /:1:4: t-on-click="props.slots.default\(\)"/],
      [`<p t-foreach="rows" t-as="r" t-key="r"/>`, /^Invalid loop expression: undefined is not iterable/],
      [`<p t-foreach="[1, 1]" t-as="r" t-key="r"/>`, /^Got duplicate key in t-foreach="\[1, 1\]": 1/],
      [`<p t-portal="'#nowhere'"/>`, /^Invalid portal target: nothing matches "#nowhere"/],
      [`<t t-tag="'no good'"/>`, /t-tag="'no good'"/],
      [`<t t-call="again"/>`, /call stack.*\n.*\n.*t-call="again"/],
      [`<t t-component="this.constructor"/>`, /^Endless recursion/],
    ],
    async (assert, [template, pattern]) => {
      const { message } = await failure(define(template), {
        test: true,
        templates: { again: `<t t-call="again"/>` },
      });
      assert.true(pattern.test(message), message);
    },
  );

  QUnit.test("recursion that doubles at each level ends too", async (assert) => {
    const { message } = await failure(define(`<t t-component="this.constructor"/>`.repeat(2)));
    assert.true(message.startsWith("Endless recursion"), message);
  });

  QUnit.test("a handler that is not a function says where it is", async (assert) => {
    const errors = uncaughtErrors();
    const { el } = await show(define(`<p t-on-click="missing"/>`));
    el.firstChild.click();
    assert.true(/needs a function, and got undefined\n.*:1:4: t-on-click="missing"/.test(errors[0].message));
  });

  QUnit.test.each(
    "a boundary catches an error from",
    [
      "onWillStart",
      "onWillRender",
      "onRendered",
      "onMounted",
      "onWillUpdateProps",
      "onWillPatch",
      "onPatched",
      "onWillUnmount",
      "onWillDestroy",
    ],
    async (assert, hook) => {
      const Kid = define(`<p t-esc="props.n"/>`, () => owl[hook](boom), { name: "Kid" });
      const { el, root } = await show(guard({ Kid }));
      for (const n of [1, 2]) {
        root.s.n = n;
        await settle();
      }
      assert.deepEqual([el.textContent, root.error.message], ["caught", `boom\n  in Guard > Kid (${hook})`]);
    },
  );

  QUnit.test("after an error in onMounted, the others still get each hook once", async (assert) => {
    const Kid = define(`<p/>`, () => onMounted(boom));
    const logHooks = () =>
      ["onMounted", "onPatched", "onWillUnmount"].forEach((hook) => owl[hook](() => assert.step(hook)));
    const { app, el } = await show(guard({ Kid }, "caught", logHooks));
    assert.strictEqual(el.textContent, "caught");
    app.destroy();
    assert.verifySteps(["onMounted", "onWillUnmount"]);
  });

  QUnit.test("a fallback that throws ends in an error", async (assert) => {
    const Kid = define(`<p/>`, boom);
    assert.true(
      (await failure(guard({ Kid }, "<Kid/>"))).message.startsWith("boom\n  in Guard > Subject (setup)"),
    );
    const Retry = define(`<Kid/>`, (self) => onError(() => self.render()), { components: { Kid } });
    assert.true((await failure(Retry)).message.startsWith("Render loop"));
  });

  QUnit.test("a render loop in a mounted app reaches the boundary", async (assert) => {
    const Kid = define(`<t t-esc="props.n and s.count++"/>`, () => ({ s: useState({ count: 0 }) }));
    const { el, root } = await show(guard({ Kid }));
    root.s.n = 1;
    await settle();
    assert.deepEqual([el.textContent, root.error.message.split(":")[0]], ["caught", "Render loop"]);
  });

  QUnit.test("many changes in a row are not a loop", async (assert) => {
    const { el, root } = await show(define(`<t t-esc="s.n"/>`, () => ({ s: useState({ n: 0 }) })));
    while (root.s.n < 3000) await root.s.n++;
    await settle();
    assert.strictEqual(el.textContent, "3000");
  });

  QUnit.test("an unhandled error unmounts everything and is reported once", async (assert) => {
    const errors = uncaughtErrors();
    const setup = () => (onWillUnmount(() => assert.step("unmount")), { s: useState({ user: {} }) });
    const { el, root } = await show(define(`<t t-esc="s.user.name"/>!`, setup));
    root.s.user = null;
    await settle();
    assert.deepEqual([el.textContent, errors.length], ["", 1]);
    assert.verifySteps(["unmount"]);
  });

  QUnit.test("invalid props say what was expected and what came, and can only warn", async (assert) => {
    const Kid = define(`ok`, undefined, { name: "Kid", props: { size: Number, title: String } });
    const Parent = define(`<Kid size="'big'" extra="1"/>`, undefined, { components: { Kid } });
    const expected = `Invalid props for component 'Kid': 'size' is not a number (got "big"), unknown key 'extra', 'title' is missing (should be a string)`;
    assert.strictEqual((await failure(Parent, { test: true })).message.split("\n")[0], expected);
    const warn = sinon.stub(console, "warn");
    const { el } = await show(Parent, { test: true, propsErrors: "warn" }).finally(() => warn.restore());
    assert.deepEqual([el.textContent, warn.args], ["ok", [[expected]]]);
  });

  QUnit.test("validateType knows each kind of rule", (assert) => {
    const rules = [
      [{ value: 1 }, 1, 2],
      [{ type: Object, values: Number }, { a: 1 }, { a: "1" }],
      [{ shape: ["a", "b?"] }, { a: 1 }, null],
      [{ type: Number, validate: (n) => n > 0 }, 1, -1],
      [[Date, { value: false }], false, {}],
      [true, null, undefined],
    ];
    for (const [rule, good, bad] of rules) {
      assert.deepEqual(
        [validateType("v", good, rule), typeof validateType("v", bad, rule)],
        [null, "string"],
      );
    }
  });
});
