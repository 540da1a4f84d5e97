// Odoo 17's helpers. Most take an element and a selector, which must match exactly once.
import QUnit from "qunit";
import { Deferred } from "@web/core/utils/concurrency";
import type { AnyComponent } from "@web/core/utils/props";
import { clickFieldDropdownItem, selectFieldDropdownItem } from "../odoo18/controls";
import { startDrag } from "../support/drag";
import { advanceTime, setTimeZone, useRunningClock } from "../support/clock";
import * as keyboard from "../support/keyboard";
import { mount as mountInFixture, type MountOptions } from "../support/mount";
import * as pointer from "../support/pointer";
import { queryAll, queryOne, type Target } from "../support/query";
import { settle } from "../support/wait";

export { destroy } from "../hoot/hoot";
export { getFixture } from "../support/element";
export { patch as patchWithCleanup } from "../support/patches";
export { settle as nextTick };

type Selector = string | null;

export const findElement = (root: Element, selector?: Selector): HTMLElement =>
  selector ? queryOne(selector, { root }) : (root as HTMLElement);

/** Makes a helper that sends its events at once, and gives a promise for what they cause. */
const action =
  <Args extends unknown[]>(act: (element: HTMLElement, ...args: Args) => unknown) =>
  (root: Element, selector?: Selector, ...args: Args): Promise<void> => {
    act(findElement(root, selector), ...args);
    return settle();
  };

export const click = action((element) => pointer.click(element));
export const mouseEnter = action((element) => pointer.hover(element));
export const editSelect = action(pointer.choose);
export const triggerEvent = action((element, type: string, init?: object) =>
  keyboard.fire(element, type, init),
);
export const triggerEvents = action((element, events: (string | [type: string, init: object])[]) => {
  for (const event of events) {
    if (typeof event === "string") keyboard.fire(element, event);
    else keyboard.fire(element, ...event);
  }
});

export const editInput = action((element, value: string | number | File | File[]) => {
  if (typeof value === "object") return pointer.setFiles(element, value);
  keyboard.setValue(element as HTMLInputElement, String(value));
  keyboard.commit(element);
});

const clickVisible = (selector: string) => (root: Element) => click(root, `${selector}:visible:last`);

export const clickSave = clickVisible(":is(.o_form_button_save, .o_list_button_save)");
export const clickDiscard = clickVisible(":is(.o_form_button_cancel, .o_list_button_discard)");
export const clickCreate = clickVisible(":is(.o_form_button_create, .o_list_button_add)");
export const addRow = (root: Element, selector = "") =>
  click(root, `${selector} .o_field_x2many_list_row_add a:first`);
export const clickDropdown = (root: Element, field: string) => click(root, `[name="${field}"] input`);
export const clickOpenedDropdownItem = (root: Element, field: string, label: string) =>
  clickFieldDropdownItem(field, label, root);
export const selectDropdownItem = (root: Element, field: string, label: string) =>
  selectFieldDropdownItem(field, label, root);

export function triggerHotkey(hotkey: string, withOverlayModifier = false): Promise<void> {
  keyboard.press(withOverlayModifier ? `alt+${hotkey}` : hotkey);
  return settle();
}

export async function dragAndDrop(from: Target, to: Target, position?: string): Promise<void> {
  const drag = await startDrag(queryOne(from));
  await drag.drop(to, { position });
}

export const mount = (Root: AnyComponent, target: HTMLElement, options: MountOptions = {}) =>
  mountInFixture(Root, { noMainContainer: true, ...options, target });

export const makeDeferred = () => new Deferred();
export const getNodesTextContent = (nodes: Iterable<Node>) => Array.from(nodes, (node) => node.textContent);
export const patchTimeZone = (minutes: number): void => setTimeZone(minutes / 60);
export const patchDate = (...date: [year: number, month: number, ...rest: number[]]): void =>
  void useRunningClock(Number(new Date(...date)));

export function mockTimeout() {
  const clock = useRunningClock();
  return {
    execRegisteredTimeouts: () => void clock.runToLast(),
    advanceTime,
  };
}

function containsN(this: Assert, root: Element, selector: string, count: number, message?: string): void {
  this.strictEqual(queryAll(selector, { root }).length, count, message ?? `The number of "${selector}"`);
}

const classCheck = (expected: boolean) =>
  function (this: Assert, target: Target, names: string, message?: string) {
    const { classList } = queryOne(target);
    const result = names.split(" ").every((name) => classList.contains(name) === expected);
    this.ok(result, message ?? `"${classList}" should ${expected ? "" : "not "}have "${names}"`);
  };

const visibilityCheck = (expected: boolean) =>
  function (this: Assert, target: Target, message?: string) {
    this.strictEqual(
      queryAll(target, { visible: true }).length > 0,
      expected,
      message ?? "Whether it is visible",
    );
  };

Object.assign(QUnit.assert, {
  containsN,
  containsOnce(this: Assert, root: Element, selector: string, message?: string) {
    containsN.call(this, root, selector, 1, message);
  },
  containsNone(this: Assert, root: Element, selector: string, message?: string) {
    containsN.call(this, root, selector, 0, message);
  },
  hasAttrValue(this: Assert, target: Target, name: string, value: string, message?: string) {
    this.strictEqual(queryOne(target).getAttribute(name) ?? undefined, value, message);
  },
  hasClass: classCheck(true),
  doesNotHaveClass: classCheck(false),
  isVisible: visibilityCheck(true),
  isNotVisible: visibilityCheck(false),
});
