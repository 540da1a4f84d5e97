// A browser does nothing by default for an event that a script dispatches. So these helpers also do its
// part: they insert the text, move the focus and send `change`.
import { tabbable } from "tabbable";
import { getFixture, isEditable } from "./element";
import { perTest } from "./lifecycle";

const MODIFIERS: Record<string, string> = {
  Alt: "altKey",
  Control: "ctrlKey",
  Meta: "metaKey",
  Shift: "shiftKey",
};
const NAMED_KEYS = [
  "Backspace",
  "Delete",
  "End",
  "Enter",
  "Escape",
  "Home",
  "Insert",
  "PageDown",
  "PageUp",
  "Tab",
  "ArrowDown",
  "ArrowLeft",
  "ArrowRight",
  "ArrowUp",
  ...Object.keys(MODIFIERS),
];
const KEYS = new Map([
  ...NAMED_KEYS.map((key) => [key.toLowerCase(), key] as const),
  ...Object.entries({ ctrl: "Control", cmd: "Meta", esc: "Escape", del: "Delete", space: " " }),
  ...Object.entries({ up: "ArrowUp", down: "ArrowDown", left: "ArrowLeft", right: "ArrowRight" }),
]);

const EVENT_CLASSES: [RegExp, new (type: string, init: EventInit) => Event][] = [
  [/^key/, KeyboardEvent],
  [/^pointer/, PointerEvent],
  [/^mouse|click$|^contextmenu/, MouseEvent],
  [/input$/, InputEvent],
  [/^focus|^blur/, FocusEvent],
  [/^drag|^drop/, DragEvent],
  [/^(copy|cut|paste)$/, ClipboardEvent],
  [/^wheel/, WheelEvent],
  [/^touch/, TouchEvent],
];

const heldKeys = perTest(() => new Set<string>());
const heldModifiers = perTest((): Record<string, boolean> => ({}));

/** Dispatches an event of the class that its type calls for, with the modifier keys that are down. */
export function fire(target: EventTarget, type: string, init: object = {}): Event {
  const Kind = EVENT_CLASSES.find(([pattern]) => pattern.test(type))?.[1] ?? Event;
  const bubbles = !/(enter|leave)$|^(focus|blur|scroll|load|error)$/.test(type) || type.startsWith("drag");
  const usual = { bubbles, cancelable: true, composed: true, view: window, ...heldModifiers() };
  const event = new Kind(type, { ...usual, ...init });
  target.dispatchEvent(event);
  return event;
}

export const activeElement = (): HTMLElement => (document.activeElement ?? document.body) as HTMLElement;

/** A browser sends `change` only for what a person typed, so the helpers keep track of their own typing. */
const edited = new WeakSet<Element>();

export function commit(input: Element): void {
  if (edited.delete(input)) fire(input, "change");
}

export function moveFocus(next: HTMLElement | null | undefined): void {
  if (next === activeElement()) return;
  commit(activeElement());
  if (next) next.focus({ preventScroll: true });
  else activeElement().blur();
}

export function setValue(input: HTMLInputElement, value: string, init: object = {}): void {
  input.value = value;
  edited.add(input);
  fire(input, "input", init);
}

function replaceSelection(input: HTMLInputElement, data: string, key: string): void {
  const { value } = input;
  let start = input.selectionStart ?? value.length;
  let end = input.selectionEnd ?? value.length;
  if (start === end && key === "Backspace") start = Math.max(0, start - 1);
  if (start === end && key === "Delete") end++;
  const init = { data: data || null, inputType: data ? "insertText" : "deleteContentBackward" };
  if (fire(input, "beforeinput", init).defaultPrevented) return;
  if (input.selectionStart === null) return setValue(input, value.slice(0, start) + data, init);
  input.setRangeText(data, start, end, "end");
  edited.add(input);
  fire(input, "input", init);
}

/** Where Tab, or with -1 Shift+Tab, would take the focus. */
export function nextTabStop(direction: 1 | -1): HTMLElement | undefined {
  const stops = tabbable(getFixture()) as HTMLElement[];
  const from = activeElement();
  const side = direction > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  if (direction < 0) stops.reverse();
  if (stops.includes(from)) return stops[stops.indexOf(from) + 1] ?? stops[0];
  return stops.find((stop) => from.compareDocumentPosition(stop) & side) ?? stops[0];
}

/** What the browser would do with a key that nobody prevented. */
function act(target: HTMLElement, { key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): void {
  if (key === "Tab") {
    moveFocus(nextTabStop(shiftKey ? -1 : 1));
  } else if (ctrlKey || metaKey || altKey) {
    if (key === "a" && isEditable(target)) target.select();
  } else if (key === "Enter" && target instanceof HTMLInputElement) {
    commit(target);
    target.form?.requestSubmit();
  } else if (isEditable(target)) {
    if (key === "Backspace" || key === "Delete") replaceSelection(target, "", key);
    else if (key === "Enter" || [...key].length === 1) {
      replaceSelection(target, key === "Enter" ? "\n" : key, key);
    }
  } else if (key === "Enter" ? target.matches("a, button") : key === " " && target.matches("button, input")) {
    target.click();
  }
}

/** `"Enter"`, `"ctrl+k"` or `["ctrl", "k"]`. */
export type Keys = string | string[];

const keysOf = (keys: Keys): string[] =>
  [keys]
    .flat()
    .flatMap((chord) => chord.split(/(?<=.)\+/))
    .map((key) => KEYS.get(key.toLowerCase()) ?? key);

export function keyDown(keys: Keys, init: object = {}): void {
  for (const key of keysOf(keys)) {
    if (key in MODIFIERS) heldModifiers()[MODIFIERS[key]] = true;
    const repeat = heldKeys().has(key);
    heldKeys().add(key);
    const event = fire(activeElement(), "keydown", { key, repeat, ...init }) as KeyboardEvent;
    if (!event.defaultPrevented) act(activeElement(), event);
  }
}

export function keyUp(keys: Keys, init: object = {}): void {
  for (const key of keysOf(keys).reverse()) {
    if (key in MODIFIERS) heldModifiers()[MODIFIERS[key]] = false;
    heldKeys().delete(key);
    fire(activeElement(), "keyup", { key, ...init });
  }
}

export function press(keys: Keys, init?: object): void {
  keyDown(keys, init);
  keyUp(keys, init);
}

export interface TypeOptions {
  /** How the typing ends. `auto` sends `change` and keeps the focus. */
  confirm?: boolean | "auto" | "enter" | "tab" | "blur";
  /** Enters the whole text at once, as a paste does. */
  instantly?: boolean;
}

function focusedInput(): HTMLInputElement {
  const input = activeElement();
  if (isEditable(input) || input.matches("input[type=range], input[type=color]")) {
    return input as HTMLInputElement;
  }
  throw new Error(`Nothing can be typed in <${input.localName}>, which has the focus.`);
}

/** Types after what the focused input holds. */
export function fill(value: string | number, { confirm, instantly }: TypeOptions = {}): void {
  const input = focusedInput();
  // An input without a caret, such as a date, refuses a value that is half typed.
  if (instantly || input.selectionStart === null) setValue(input, input.value + value);
  else for (const character of String(value)) press(character === "\n" ? "Enter" : character);
  if (confirm === "blur") moveFocus(null);
  else if (confirm === "auto") commit(input);
  else if (confirm) press(confirm === "tab" ? "Tab" : "Enter");
}

/** Replaces what the focused input holds. */
export function edit(value: string | number, options?: TypeOptions): void {
  const input = focusedInput();
  if (input.selectionStart === null) {
    setValue(input, String(value));
    return fill("", { ...options, instantly: true });
  }
  input.select();
  if (input.value) press("Backspace");
  fill(value, options);
}
