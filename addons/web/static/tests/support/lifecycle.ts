import QUnit from "qunit";

type Step = () => unknown;
export type HookName = "before" | "beforeEach" | "afterEach" | "after";

/** QUnit offers a module's hooks only to its own callback, so this file alone reads them from its state. */
const config = QUnit.config as unknown as {
  current?: { assert: Assert; callback: unknown };
  currentModule: { hooks: Record<HookName, Step[]> };
};

/** What to undo after the running test. It is a new array for each test, and undefined between tests. */
let cleanups: Step[] | undefined;

export const isInTest = (): boolean => Boolean(cleanups);

export function currentAssert(): Assert {
  if (!config.current) throw new Error("No test is running. Is an await missing in the one before?");
  return config.current.assert;
}

/** The function of the test that is running. */
export const currentBody = (): unknown => config.current?.callback;

/** The module being declared: a `describe`, a `QUnit.module`, or else the file. */
export const currentSuite = (): object => config.currentModule;

/** Adds a hook to the module being declared. */
export function addHook(name: HookName, step: Step): void {
  config.currentModule.hooks[name].push(() => step());
}

/** Runs once this test is over, the latest first. */
export function afterTest(step: Step): void {
  if (cleanups) cleanups.push(step);
  else addHook("afterEach", step);
}

/** Runs now in a test. Outside one, runs before each test of the module being declared. */
export function forEachTest(step: Step): void {
  if (cleanups) step();
  else addHook("beforeEach", step);
}

/** A value that is made at its first use in a test, and forgotten afterwards. */
export function perTest<T>(make: () => T): () => T {
  let made: { owner: unknown; value: T } | undefined;
  return () => {
    if (!made || made.owner !== cleanups) made = { owner: cleanups, value: make() };
    return made.value;
  };
}

export function beginTest(): void {
  cleanups = [];
}

/** One clean-up that throws does not keep the others from running. */
export async function endTest(): Promise<void> {
  const errors: unknown[] = [];
  for (let step = cleanups?.pop(); step; step = cleanups?.pop()) {
    try {
      await step();
    } catch (error) {
      errors.push(error);
    }
  }
  cleanups = undefined;
  if (errors.length) throw errors[0];
}
