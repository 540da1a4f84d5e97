// `tyto-web/testing`, Tyto's own test helpers.
//
// The work is done in `support/`: finding elements, sending events, waiting, mounting, and undoing it all
// after each test (`isolation.ts`). This file and the following are thin layers of names over it:
//
// - `hoot/` is `@odoo/hoot`, `@odoo/hoot-dom` and `@odoo/hoot-mock`, on top of QUnit.
// - `web_test_helpers.ts`, with `odoo18/`, is Odoo 18's helpers and its `models.Model` classes.
// - `helpers/`, `views/` and `webclient/` are Odoo 17's helpers, at the paths that its tests import.
import type { Mock, Recordset, Values } from "tyto-web/mock";
import { actOn, typeIn } from "./support/actions";
import { startDrag } from "./support/drag";
import * as keyboard from "./support/keyboard";
import { forEachTest } from "./support/lifecycle";
import { prepareBackend } from "./support/mount";
import { backend } from "./support/network";
import * as pointer from "./support/pointer";
import type { Target } from "./support/query";
import { settle, waitFor } from "./support/wait";

export { calls, failCall, holdCall, onCall, type Call } from "./support/calls";
export { advanceTime, setTimeZone, useClock } from "./support/clock";
export { getFixture } from "./support/element";
export { catchErrors } from "./support/errors";
export { afterTest } from "./support/lifecycle";
export { getService, mockService, mount, mountClient, mountView, startEnv } from "./support/mount";
export { patch } from "./support/patches";
export {
  queryAll as findAll,
  queryAllTexts as texts,
  queryOne as find,
  queryText as text,
  queryValue as value,
  type Target,
} from "./support/query";
export { settle, waitFor, waitForNone, waitUntil } from "./support/wait";

export const click = (target: Target, options?: pointer.PointerOptions): Promise<void> =>
  actOn(target, (element) => pointer.click(element, options));

export const hover = (target: Target): Promise<void> => actOn(target, pointer.hover);

/** Replaces an input's text, key by key, and then sends `change`. */
export const type = (target: Target, text: string, options?: keyboard.TypeOptions): Promise<void> =>
  actOn(target, (input) => typeIn(input, text, { confirm: "auto", ...options }));

/** Picks an option of a `<select>`, by its value or its label. */
export const select = (target: Target, option: string | string[]): Promise<void> =>
  actOn(target, (element) => pointer.choose(element, option));

export function press(keys: keyboard.Keys): Promise<void> {
  keyboard.press(keys);
  return settle();
}

export async function drag(from: Target, to: Target, options?: pointer.PointerOptions): Promise<void> {
  const { drop } = await startDrag(await waitFor(from, { visible: true }));
  await drop(to, options);
}

/** A model of the backend, to read and write as a mock does. */
export function model<Fields = Values>(name: string): Recordset<Fields> {
  prepareBackend();
  return backend.env().model<Fields>(name);
}

/** Creates records, and gives their ids. */
export function seed(name: string, records: Values[]): number[] {
  const created = model(name);
  return created.env.transaction(() => created.create(records).ids);
}

/** Adds models, records, views, actions, menus or routes, written as in a `mocks/` file. */
export function useMock(mock: Mock): void {
  forEachTest(() => backend.define(mock));
}
