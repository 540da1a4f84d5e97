/**
 * The part of XPath that nearly every extension uses: `/` and `//` steps that test a tag, attributes, classes
 * or a place among siblings. Such a path can be tested against one element, from its last step back, so a
 * search may stop at the first match, where a general evaluator collects and sorts them all.
 */
import { isElement, type Element, type Node } from "./parse";

type Test = (element: Element) => boolean;

export interface Step {
  /** True after `//`. After `/`, the element must be a child of the previous step's. */
  atAnyDepth: boolean;
  test: Test;
  /** Keys that every element which passes has among its `keysOf`. An index can look them up. */
  keys: string[];
}

export interface SimplePath {
  /** Whether it starts above the root, as `/form` does, or at the root, as `./group` does. */
  isAbsolute: boolean;
  steps: Step[];
  /** What follows the steps and needs a general evaluator, such as `/..`. */
  rest: string;
}

const QUOTED = `(?:'[^']*'|"[^"]*")`;
const PREDICATE = String.raw`\[\s*(?:(\d+)|@([\w-]+)\s*(?:=\s*(${QUOTED}))?|hasclass\(\s*(${QUOTED}(?:\s*,\s*${QUOTED})*)\s*\)|contains\(\s*@([\w-]+)\s*,\s*(${QUOTED})\s*\))\s*\]`;
const STEP = new RegExp(String.raw`(//?)([A-Za-z_][\w-]*|\*)((?:${PREDICATE})*)(?=/|$)`, "gy");

const unquote = (quoted: string): string => quoted.slice(1, -1);

export const classesOf = (element: Element): string[] => (element.getAttribute("class") ?? "").split(/\s+/);

const attributeKey = (name: string, value: string): string => `@${name}=${value}`;
const classKey = (name: string): string => `.${name}`;

/** What an element can be looked up by: its tag, its attributes and its classes. */
export function keysOf(element: Element): string[] {
  const keys = [element.tagName, ...classesOf(element).map(classKey)];
  for (const { name, value } of element.attributes) keys.push(attributeKey(name, value));
  return keys;
}

function narrowed(step: Step, test: Test, keys: string[] = []): Step {
  return { ...step, test: (element) => step.test(element) && test(element), keys: [...step.keys, ...keys] };
}

export function tagStep(tag: string, atAnyDepth = true): Step {
  if (tag === "*") return { atAnyDepth, test: () => true, keys: [] };
  return { atAnyDepth, test: (element) => element.tagName === tag, keys: [tag] };
}

export function withAttribute(step: Step, name: string, value: string): Step {
  return narrowed(step, (element) => element.getAttribute(name) === value, [attributeKey(name, value)]);
}

/** XPath counts from 1, among the siblings that pass the tests written before the number. */
function isAtPlace(element: Element, place: number, test: Test): boolean {
  let count = 1;
  for (let node = element.previousSibling; node && count <= place; node = node.previousSibling) {
    if (isElement(node) && test(node)) count++;
  }
  return count === place;
}

function withPredicate(step: Step, [, place, name, value, classes, holder, part]: RegExpExecArray): Step {
  if (place) return narrowed(step, (element) => isAtPlace(element, Number(place), step.test));
  if (value) return withAttribute(step, name, unquote(value));
  if (name) return narrowed(step, (element) => element.hasAttribute(name));
  if (holder) {
    return narrowed(step, (element) => (element.getAttribute(holder) ?? "").includes(unquote(part)));
  }
  const wanted = (classes.match(new RegExp(QUOTED, "g")) ?? []).map((quoted) => unquote(quoted).trim());
  const hasAll: Test = (element) => wanted.every((one) => classesOf(element).includes(one));
  return narrowed(step, hasAll, wanted.map(classKey));
}

/** Reads the simple steps that an xpath starts with. It gives undefined if there are none. */
export function parseSimplePath(expression: string): SimplePath | undefined {
  const written = expression.trim();
  // A union has several starting points.
  if (written.replace(new RegExp(QUOTED, "g"), "").includes("|")) return undefined;
  const isAbsolute = written.startsWith("/");
  const path = isAbsolute ? written : `/${written}`.replace(/^\/\.(?=\/)/, "");
  const steps: Step[] = [];
  let end = 0;
  for (const [whole, slashes, tag, predicates] of path.matchAll(STEP)) {
    const tests = [...predicates.matchAll(new RegExp(PREDICATE, "g"))];
    steps.push(tests.reduce(withPredicate, tagStep(tag, slashes === "//")));
    end += whole.length;
  }
  return steps.length ? { isAbsolute, steps, rest: path.slice(end) } : undefined;
}

/** Whether the steps up to the one at `last` lead from `origin` to `node`. */
export function leadsTo(node: Node, origin: Node, steps: Step[], last = steps.length - 1): boolean {
  if (last < 0) return node === origin;
  if (!isElement(node) || !steps[last].test(node)) return false;
  for (let above = node.parentNode; above; above = above.parentNode) {
    if (leadsTo(above, origin, steps, last - 1)) return true;
    if (!steps[last].atAnyDepth) break;
  }
  return false;
}
