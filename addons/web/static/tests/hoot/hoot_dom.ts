import { pretendSize } from "../support/device";
import { startDrag } from "../support/drag";
import { FOCUSABLE } from "../support/element";
import * as keyboard from "../support/keyboard";
import { afterTest } from "../support/lifecycle";
import * as pointer from "../support/pointer";
import {
  describeTarget,
  queryAll,
  queryFirst,
  queryOne,
  type QueryOptions,
  type Target,
} from "../support/query";

export { isDisplayed, isEditable, isVisible } from "../support/element";
export { activeElement as getActiveElement } from "../support/keyboard";
export * from "../support/query";
export { waitFor, waitForNone, waitUntil } from "../support/wait";
export {
  advanceFrame,
  advanceTime,
  animationFrame,
  Deferred,
  delay,
  freezeTime,
  microTick,
  runAllTimers,
  tick,
} from "./hoot_mock";

function first(target: Target, options?: QueryOptions): HTMLElement {
  const element = queryFirst(target, options);
  if (!element) throw new Error(`Nothing matches ${describeTarget(target)}.`);
  return element;
}

/** Hoot's events are sent at once, and do not wait for the page to be painted. */
const onTarget =
  <Options>(action: (element: HTMLElement, options?: Options) => unknown) =>
  async (target: Target, options?: Options & QueryOptions): Promise<void> =>
    void action(first(target, options), options);

const onFocused =
  <Args extends unknown[]>(action: (...args: Args) => void) =>
  async (...args: Args): Promise<void> =>
    action(...args);

export const click = onTarget(pointer.click);
export const dblclick = onTarget(pointer.dblclick);
export const hover = onTarget(pointer.hover);
export const pointerDown = onTarget(pointer.pointerDown);
export const pointerUp = onTarget(pointer.pointerUp);
export const middleClick = onTarget((element) => pointer.click(element, { button: 1 }));
export const rightClick = onTarget((element) => pointer.click(element, { button: 2 }));
export const check = onTarget((element) => pointer.check(element));
export const uncheck = onTarget((element) => pointer.check(element, false));
export const scroll = onTarget((element, to: Parameters<typeof pointer.scroll>[1] = {}) =>
  pointer.scroll(element, to),
);
export const leave = onFocused(() => pointer.leave());

export const press = onFocused(keyboard.press);
export const keyDown = onFocused(keyboard.keyDown);
export const keyUp = onFocused(keyboard.keyUp);
export const edit = onFocused(keyboard.edit);
export const fill = onFocused(keyboard.fill);
export const clear = onFocused((options?: keyboard.TypeOptions) => keyboard.edit("", options));

export const select = onFocused((value: unknown, { target }: { target?: Target } = {}) =>
  pointer.choose(target ? first(target) : keyboard.activeElement(), value),
);

export const setInputFiles = onFocused((files: File | File[]) => {
  const input = pointer.openedFileInput();
  if (!input) throw new Error("No file input has been clicked.");
  pointer.setFiles(input, files);
});

export const drag = (target: Target, options?: pointer.PointerOptions) => startDrag(first(target), options);

export const dispatch = async (target: EventTarget, type: string, init?: object) =>
  keyboard.fire(target, type, init);
export { dispatch as manuallyDispatchProgrammaticEvent };

export const resize = onFocused(pretendSize);

/** Tells the page that it is about to be closed. The event says whether the page objects. */
export const unload = async (): Promise<Event[]> => [keyboard.fire(window, "beforeunload")];

export function on(target: Target, type: string, listener: EventListener, options?: AddEventListenerOptions) {
  const source = first(target);
  const off = () => source.removeEventListener(type, listener, options);
  source.addEventListener(type, listener, options);
  afterTest(off);
  return off;
}

export const queryAny = first;
export const queryLast = (target: Target, options?: QueryOptions) => queryAll(target, options).at(-1) ?? null;
export const queryRect = (target: Target, options?: QueryOptions) =>
  queryOne(target, options).getBoundingClientRect();
export const queryAllRects = (target: Target, options?: QueryOptions) =>
  queryAll(target, options).map((element) => element.getBoundingClientRect());
export const queryAttribute = (target: Target, name: string, options?: QueryOptions) =>
  queryOne(target, options).getAttribute(name);
export const queryAllProperties = (target: Target, name: string, options?: QueryOptions): unknown[] =>
  queryAll(target, options).map((element) => Reflect.get(element, name));
export const getFocusableElements = (options?: QueryOptions) =>
  queryAll(FOCUSABLE, { ...options, visible: true });
export const matches = (target: Target, selector: string) => queryAll(selector).includes(first(target));
export const getNextFocusableElement = () => keyboard.nextTabStop(1);
export const getPreviousFocusableElement = () => keyboard.nextTabStop(-1);
export const isFocusable = (target: Target) => first(target).matches(FOCUSABLE);
export const isInDOM = (target: Target) => Boolean(queryFirst(target)?.isConnected);

export function isInViewPort(target: Target): boolean {
  const { top, right, bottom, left } = first(target).getBoundingClientRect();
  return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}

export function isScrollable(target: Target, axis?: "x" | "y"): boolean {
  const element = first(target);
  const { overflowX, overflowY } = getComputedStyle(element);
  const scrolls = {
    x: /auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth,
    y: /auto|scroll/.test(overflowY) && element.scrollHeight > element.clientHeight,
  };
  return axis ? scrolls[axis] : scrolls.x || scrolls.y;
}
