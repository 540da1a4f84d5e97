import { App, blockDom, markup, useRef, useState } from "@odoo/owl";
import QUnit from "qunit";
import { define, fixture, html, settle, show, suite } from "./support";

const enter = (input, value, type = "input") =>
  Object.assign(input, { value }).dispatchEvent(new Event(type));

suite("templates", () => {
  QUnit.test("text and attribute values never become markup", async (assert) => {
    const v = `"><img src=x>`;
    const { el } = await show(
      define(`<p t-att-title="v" t-attf-id="a{{v}}"><t t-out="v"/><t t-esc="m"/></p>`, () => ({
        v,
        m: markup("<b/>"),
      })),
    );
    assert.deepEqual(
      [el.firstChild.children.length, el.firstChild.title, el.textContent],
      [0, v, `${v}<b/>`],
    );
    assert.strictEqual(await html(`<t t-out="m"/>`, { m: markup`<b>${"<i>"}</b>` }), "<b>&lt;i&gt;</b>");
  });

  QUnit.test("t-raw goes through the app's sanitizer", async (assert) => {
    const sanitize = (text) => text.replaceAll("i>", "b>");
    assert.strictEqual(await html(`<t t-raw="'&lt;i>x&lt;/i>'"/>`, {}, { sanitize }), "<b>x</b>");
  });

  QUnit.test("a variable hides a field only once it is set, and outlives its loop", async (assert) => {
    const template = `<t t-esc="n"/><t t-if="false" t-set="n" t-value="0"/><t t-esc="n"/>
      <t t-foreach="[1, 2]" t-as="i" t-key="i"><t t-set="n" t-value="n + i"/></t><t t-esc="n"/><t t-esc="i"/>`;
    assert.strictEqual(await html(template, { n: 5 }), "558");
  });

  QUnit.test("slots and handlers see variables as they were where they stand", async (assert) => {
    const seen = [];
    const components = { Box: define(`<t t-slot="default"/>`) };
    const template = `<t t-foreach="[1, 2]" t-as="i" t-key="i"><t t-set="d" t-value="i * 2"/>
      <Box><b t-esc="d" t-on-click="() => seen.push(d)"/></Box></t>`;
    const { el } = await show(define(template, () => ({ seen }), { components }));
    for (const b of el.children) b.click();
    assert.deepEqual([el.textContent, seen], ["24", [2, 4]]);
  });

  QUnit.test("a called template reads its caller's variables and cannot change them", async (assert) => {
    const templates = {
      inner: `<t><t t-esc="[a, b, x_index, field]"/><t t-set="a" t-value="9"/></t>`,
      outer: `<t><t t-call="inner"/><t t-out="0"/></t>`,
    };
    const template = `<t t-set="a" t-value="1"/><t t-foreach="'z'" t-as="x" t-key="x">
      <t t-call="outer"><t t-set="b" t-value="2"/><br/></t></t><t t-esc="[a, b]"/>|<t t-call="inner" t-call-context="{ a: 7 }"/>`;
    assert.strictEqual(await html(template, { field: "f" }, { templates }), "1,2,0,f<br>1,|7,,,");
  });

  QUnit.test("the item of a loop over reactive state behaves as its proxy", async (assert) => {
    class Line {
      n = 1;
      get double() {
        return this.n * 2;
      }
      label() {
        return `#${this.n}`;
      }
    }
    const template = `<t t-foreach="lines" t-as="l" t-key="l_index"><t t-esc="[l.double, l.label?.(), l_value.n, l.length]"/>;</t>`;
    const { el, root } = await show(define(template, () => ({ lines: useState([new Line(), "ab", [0]]) })));
    root.lines[0].n = 2;
    root.lines[2].push(0);
    await settle();
    assert.strictEqual(el.textContent, "4,#2,2,;,,,2;,,,2;");
  });

  QUnit.test("a template can call itself", async (assert) => {
    const templates = {
      down: `<t t-if="n"><t t-esc="n"/><t t-call="down"><t t-set="n" t-value="n - 1"/></t></t>`,
    };
    assert.strictEqual(await html(`<t t-call="down"/>`, { n: 3 }, { templates }), "321");
  });

  QUnit.test("classes merge, and those of other code stay", async (assert) => {
    const template = `<p class="a" t-att-class="s.on and 'a b'" t-attf-class="{{s.on ? 'c' : 'b'}}"/>`;
    const { el, root } = await show(define(template, () => ({ s: useState({ on: true }) })));
    el.firstChild.classList.add("foreign");
    root.s.on = false;
    await settle();
    assert.strictEqual(el.firstChild.className, "a b foreign");
  });

  QUnit.test("t-model works with each kind of control", async (assert) => {
    const template = `<input type="checkbox" t-model="s.on"/><input t-model.number="s.all[s.keys[0]]"/>
      <textarea t-model.trim="s.text"/>
      <select t-model="s.pick"><option t-foreach="[1, 2, 3]" t-as="n" t-key="n" t-att-value="n"/></select>`;
    const s = { on: true, all: { n: 0 }, keys: ["n"], text: "", pick: 2 };
    const { el } = await show(define(template, () => ({ s: useState(s) })));
    const [box, number, text, select] = el.children;
    assert.deepEqual([box.checked, number.value, select.value], [true, "0", "2"]);
    box.click();
    enter(number, "1.5");
    enter(text, " x ", "change");
    enter(select, "3", "change");
    assert.deepEqual(s, { on: false, all: { n: 1.5 }, keys: ["n"], text: "x", pick: "3" });
  });

  QUnit.test("translation covers text, some attributes and .translate props", async (assert) => {
    const config = {
      translateFn: (text, context) => `${context}[${text}]`,
      translatableAttributes: ["-alt", "data-a"],
    };
    const components = { Tip: define(`<t t-esc="props.text"/>`) };
    const template = `<p title="a" alt="b" data-a="c" t-translation-context-title="x"> d <t t-translation="off">e</t>
      <Tip t-translation-context="y" text.translate="f"/></p>`;
    const { el } = await show(define(template, undefined, { components }), config);
    assert.strictEqual(el.innerHTML, `<p title="x[a]" alt="b" data-a="[c]"> [d] ey[f]</p>`);
  });

  QUnit.test("white space collapses, except in pre", async (assert) => {
    assert.strictEqual(
      await html(`<p>a \n b</p>\n<pre><t t-if="1">a \n b</t></pre>`),
      "<p>a b</p><pre>a \n b</pre>",
    );
  });

  QUnit.test("custom directives rewrite the element, and globals are in reach", async (assert) => {
    const customDirectives = {
      say: (el, value, [how]) => el.setAttribute("t-esc", `__globals__.${how}(${value})`),
    };
    const globalValues = { loud: (text) => text.toUpperCase() };
    assert.strictEqual(
      await html(`<p t-custom-say.loud="'a'"/>`, {}, { customDirectives, globalValues }),
      "<p>A</p>",
    );
  });

  QUnit.test("synthetic handlers run after native ones, and can stop each other", async (assert) => {
    const log = [];
    const template = `<div t-on-click="() => log.push('native')" t-on-click.synthetic="() => log.push('outer')">
      <b t-on-click.synthetic.stop="() => log.push('inner')"/></div>`;
    const { el } = await show(define(template, () => ({ log })));
    el.querySelector("b").click();
    assert.deepEqual(log, ["native", "inner"]);
  });

  QUnit.test("t-tag and a dynamic t-ref follow their values", async (assert) => {
    const setup = () => ({ s: useState({ tag: "h1" }), ref: useRef("h2") });
    const { el, root } = await show(define(`<t t-tag="s.tag">x</t><i t-ref="{{s.tag}}"/>`, setup));
    assert.strictEqual(root.ref.el, null);
    root.s.tag = "h2";
    await settle();
    assert.deepEqual([el.innerHTML, root.ref.el.localName], ["<h2>x</h2><i></i>", "i"]);
  });

  QUnit.test("a portal's content is patched and removed where it is", async (assert) => {
    const target = Object.assign(fixture(), { id: "away" });
    const template = `<div t-if="s.n"><b t-portal="'#away'" t-esc="s.n"/></div>`;
    const { root } = await show(define(template, () => ({ s: useState({ n: 1 }) })));
    for (const [n, expected] of [
      [2, "<b>2</b>"],
      [0, ""],
    ]) {
      root.s.n = n;
      await settle();
      assert.strictEqual(target.innerHTML, expected);
    }
  });

  QUnit.test("a template, given as DOM too, renders to a string without its bookkeeping", (assert) => {
    const source = `<r><p t-name="a" owl="1" t-origin="a.xml:1:1"><t t-call="b"/></p><t t-name="b" t-esc="name"/></r>`;
    const app = new App(null, { templates: new DOMParser().parseFromString(source, "text/xml") });
    const el = document.createElement("div");
    blockDom.mount(app.getTemplate("a")({ name: "Ada" }, {}), el);
    app.destroy();
    assert.strictEqual(el.innerHTML, "<p>Ada</p>");
  });
});
