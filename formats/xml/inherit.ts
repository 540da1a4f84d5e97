import { DOMImplementation } from "@xmldom/xmldom";
import { describeLocator, locate, suggestFor } from "./locate";
import { childElements, descendants, isElement, setAttributeFrom } from "./parse";
import type { Document, Element, Node } from "./parse";

export interface InheritanceFailure {
  kind: "no_match" | "invalid";
  spec: Element;
  /** The xpath, or the locating tag. */
  locator: string;
  /** Why it is invalid. */
  cause?: string;
  /** What the locator seems to misspell. */
  suggestion?: string;
}

class NoMatch extends Error {
  constructor(readonly spec: Element) {
    super();
  }
}

/** A copy that is the root of its own document, so that `/` and `//` stay inside it. */
export function isolate(element: Element): Element {
  const owner = new DOMImplementation().createDocument(null, "");
  return owner.appendChild(owner.importNode(element, true)) as Element;
}

function find(root: Element, spec: Element): Element {
  const found = locate(root, spec);
  if (!found) throw new NoMatch(spec);
  return found;
}

/** Copies of what the spec holds; a child with `position="move"` stands for the element it locates. */
function contentOf(root: Element, spec: Element): Node[] {
  return [...spec.childNodes].map((child) =>
    isElement(child) && child.getAttribute("position") === "move"
      ? find(root, child)
      : (root.ownerDocument as Document).importNode(child, true),
  );
}

function editList(current: string, change: Element): string {
  const separator = change.getAttribute("separator") ?? ",";
  const [add, remove] = [change.getAttribute("add") ?? "", change.getAttribute("remove") ?? ""];
  const operator = separator.trim();
  if (["and", "or", "&&", "||"].includes(operator)) {
    const terms = current
      .split(` ${operator} `)
      .filter((term) => ![remove, `(${remove})`].includes(term.trim()));
    const kept = terms.join(` ${operator} `);
    return kept && add ? `(${kept}) ${operator} (${add})` : kept || add;
  }
  const split = (list: string): string[] =>
    list.split(operator || /\s+/).flatMap((item) => item.trim() || []);
  const removed = split(remove);
  return [...split(current).filter((item) => !removed.includes(item)), ...split(add)].join(separator);
}

function editAttributes(target: Element, spec: Element): void {
  for (const change of childElements(spec).filter(({ tagName }) => tagName === "attribute")) {
    const name = change.getAttribute("name");
    if (!name) throw new Error("an <attribute> has no name");
    const value =
      change.hasAttribute("add") || change.hasAttribute("remove")
        ? editList(target.getAttribute(name) ?? "", change)
        : (change.textContent ?? "");
    if (value) setAttributeFrom(target, name, value, change);
    else target.removeAttribute(name);
  }
}

/** `$0` as an element's whole text stands for the element being replaced. */
function expandPlaceholder(node: Node, replaced: Element): Node {
  const isPlaceholder = (text: Node): boolean => text.nodeType === 3 && text.nodeValue?.trim() === "$0";
  if (!isElement(node)) return isPlaceholder(node) ? replaced.cloneNode(true) : node;
  for (const text of [...descendants(node)]
    .flatMap((element) => [...element.childNodes])
    .filter(isPlaceholder)) {
    text.parentNode?.replaceChild(replaced.cloneNode(true), text);
  }
  return node;
}

function replaceRoot(root: Element, content: Node[]): Element {
  const replacement = content.find(isElement);
  if (!replacement) throw new Error("the root can only be replaced by an element");
  const name = root.getAttribute("t-name");
  if (name) replacement.setAttribute("t-name", name);
  return isolate(replacement);
}

function applySpec(root: Element, spec: Element): Element {
  const target = find(root, spec);
  const position = spec.getAttribute("position") ?? "inside";
  if (position === "attributes") {
    editAttributes(target, spec);
    return root;
  }
  const content = contentOf(root, spec);
  const parent = target.parentNode as Node;
  if (position === "inside" || (position === "replace" && spec.getAttribute("mode") === "inner")) {
    if (position === "replace") while (target.firstChild) target.removeChild(target.firstChild);
    for (const node of content) target.appendChild(node);
  } else if (position === "replace") {
    const expanded = content.map((node) => expandPlaceholder(node, target));
    if (target === root) return replaceRoot(root, expanded);
    for (const node of expanded) parent.insertBefore(node, target);
    parent.removeChild(target);
  } else if (position === "before" || position === "after") {
    if (target === root) throw new Error(`nothing can go ${position} the root`);
    const marker = (root.ownerDocument as Document).createTextNode("");
    parent.insertBefore(marker, position === "before" ? target : target.nextSibling);
    for (const node of content) parent.insertBefore(node, marker);
    parent.removeChild(marker);
  } else {
    throw new Error(`position="${position}" is none of inside, before, after, replace and attributes`);
  }
  return root;
}

/**
 * Applies Odoo's inheritance specs and gives the resulting root. A root that is not its document's own
 * is copied first; any other is changed in place. A spec that fails costs only itself.
 */
export function applyInheritance(
  root: Element,
  specs: Element[],
  onFailure: (failure: InheritanceFailure) => void,
): Element {
  let result = root.ownerDocument?.documentElement === root ? root : isolate(root);
  for (const spec of specs) {
    try {
      const isWrapper = spec.tagName === "data" && !spec.hasAttribute("position");
      result = isWrapper ? applyInheritance(result, childElements(spec), onFailure) : applySpec(result, spec);
    } catch (error) {
      if (error instanceof NoMatch) {
        const suggestion = suggestFor(result, error.spec);
        onFailure({ kind: "no_match", spec: error.spec, locator: describeLocator(error.spec), suggestion });
      } else {
        onFailure({ kind: "invalid", spec, locator: describeLocator(spec), cause: (error as Error).message });
      }
    }
  }
  return result;
}
