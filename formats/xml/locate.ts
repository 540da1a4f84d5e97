import xpath from "xpath";
import { nearest } from "../nearest";
import type { EditedTree } from "./edited_tree";
import { descendants, isElement, type Element, type Node } from "./parse";
import { classesOf, parseSimplePath, tagStep, withAttribute } from "./simple_path";

interface XPathValue {
  stringValue(): string;
  /** A set of nodes has `toArray`, and any other value one of the rest. */
  toArray?(): Node[];
  str?: string;
  num?: number;
  b?: boolean;
}

interface Evaluator {
  select(options: { node: Node; functions: Record<string, unknown> }): Node[];
  evaluate(options: { node: Node; functions: Record<string, unknown>; variables: object }): XPathValue;
}

// The package's types leave out `parse`, which alone takes functions of our own.
const { parse } = xpath as unknown as { parse(expression: string): Evaluator };

const functions = {
  hasclass: ({ contextNode }: { contextNode: Node }, ...names: XPathValue[]): boolean =>
    isElement(contextNode) &&
    names.every((name) => classesOf(contextNode).includes(name.stringValue().trim())),
};

export function selectAll(root: Element, expression: string): Element[] {
  return parse(expression).select({ node: root, functions }).filter(isElement);
}

/** Any expression, with `$name` for each of `variables`. */
export function evaluateXPath(
  node: Node,
  expression: string,
  variables: object,
): Node[] | string | number | boolean {
  const value = parse(expression).evaluate({ node, functions, variables });
  return value.toArray?.() ?? value.str ?? value.num ?? Boolean(value.b);
}

function locatorAttributes(spec: Element): { name: string; value: string }[] {
  const attributes = [...spec.attributes].filter(({ name }) => name !== "position" && name !== "version");
  return spec.tagName === "field" ? attributes.filter(({ name }) => name === "name") : attributes;
}

function selectFirst(tree: EditedTree, expression: string): Element | undefined {
  if (expression.trim() === ".") return tree.document.documentElement as Element;
  const path = parseSimplePath(expression);
  if (path && !path.rest) {
    const [first] = tree.matches(path);
    return first;
  }
  // The rest needs the general evaluator. If the simple steps lead to one element, it starts from there.
  const { root } = tree;
  const [start, another] = path ? tree.matches(path) : [];
  return path && start && !another ? selectAll(start, `.${path.rest}`)[0] : selectAll(root, expression)[0];
}

/** The element that an `<xpath>`, or an element used as a locator, points at. Throws on a malformed xpath. */
export function locate(tree: EditedTree, spec: Element): Element | undefined {
  if (spec.tagName === "xpath") return selectFirst(tree, spec.getAttribute("expr") ?? "");
  let step = tagStep(spec.tagName);
  for (const { name, value } of locatorAttributes(spec)) step = withAttribute(step, name, value);
  const [first] = tree.matches({ isAbsolute: true, steps: [step], rest: "" });
  return first;
}

export function describeLocator(spec: Element): string {
  if (spec.tagName === "xpath") return spec.getAttribute("expr") ?? "";
  const attributes = locatorAttributes(spec).map(({ name, value }) => ` ${name}="${value}"`);
  return `<${spec.tagName}${attributes.join("")}>`;
}

/** A class or attribute value in `root` that the locator seems to misspell. */
export function suggestFor(root: Element, spec: Element): string | undefined {
  const known = new Set<string>();
  for (const element of descendants(root)) {
    for (const { value } of element.attributes) known.add(value);
    for (const name of classesOf(element)) known.add(name);
  }
  const quoted = [...describeLocator(spec).matchAll(/(["'])(.+?)\1/g)].map((match) => match[2]);
  return quoted.flatMap((text) => (known.has(text) ? [] : (nearest(text, known) ?? [])))[0];
}
