import xpath from "xpath";
import { nearest } from "../nearest";
import { descendants, isElement, type Element, type Node } from "./parse";

interface XPathValue {
  stringValue(): string;
}

interface Evaluator {
  select(options: { node: Node; functions: Record<string, unknown> }): Node[];
}

// The package's types leave out `parse`, which alone takes functions of our own.
const { parse } = xpath as unknown as { parse(expression: string): Evaluator };

const classesOf = (element: Element): string[] => (element.getAttribute("class") ?? "").split(/\s+/);

const functions = {
  hasclass: ({ contextNode }: { contextNode: Node }, ...names: XPathValue[]): boolean =>
    isElement(contextNode) &&
    names.every((name) => classesOf(contextNode).includes(name.stringValue().trim())),
};

export function selectAll(root: Element, expression: string): Element[] {
  return parse(expression).select({ node: root, functions }).filter(isElement);
}

function locatorAttributes(spec: Element): { name: string; value: string }[] {
  const attributes = [...spec.attributes].filter(({ name }) => name !== "position" && name !== "version");
  return spec.tagName === "field" ? attributes.filter(({ name }) => name === "name") : attributes;
}

/** The element that an `<xpath>`, or an element used as a locator, points at. Throws on a malformed xpath. */
export function locate(root: Element, spec: Element): Element | undefined {
  if (spec.tagName === "xpath") {
    return selectAll(root, spec.getAttribute("expr") ?? "")[0];
  }
  const wanted = locatorAttributes(spec);
  for (const element of descendants(root)) {
    if (element.tagName !== spec.tagName) continue;
    if (wanted.every(({ name, value }) => element.getAttribute(name) === value)) return element;
  }
  return undefined;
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
