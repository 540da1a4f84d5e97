import { onRendered, onWillDestroy, useState } from "@odoo/owl";
import fc from "fast-check";
import QUnit from "qunit";
import { define, settle, show, suite } from "./support";

async function start(templates, log: string[] = []) {
  let count = 0;
  const Kid = define(`<b t-esc="id"/><t t-slot="default"/>`, () => {
    const id = ++count;
    onRendered(() => log.push(`render ${id}`));
    onWillDestroy(() => log.push(`destroy ${id}`));
    return { id };
  });
  const Root = define("", () => ({ s: useState({ n: 0 }) }), { template: "root", components: { Kid } });
  const shown = await show(Root, { getTemplate: (name) => templates[name] });
  shown.app.scheduler.requestAnimationFrame = (commit) => (setTimeout(commit), 1);
  log.length = 0;
  const edit = async (name, source) => {
    templates[name] = source;
    shown.app.reloadTemplates([name]);
    await Promise.resolve();
    while (shown.app.scheduler.tasks.size) await new Promise((done) => setTimeout(done));
  };
  return { ...shown, edit };
}

suite("hot updates", () => {
  QUnit.test("state and the children that still fit are kept", async (assert) => {
    const log = [];
    const loop = `<Kid t-foreach="'ab'" t-as="k" t-key="k"/>`;
    const { el, root, edit } = await start({ root: `<div>${loop}<Kid/></div>` }, log);
    root.s.n = 7;
    await edit("root", `<t><h1 t-esc="s.n"/><p>${loop}</p></t>`);
    assert.strictEqual(el.innerHTML, "<h1>7</h1><p><b>1</b><b>2</b></p>");
    assert.deepEqual(log, ["render 1", "render 2", "destroy 3"]);
  });

  QUnit.test("a template called from a slot renders only where it is shown", async (assert) => {
    const log = [];
    const { el, edit } = await start(
      { root: `<t><Kid><t t-call="part"/></Kid><Kid/></t>`, part: "<i/>" },
      log,
    );
    await edit("part", "<u/>");
    assert.deepEqual([el.innerHTML, log], ["<b>1</b><u></u><b>2</b>", ["render 1"]]);
  });

  QUnit.test("a broken edit throws and leaves the page working", async (assert) => {
    const { el, root, edit } = await start({ root: `<p t-esc="s.n"/>` });
    await assert.rejects(edit("root", "<p>"), /never closed/);
    root.s.n++;
    await settle();
    assert.strictEqual(el.innerHTML, "<p>1</p>");
  });

  QUnit.test("children survive any change of the markup around them", async (assert) => {
    const wrap = fc.constantFrom("$", "<p>$</p>", "<t t-if='1'>$</t>", "$<hr/>", "<div><br/>$</div>");
    const around = (wraps, inner) => wraps.reduce((content, wrapper) => wrapper.replace("$", content), inner);
    const template = fc
      .tuple(
        fc.array(wrap, { maxLength: 2 }),
        fc.array(wrap, { maxLength: 2 }),
        fc.array(wrap, { maxLength: 2 }),
      )
      .map(
        ([a, b, c]) =>
          `<t>${around(c, `${around(a, "<Kid/>")}<t t-foreach="'ab'" t-as="k" t-key="k">${around(b, "<Kid/>")}</t>`)}</t>`,
      );
    const property = fc.asyncProperty(template, template, template, async (first, ...edits) => {
      const { el, edit } = await start({ root: first });
      for (const source of edits) await edit("root", source);
      return el.innerHTML === (await start({ root: edits[1] })).el.innerHTML;
    });
    assert.strictEqual((await fc.check(property, { seed: 1, numRuns: 40 })).counterexample, null);
  });
});
