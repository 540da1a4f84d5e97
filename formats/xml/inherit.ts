// Odoo's XML inheritance, which views (`inherit_id`) and templates (`t-inherit`) share.
//
// An extension is a list of specs. Each spec locates the first element that fits, by an xpath or by its own
// tag and attributes, and its `position` says what to do there. Specs apply in order, so each sees what the
// earlier ones did. Starting from `<form><field name="a"/></form>`:
//
//     <field name="a" position="after"><field name="b"/></field>
//         gives <form><field name="a"/><field name="b"/></form>
//     <xpath expr="//field[@name='b']" position="replace"><div>$0</div></xpath>
//         gives <form><field name="a"/><div><field name="b"/></div></form>
//     <xpath expr="//div" position="attributes"><attribute name="class" add="row" separator=" "/></xpath>
//         gives <form><field name="a"/><div class="row"><field name="b"/></div></form>
//
// `locate.ts` finds the element, `edited_tree.ts` holds the copy that is changed, and this file does the
// change. Every node keeps the file and line it was written at (`parse.ts`), so that an error in the
// result can name the extension. Which extensions apply, and in which order, is the caller's business.
import { EditedTree } from "./edited_tree";
import { describeLocator, locate, suggestFor } from "./locate";
import { childElements, descendants, isElement, setAttributeFrom } from "./parse";
import type { Element, Node } from "./parse";

/** Odoo extends views on its server and templates in the browser, and the two edit attributes differently. */
export type Dialect = "view" | "template";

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

function find(tree: EditedTree, spec: Element): Element {
  const found = locate(tree, spec);
  if (!found) throw new NoMatch(spec);
  return found;
}

/** Copies of what the spec holds; a child with `position="move"` stands for the element it locates. */
function contentOf(tree: EditedTree, spec: Element, target: Element): Node[] {
  const content = [...spec.childNodes].map((child) => {
    if (!isElement(child) || child.getAttribute("position") !== "move") {
      return tree.document.importNode(child, true);
    }
    const moved = find(tree, child);
    if (moved !== target && moved.contains(target)) throw new Error("an element cannot move into itself");
    return moved;
  });
  return [...new Set(content)];
}

/** Applies the `add` and `remove` of an `<attribute>` to a list of classes, groups or conditions. */
function editList(current: string, change: Element, dialect: Dialect): string {
  const separator = change.getAttribute("separator") ?? ",";
  const add = change.getAttribute("add") ?? "";
  const remove = change.getAttribute("remove") ?? "";
  const operator = separator.trim();
  // In a view, conditions joined by `and` or `or` get brackets. A template joins them as they are written,
  // unless the separator has no spaces around it, which would glue the words together.
  const isWord = operator === "and" || operator === "or";
  if (isWord && (dialect === "view" || separator === operator)) {
    const terms = current
      .split(` ${operator} `)
      .filter((term) => ![remove, `(${remove})`].includes(term.trim()));
    const kept = terms.join(` ${operator} `);
    return kept && add ? `(${kept}) ${operator} (${add})` : kept || add;
  }
  const split = (list: string): string[] =>
    list.split(isWord ? separator : operator || /\s+/).flatMap((item) => item.trim() || []);
  const removed = split(remove);
  return [...split(current).filter((item) => !removed.includes(item)), ...split(add)].join(separator);
}

function editAttributes(target: Element, spec: Element, dialect: Dialect): void {
  for (const change of childElements(spec).filter(({ tagName }) => tagName === "attribute")) {
    const name = change.getAttribute("name");
    if (!name) throw new Error("an <attribute> has no name");
    const value =
      change.hasAttribute("add") || change.hasAttribute("remove")
        ? editList(target.getAttribute(name) ?? "", change, dialect)
        : (change.textContent ?? "");
    if (value) setAttributeFrom(target, name, value, change);
    else target.removeAttribute(name);
  }
}

/** `$0` as an element's whole text stands for the element being replaced. */
function expandPlaceholder(node: Node, replaced: Element): Node {
  const isPlaceholder = (text: Node): boolean => text.nodeType === 3 && text.nodeValue?.trim() === "$0";
  if (!isElement(node)) return isPlaceholder(node) ? replaced.cloneNode(true) : node;
  const children = [...descendants(node)].flatMap((element) => [...element.childNodes]);
  for (const text of children.filter(isPlaceholder)) {
    text.parentNode?.replaceChild(replaced.cloneNode(true), text);
  }
  return node;
}

function replaceRoot(tree: EditedTree, content: Node[]): void {
  const replacement = content.find(isElement);
  if (!replacement) throw new Error("the root can only be replaced by an element");
  const name = tree.root.getAttribute("t-name");
  tree.replaceRoot(replacement);
  if (name) tree.root.setAttribute("t-name", name);
}

/** Puts the nodes before `next`. A marker holds the place, since `next` may be one of the nodes that move. */
function place(tree: EditedTree, content: Node[], parent: Node, next: Node | null): void {
  const marker = tree.document.createTextNode("");
  tree.insert(parent, marker, next);
  for (const node of content) {
    tree.remove(node);
    tree.insert(parent, node, marker);
  }
  tree.remove(marker);
}

function applySpec(tree: EditedTree, spec: Element, dialect: Dialect): void {
  const target = find(tree, spec);
  const position = spec.getAttribute("position") ?? "inside";
  if (position === "attributes") return tree.edit(target, () => editAttributes(target, spec, dialect));
  const content = contentOf(tree, spec, target);
  const parent = target.parentNode as Node;
  if (position === "inside" || (position === "replace" && spec.getAttribute("mode") === "inner")) {
    if (content.includes(target)) throw new Error("an element cannot move into itself");
    if (position === "replace") while (target.firstChild) tree.remove(target.firstChild);
    place(tree, content, target, null);
  } else if (position === "replace") {
    // A node that still has a parent is being moved, not copied from the spec, and is left as it is.
    const expanded = content.map((node) => (node.parentNode ? node : expandPlaceholder(node, target)));
    if (tree.isRoot(target)) return replaceRoot(tree, expanded);
    place(tree, expanded, parent, target);
    if (!content.includes(target)) tree.remove(target);
  } else if (position === "before" || position === "after") {
    if (tree.isRoot(target)) throw new Error(`nothing can go ${position} the root`);
    place(tree, content, parent, position === "before" ? target : target.nextSibling);
  } else {
    throw new Error(`position="${position}" is none of inside, before, after, replace and attributes`);
  }
}

/** Applies Odoo's inheritance specs to the tree. One that fails is reported, and the rest still apply. */
export function extendTree(
  tree: EditedTree,
  specs: Element[],
  dialect: Dialect,
  onFailure?: (failure: InheritanceFailure) => void,
): void {
  for (const spec of specs) {
    try {
      const isWrapper = spec.tagName === "data" && !spec.hasAttribute("position");
      if (isWrapper) extendTree(tree, childElements(spec), dialect, onFailure);
      else applySpec(tree, spec, dialect);
    } catch (error) {
      if (!onFailure) continue;
      if (error instanceof NoMatch) {
        const suggestion = suggestFor(tree.root, error.spec);
        onFailure({ kind: "no_match", spec: error.spec, locator: describeLocator(error.spec), suggestion });
      } else {
        onFailure({ kind: "invalid", spec, locator: describeLocator(spec), cause: (error as Error).message });
      }
    }
  }
}

/** A copy of a view's root with one list of specs applied. */
export function applyInheritance(
  root: Element,
  specs: Element[],
  onFailure: (failure: InheritanceFailure) => void,
): Element {
  const tree = new EditedTree(root);
  extendTree(tree, specs, "view", onFailure);
  return tree.root;
}
