import QUnit from "qunit";
import { isDisplayed, isVisible, textOf, valueOf } from "../support/element";
import { queryAll, type Target } from "../support/query";

export type Verdict = [holds: boolean, actual: unknown, expected?: unknown];

export interface Options {
  message?: string;
  [option: string]: unknown;
}

const ANY = "(any)";
const compare = (actual: unknown, expected: unknown): Verdict => [
  QUnit.equiv(actual, expected),
  actual,
  expected,
];

function matches(value: unknown, pattern: unknown): boolean {
  if (typeof pattern === "function") return value instanceof pattern;
  return pattern instanceof RegExp ? pattern.test(String(value)) : String(value).includes(String(pattern));
}

/** With nothing expected, any value that is not empty will do. */
function like(actual: unknown, expected: unknown): Verdict {
  if (expected === undefined) return [actual !== null && actual !== undefined && actual !== "", actual, ANY];
  return expected instanceof RegExp
    ? [expected.test(String(actual)), actual, expected]
    : compare(actual, expected);
}

function sizeOf(value: unknown): number {
  const { length, size } = Object(value instanceof Node ? value.childNodes : value);
  return length ?? size ?? Object.keys(Object(value)).length;
}

function includes(whole: unknown, item: unknown): Verdict {
  if (typeof whole === "string") return [whole.includes(String(item)), whole, item];
  let items: unknown[];
  if (Symbol.iterator in Object(whole)) items = [...(whole as unknown[])];
  else if (Array.isArray(item)) items = Object.entries(Object(whole));
  else items = Object.keys(Object(whole));
  return [items.some((one) => QUnit.equiv(one, item)), whole, item];
}

/** The part of `value` that has the keys of `shape`, at every depth. */
const pickLike = (value: unknown, shape: unknown): unknown =>
  shape?.constructor === Object && value instanceof Object
    ? Object.fromEntries(
        Object.entries(shape).map(([key, part]) => [key, pickLike(Reflect.get(value, key), part)]),
      )
    : value;

function typeOf(value: unknown): string[] {
  const kinds = {
    array: Array.isArray(value),
    integer: Number.isInteger(value),
    null: value === null,
    error: value instanceof Error,
    node: value instanceof Node,
    regex: value instanceof RegExp,
  };
  return [typeof value, ...Object.entries(kinds).flatMap(([name, holds]) => (holds ? name : []))];
}

/** Makes a matcher that gives a verdict for each element of its target. */
const forElements =
  <Args extends unknown[]>(judge: (element: HTMLElement, ...args: Args) => Verdict) =>
  (target: unknown, ...args: Args): Verdict[] =>
    queryAll(target as Target).map((element) => judge(element, ...args));

const state = (holds: (element: HTMLElement) => boolean) =>
  forElements((element, _?: Options) => [holds(element), element.cloneNode()]);

const tidyHtml = (html: unknown) =>
  typeof html === "string"
    ? html
        .replace(/\s+/g, " ")
        .replace(/ ?(<[^>]*>) ?/g, "$1")
        .trim()
    : html;

function styleOf(
  element: HTMLElement,
  wanted: string | Record<string, unknown>,
  { inline }: Options = {},
): Verdict {
  const style = inline ? element.style : getComputedStyle(element);
  const rules =
    typeof wanted === "string"
      ? wanted
          .split(";")
          .flatMap((rule) => (rule.trim() ? [rule.split(/:(.*)/).map((part) => part.trim())] : []))
      : Object.entries(wanted);
  const read = (name: string) => style.getPropertyValue(name) || Reflect.get(style, name);
  return [
    rules.every(([name, value]) => like(read(name), value)[0]),
    Object.fromEntries(rules.map(([name]) => [name, read(name)])),
    Object.fromEntries(rules),
  ];
}

export const matchers = {
  toBe: (value: unknown, expected: unknown, _?: Options): Verdict => [
    Object.is(value, expected),
    value,
    expected,
  ],
  toEqual: (value: unknown, expected: unknown, _?: Options) => compare(value, expected),
  toMatchObject: (value: unknown, shape: object, _?: Options) => compare(pickLike(value, shape), shape),
  toMatch: (value: unknown, pattern: unknown, _?: Options): Verdict => [
    matches(value, pattern),
    value,
    pattern,
  ],
  toInclude: (value: unknown, item: unknown, _?: Options) => includes(value, item),
  toContain: (value: unknown, item: unknown, _?: Options) => includes(value, item),
  toHaveLength: (value: unknown, length: number, _?: Options) => compare(sizeOf(value), length),
  toBeEmpty: (value: unknown, _?: Options): Verdict => [!sizeOf(value), value],
  toBeTruthy: (value: unknown): Verdict => [Boolean(value), value],
  toBeFalsy: (value: unknown): Verdict => [!value, value],
  toBeNull: (value: unknown) => compare(value, null),
  toBeUndefined: (value: unknown) => compare(value, undefined),
  toBeDefined: (value: unknown): Verdict => [value !== undefined, value],
  toBeGreaterThan: (value: unknown, low: number, _?: Options): Verdict => [Number(value) > low, value, low],
  toBeLessThan: (value: unknown, high: number, _?: Options): Verdict => [Number(value) < high, value, high],
  toBeWithin(value: unknown, low: number, high: number, _?: Options): Verdict {
    return [Number(value) >= low && Number(value) <= high, value, [low, high]];
  },
  toBeCloseTo(value: unknown, expected: number, { digits = 2, margin }: Options = {}): Verdict {
    return [Math.abs(Number(value) - expected) < Number(margin ?? 10 ** -Number(digits)), value, expected];
  },
  toBeInstanceOf: (value: unknown, Kind: object, _?: Options): Verdict => [matches(value, Kind), value, Kind],
  toBeOfType: (value: unknown, type: string, _?: Options): Verdict => [
    typeOf(value).includes(type),
    value,
    type,
  ],
  /** After `rejects`, the value is the error itself. */
  toThrow(value: unknown, pattern: unknown = "", _?: Options): Verdict {
    try {
      if (typeof value !== "function") throw value;
      value();
    } catch (error) {
      return [
        error === value && !(error instanceof Error) ? false : matches(error, pattern),
        String(error),
        pattern,
      ];
    }
    return [false, "(nothing thrown)", pattern];
  },

  toHaveCount(target: unknown, count?: number, _?: Options): Verdict {
    const { length } = queryAll(target as Target);
    return count === undefined ? [length > 0, length, ANY] : compare(length, count);
  },
  toHaveText: forElements((element, text?: string | RegExp, { raw, inline }: Options = {}) => {
    if (raw) return like(element.innerText, text);
    return like(inline ? textOf(element).replace(/\n/g, " ") : textOf(element), text);
  }),
  toHaveValue: forElements((element, value?: unknown, _?: Options) =>
    like(typeof value === "string" ? Reflect.get(element, "value") : valueOf(element), value),
  ),
  toHaveAttribute: forElements((element, name: string, value?: string | RegExp | null, _?: Options) =>
    value === undefined || value === null
      ? [element.hasAttribute(name), element.cloneNode()]
      : like(element.getAttribute(name), value),
  ),
  toHaveProperty: forElements((element, name: string, value?: unknown, _?: Options) =>
    like(Reflect.get(element, name), value),
  ),
  toHaveClass: forElements((element, names: string | string[], { exact }: Options = {}) => {
    const wanted = [names].flat().flatMap((name) => name.trim().split(/\s+/));
    const hasAll = wanted.every((name) => element.classList.contains(name));
    return [hasAll && (!exact || wanted.length === element.classList.length), [...element.classList], wanted];
  }),
  toHaveStyle: forElements(styleOf),
  toHaveRect: forElements((element, rect: Record<string, number>, _?: Options) => {
    const actual = pickLike(element.getBoundingClientRect(), rect) as typeof rect;
    return [Object.keys(rect).every((side) => Math.abs(actual[side] - rect[side]) < 1), actual, rect];
  }),
  toHaveInnerHTML: forElements((element, html?: string | RegExp, _?: Options) =>
    like(tidyHtml(element.innerHTML), tidyHtml(html)),
  ),
  toHaveOuterHTML: forElements((element, html?: string | RegExp, _?: Options) =>
    like(tidyHtml(element.outerHTML), tidyHtml(html)),
  ),
  toBeVisible: state(isVisible),
  toBeDisplayed: state(isDisplayed),
  toBeChecked: state((element) => element.matches(":checked")),
  toBeEnabled: state((element) => !element.matches(":disabled")),
  toBeFocused: state((element) => element === document.activeElement),
};
