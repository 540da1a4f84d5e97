// Odoo 18's test helpers, at the path that its tests import. `testing.ts` has a map of this folder.
import { loadBundle } from "@web/core/assets";
import type { Registry } from "@web/core/registry";
import { WebClient } from "@web/webclient/webclient";
import { expect } from "./hoot/expect";
import { withTestMenus } from "./odoo18/menus";
import { addHook, forEachTest } from "./support/lifecycle";
import { mount, mountView as mountOneView, startEnv } from "./support/mount";

export { Command } from "tyto-web/mock";
export { contains } from "./odoo18/contains";
export * from "./odoo18/components";
export * from "./odoo18/controls";
export { fields } from "./odoo18/fields";
export * from "./odoo18/kanban";
export { getKwArgs, makeKwArgs, unmakeKwArgs } from "./odoo18/keywords";
export { defineMenus } from "./odoo18/menus";
export * from "./odoo18/page";
export * from "./odoo18/rpc";
export * from "./odoo18/server";
export * from "./odoo18/session";
export { getEnv as getMockEnv, getService, mockService, viewProps as parseViewProps } from "./support/mount";
export { patch as patchWithCleanup } from "./support/patches";

export const makeMockEnv = withTestMenus(startEnv);
export const mountWithCleanup = withTestMenus(mount);
export const mountView = withTestMenus(mountOneView);
export const mountWebClient = () => mountWithCleanup(WebClient);

export const makeDialogMockEnv = (members: object = {}) =>
  makeMockEnv({ dialogData: { id: 1, isActive: true, close() {}, scrollToOrigin() {} }, ...members });

export const clearRegistry = (registry: Registry): void => forEachTest(() => (registry.content = {}));

export const preloadBundle = (name: string): void => addHook("before", () => loadBundle(name));

export const asyncStep = expect.step;
export const waitForSteps = expect.waitForSteps;

const tidyMarkup = (markup: string): string => markup.replace(/\s*(<[^>]*>)\s*/g, "$1").replace(/\s+/g, " ");

/** Compares XML or HTML, whatever the space around its tags. */
export function expectMarkup(markup: string) {
  const toBe = (expected: string) => expect(tidyMarkup(markup)).toBe(tidyMarkup(expected));
  return { toBe, toEqual: toBe };
}
