// `@odoo/hoot`. Its `describe` and `test` declare QUnit's modules and tests.
import type { App, Component } from "@odoo/owl";
import QUnit from "qunit";
import { patchListeners } from "@web/core/utils/patch";
import { setTimeZone, toMillis, useRunningClock } from "../support/clock";
import { usePhone } from "../support/device";
import { useOwnHistory } from "../support/history";
import { addHook, afterTest, currentBody, currentSuite, forEachTest, isInTest } from "../support/lifecycle";
import { showSourcesAsData } from "../support/sources";
import { finishWork } from "../support/wait";
import { checkExpectations } from "./expect";

export { getFixture } from "../support/element";
export { expect } from "./expect";
// Later releases of Odoo 18 offer these here too.
export * from "./hoot_dom";
export * from "./hoot_mock";

type Body = () => unknown;

/** The time and the zone that Odoo's tests start in. */
const START = { date: "2019-03-11 09:30:00", hoursAhead: 1 };

interface Settings {
  mode?: "skip" | "only" | "todo";
  timeout?: number;
  isMobile?: boolean;
}

export interface Declare {
  (name: string, body: Body): void;
  readonly skip: Declare;
  readonly only: Declare;
  readonly debug: Declare;
  readonly todo: Declare;
  /** Applies to the `describe` or the file being declared. */
  readonly current: Declare;
  /** A test tagged `mobile` runs on a phone, and any other on a desktop. */
  tags(...tags: string[]): Declare;
  timeout(milliseconds: number): Declare;
}

const suites = new WeakMap<object, Settings>();

/** As in Hoot, `test.tags(…)` or `test.skip` applies to the next declaration, chained or not. */
function declarer(declare: (name: string, body: Body, settings: Settings) => void): Declare {
  let next: Settings = {};
  function chain(change: (settings: Settings) => unknown): Declare {
    const set = (settings: Settings): Declare => {
      change(settings);
      return run as Declare;
    };
    const run = (name: string, body: Body) => {
      const settings = { ...suites.get(currentSuite()), ...next };
      next = {};
      declare(name, body, settings);
    };
    const onSuite = (settings: Settings) =>
      suites.set(currentSuite(), { ...suites.get(currentSuite()), ...settings });
    return Object.defineProperties(run as Declare, {
      skip: { get: () => set({ mode: "skip" }) },
      only: { get: () => set({ mode: "only" }) },
      debug: { get: () => set({ mode: "only" }) },
      todo: { get: () => set({ mode: "todo" }) },
      current: { get: () => chain(onSuite) },
      tags: { value: (...tags: string[]) => set(tags.flat().includes("mobile") ? { isMobile: true } : {}) },
      timeout: { value: (timeout: number) => set({ timeout }) },
    });
  }
  return chain((settings) => Object.assign(next, settings));
}

const hootTests = new Map<unknown, Settings>();

QUnit.hooks.beforeEach(async () => {
  const settings = hootTests.get(currentBody());
  if (!settings) return;
  if (settings.isMobile) await usePhone();
  useOwnHistory();
  showSourcesAsData();
  useRunningClock(toMillis(START.date));
  setTimeZone(START.hoursAhead);
});

export const test = declarer((name, body, settings) => {
  const { mode, timeout } = settings;
  const run = async (assert: Assert) => {
    if (timeout) assert.timeout(timeout);
    await body();
    await finishWork();
    checkExpectations();
  };
  hootTests.set(run, settings);
  if (mode) QUnit.test[mode](name, run);
  else QUnit.test(name, run);
});

export { test as it };

let describing = 0;

export const describe = declarer((name, body, settings) => {
  QUnit.module(name, () => {
    suites.set(currentSuite(), settings);
    // The body runs as the file loads, long before its tests, so its patches wait for those.
    const postpone = (unpatch: () => void, repatch: () => void) => {
      unpatch();
      addHook("beforeEach", repatch);
    };
    // `addHook` finds the innermost `describe`, so the outermost one's listener serves them all.
    if (describing === 0) patchListeners.add(postpone);
    describing++;
    try {
      body();
    } finally {
      describing--;
      patchListeners.delete(postpone);
    }
  });
});

export const beforeEach = (step: Body): void => addHook("beforeEach", step);
export const afterEach = (step: Body): void => addHook("afterEach", step);
export const before = (step: Body): void => (isInTest() ? void step() : addHook("before", step));
export const after = (step: Body): void => (isInTest() ? afterTest(step) : addHook("after", step));

export function destroy(target: App | Component): void {
  ("__owl__" in target ? target.__owl__.app : target).destroy();
}

/** Hears the test's uncaught errors first. One whose event it prevents does not fail the test. */
export function onError(listener: (event: ErrorEvent | PromiseRejectionEvent) => void): void {
  forEachTest(() => {
    for (const type of ["error", "unhandledrejection"] as const) {
      addEventListener(type, listener, { capture: true });
      afterTest(() => removeEventListener(type, listener, { capture: true }));
    }
  });
}
