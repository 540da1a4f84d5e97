import * as tyto from "@odoo/owl";
import * as owl from "@odoo/owl/dist/owl.es.js";
import fc from "fast-check";
import { play } from "./play";
import { scenarios } from "./scenario";

/**
 * Owl 2.8.3 forgets a child's own render when its parent's render takes it over and is then
 * superseded. That is one of the field reports, so the oracle is given the missing rule: a
 * component that asked to render, and has not been patched since, is not skipped. Owl also
 * forgets that such a render was deep, and renders a component destroyed during onWillUpdateProps.
 */
function mendLostRenders() {
  const app = new owl.App(owl.Component);
  const Empty = Object.assign(class extends owl.Component {}, { template: owl.xml`<i/>` });
  const prototype = Object.getPrototypeOf(app.makeNode(Empty, {}));
  const { render, updateAndRender, _patch, _destroy } = prototype;
  app.destroy();
  prototype.render = function (deep) {
    if (this.bdom && !this.fiber?.root.locked) this.isOwed = true;
    return render.call(this, deep);
  };
  prototype.updateAndRender = function (props, parentFiber) {
    const isDeep = this.fiber?.deep || this.lostDeep;
    this.lostDeep = false;
    updateAndRender.call(this, props, parentFiber);
    this.fiber.deep ||= isDeep;
  };
  prototype._destroy = function () {
    _destroy.call(this);
    this.fiber = null;
  };
  prototype._patch = function () {
    this.isOwed = false;
    return _patch.call(this);
  };
  Object.defineProperties(prototype, {
    fiber: {
      get() {
        return this.ownFiber;
      },
      set(fiber) {
        const lost = !fiber && !this.ownFiber?.appliedToDom && this.ownFiber;
        if (lost && (this.isOwed || lost.bdom)) Object.assign(this, { isForced: true, lostDeep: lost.deep });
        this.ownFiber = fiber;
      },
    },
    forceNextRender: {
      get() {
        return this.isForced;
      },
      set(value) {
        this.isOwed ||= this.isForced;
        this.isForced = value;
      },
    },
  });
}
mendLostRenders();

/** Plays generated scenarios on both frameworks, and throws the smallest one on which they differ. */
export async function compareWithOwl(fixture: HTMLElement, numRuns: number, seed: number) {
  const totals = { cases: 0, events: 0, failedOnOwl: 0 };
  const property = fc.asyncProperty(scenarios, async (scenario) => {
    const expected = await play(owl, scenario, fixture);
    const actual = await play(tyto, scenario, fixture);
    const isError = (line: string) => line.startsWith("error: ");
    // A scenario that makes Owl itself crash has no oracle. It must still run here, and is not counted.
    const hasOracle = !expected.some(isError);
    const at = hasOracle
      ? [...expected, null].findIndex((line, i) => line != actual[i])
      : actual.findIndex(isError);
    if (at >= 0) {
      const excerpt = (log: string[]) => log.slice(Math.max(at - 12, 0), at + 3).join("\n  ");
      throw new Error(
        `They differ at event ${at}.\nOwl:\n  ${excerpt(expected)}\nTyto:\n  ${excerpt(actual)}`,
      );
    }
    if (!hasOracle) totals.failedOnOwl++;
    fc.pre(hasOracle);
    totals.cases++;
    totals.events += expected.length;
  });
  await fc.assert(property, { numRuns, seed, includeErrorInReport: true });
  return totals;
}
