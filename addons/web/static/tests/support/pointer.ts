import { hasTouch } from "./device";
import { FOCUSABLE } from "./element";
import { fire, moveFocus } from "./keyboard";
import { isInTest, perTest } from "./lifecycle";

export interface PointerOptions extends MouseEventInit {
  /** Words such as `top-left`, or coordinates. The default is the element's centre. */
  position?: string | { x?: number; y?: number };
  /** The coordinates count from the element's corner. */
  relative?: boolean;
}

const pointer = perTest((): { over?: Element; pressed?: Element; fileInput?: Element } => ({}));

export function initFor(
  element: Element,
  { position = "", relative, ...init }: PointerOptions,
): MouseEventInit {
  const { left, top, width, height } = element.getBoundingClientRect();
  const along = (start: number, size: number, low: string, high: string, given?: number): number => {
    if (given !== undefined) return given + (relative ? start : 0);
    const words = typeof position === "string" ? position : "";
    if (words.includes(low)) return start + 1;
    return start + (words.includes(high) ? size - 1 : size / 2);
  };
  const { x, y } = typeof position === "string" ? ({} as { x?: number; y?: number }) : position;
  const place = {
    clientX: along(left, width, "left", "right", x),
    clientY: along(top, height, "top", "bottom", y),
  };
  const pointerType = hasTouch() ? "touch" : "mouse";
  const device = { pointerType, isPrimary: true, pointerId: 1, buttons: pointer().pressed ? 1 : 0 };
  return { ...place, ...device, ...init };
}

const TOUCH_EVENTS: Record<string, string> = { down: "touchstart", move: "touchmove", up: "touchend" };

function fireTouch(target: Element, type: string, { clientX, clientY }: MouseEventInit): void {
  const changedTouches = [new Touch({ identifier: 1, target, clientX, clientY })];
  const touches = type === "touchend" ? [] : changedTouches;
  fire(target, type, { changedTouches, touches, targetTouches: touches });
}

/** Fires the pointer event, a finger's event, and the mouse event. A prevented `pointerdown` has no `mousedown`. */
function fireAll(element: Element, action: string, init: object): Event {
  const first = fire(element, `pointer${action}`, init);
  const isTouching = hasTouch() && (action === "up" || pointer().pressed);
  if (isTouching && action in TOUCH_EVENTS) fireTouch(element, TOUCH_EVENTS[action], init);
  return first.defaultPrevented && action === "down" ? first : fire(element, `mouse${action}`, init);
}

/** The element and its ancestors, except those that contain `other`. */
const outside = (element: Element | null | undefined, other?: Element): Element[] =>
  !element || element.contains(other ?? null) ? [] : [element, ...outside(element.parentElement, other)];

export function leave(next?: Element): void {
  const { over } = pointer();
  if (over) fireAll(over, "out", { relatedTarget: next });
  for (const left of outside(over, next)) fireAll(left, "leave", { relatedTarget: next });
  pointer().over = next;
}

export function hover(element: Element, options: PointerOptions = {}): void {
  const { over } = pointer();
  const init = initFor(element, options);
  if (over !== element) {
    leave(element);
    fireAll(element, "over", { ...init, relatedTarget: over });
    for (const entered of outside(element, over).reverse()) fireAll(entered, "enter", init);
  }
  fireAll(element, "move", init);
}

export function pointerDown(element: Element, options: PointerOptions = {}): void {
  hover(element, options);
  pointer().pressed = element;
  if (element.closest(":is(button, input, select, textarea):disabled")) return;
  const event = fireAll(element, "down", initFor(element, options));
  if (!event.defaultPrevented) moveFocus(element.closest<HTMLElement>(FOCUSABLE));
}

export function pointerUp(element: Element, options: PointerOptions = {}): void {
  const { pressed } = pointer();
  pointer().pressed = undefined;
  if (element.closest(":is(button, input, select, textarea):disabled")) return;
  const init = { detail: 1, ...initFor(element, options) };
  fireAll(element, "up", init);
  if (pressed !== element) return;
  // A link that nobody handles would take the page away. So its default is prevented, but only at
  // the last node that the event reaches, after the page's own handlers have seen it.
  const stay = (event: Event) => {
    const isLast = event.cancelBubble || event.currentTarget === window;
    if (isLast && (event.target as Element).closest("a[href]")) event.preventDefault();
  };
  const path = [...outside(element), window];
  for (const node of path) node.addEventListener("click", stay);
  fire(element, ["click", "auxclick", "contextmenu"][options.button ?? 0], init);
  for (const node of path) node.removeEventListener("click", stay);
}

/** Notes a file input that is clicked, by the test or by the page, and keeps its picker shut. */
function holdPicker(event: Event): void {
  if (!isInTest() || !(event.target instanceof HTMLInputElement) || event.target.type !== "file") return;
  pointer().fileInput = event.target;
  event.preventDefault();
}

addEventListener("click", holdPicker, { capture: true });

export function click(element: Element, options?: PointerOptions): void {
  pointerDown(element, options);
  pointerUp(element, options);
}

export function dblclick(element: Element, options: PointerOptions = {}): void {
  click(element, options);
  click(element, { ...options, detail: 2 });
  fire(element, "dblclick", initFor(element, options));
}

export function check(element: Element, isChecked = true): void {
  const box = element instanceof HTMLLabelElement ? element.control : element;
  if (!(box instanceof HTMLInputElement)) throw new Error(`<${element.localName}> cannot be checked.`);
  if (box.checked !== isChecked) click(element);
}

export function choose(element: Element, value: unknown): void {
  if (!(element instanceof HTMLSelectElement)) throw new Error(`<${element.localName}> is not a <select>.`);
  const wanted = [value].flat().map(String);
  const options = [...element.options];
  const byValue = options.filter((option) => wanted.includes(option.value));
  const chosen = byValue.length ? byValue : options.filter(({ label }) => wanted.includes(label));
  if (!chosen.length) {
    throw new Error(`There is no option ${wanted}, only: ${options.map(({ value }) => value)}.`);
  }
  for (const option of options) option.selected = chosen.includes(option);
  for (const type of ["input", "change"]) fire(element, type);
}

export const openedFileInput = (): Element | undefined => pointer().fileInput;

export function setFiles(input: Element, files: File | File[]): void {
  const transfer = new DataTransfer();
  for (const file of [files].flat()) transfer.items.add(file);
  (input as HTMLInputElement).files = transfer.files;
  fire(input, "change");
}

export function scroll(element: Element, to: { top?: number; left?: number; x?: number; y?: number }): void {
  element.scrollTo({ top: to.top ?? to.y, left: to.left ?? to.x, behavior: "instant" });
  fire(element, "scroll");
}
