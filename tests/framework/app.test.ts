import {
  App,
  batched,
  EventBus,
  onWillDestroy,
  onWillUpdateProps,
  status,
  useState,
  whenReady,
} from "@odoo/owl";
import QUnit from "qunit";
import { define, fixture, settle, show, suite } from "./support";

suite("app and scheduling", () => {
  QUnit.test("apps that share a template keep their own source, translations and globals", async (assert) => {
    const Root = define(``, undefined, { template: "shared" });
    const shown = async (shared, config) =>
      (await show(Root, { templates: { shared }, ...config })).el.innerHTML;
    const source = `<p>owl<t t-esc="__globals__.n"/></p>`;
    assert.strictEqual(await shown(source, { globalValues: { n: 1 } }), "<p>owl1</p>");
    assert.strictEqual(await shown(source, { globalValues: { n: 2 } }), "<p>owl2</p>");
    assert.strictEqual(await shown(source, { translateFn: () => "uil" }), "<p>uil</p>");
    assert.strictEqual(await shown(source, {}), "<p>owl</p>");
    assert.strictEqual(await shown(`<i>owl</i>`, {}), "<i>owl</i>");
  });

  QUnit.test("render(true) survives a parent's render that is superseded", async (assert) => {
    const box = { n: 0 };
    let middle;
    const Leaf = define(`<t t-esc="env.box.n"/>`);
    const setup = (self) => {
      middle = self;
      onWillUpdateProps(({ p }) => p && new Promise(() => {}));
    };
    const Middle = define(`<Leaf/>`, setup, { components: { Leaf } });
    const Root = define(`<Middle p="s.p"/>`, () => ({ s: useState({ p: 0 }) }), { components: { Middle } });
    const { el, root } = await show(Root, { env: { box } });
    root.s.p = 1;
    await settle();
    box.n++;
    middle.render(true);
    root.s.p = 0;
    await settle();
    assert.strictEqual(el.textContent, "1");
  });

  QUnit.test("components with the same key each keep an instance, out of dev mode", async (assert) => {
    const Kid = define(`<t t-esc="props.k"/>`);
    const template = `<Kid t-foreach="s.keys" t-as="k" t-key="k" k="k"/>`;
    const { el, root } = await show(
      define(template, () => ({ s: useState({ keys: "" }) }), { components: { Kid } }),
    );
    for (const keys of ["aa", "baa", "abab", "bba", "acbca", "a"]) {
      root.s.keys = keys;
      await settle();
      assert.deepEqual([el.textContent, Object.keys(root.__owl__.children).length], [keys, keys.length]);
    }
  });

  QUnit.test("a root destroyed before it is shown leaves nothing", async (assert) => {
    const { app } = await show(define(`<p/>`));
    const el = fixture();
    const root = app.createRoot(define(`<p/>`, () => onWillDestroy(() => assert.step("destroy"))));
    root.mount(el);
    root.destroy();
    await settle();
    assert.deepEqual([el.innerHTML, status(root.node.component), app.subRoots.size], ["", "destroyed", 0]);
    assert.verifySteps(["destroy"]);
  });

  QUnit.test("a bad target, or a hook outside setup, is refused", (assert) => {
    assert.throws(() => App.validateTarget(null), /not a valid DOM element/);
    assert.throws(() => App.validateTarget(document.createElement("p")), /detached/);
    assert.throws(() => useState({}), /should only be called in 'setup'/);
  });

  QUnit.test("batched, EventBus and whenReady", async (assert) => {
    const bus = new EventBus();
    bus.addEventListener(
      "ping",
      batched((event) => assert.step(event.detail)),
    );
    bus.trigger("ping", "first");
    bus.trigger("ping", "second");
    await whenReady(() => assert.step("ready"));
    assert.verifySteps(["first", "ready"]);
  });
});
