import { DOMImplementation } from "@xmldom/xmldom";
import { descendants, type Document, type Element, type Node } from "./parse";
import { keysOf, leadsTo, type SimplePath, type Step } from "./simple_path";

/** The links of a node, which xmldom's types call read-only. */
type Links = Record<
  "parentNode" | "previousSibling" | "nextSibling" | "firstChild" | "lastChild",
  Node | null
>;

/** With more elements than this under a key, a walk that stops at the first match is the quicker way. */
const FEW = 16;

/** A copy that is the root of its own document, so that `/` and `//` stay inside it. */
export function isolate(element: Element): Element {
  const owner = new DOMImplementation().createDocument(null, "");
  return owner.appendChild(owner.importNode(element, true)) as Element;
}

/**
 * A copy of an element that many extensions change in turn. Finding a node and inserting beside it
 * take about the same time however large the earlier extensions have made the tree.
 */
export class EditedTree {
  private top: Element;
  /** The elements in the tree by each of their `keysOf`. It is built at the first search. */
  private index?: Map<string, Set<Element>>;
  /**
   * xmldom rebuilds a parent's `childNodes` at every change, which is quadratic. So only the links between
   * nodes are changed here, and these parents' lists are rebuilt once, when `root` is read.
   */
  private readonly outdated = new Set<Node>();

  constructor(original: Element) {
    this.top = isolate(original);
  }

  /** The tree as an ordinary DOM. Change it only through this class for as long as the class is in use. */
  get root(): Element {
    // Adding a child and removing it again is what makes xmldom rebuild the list.
    for (const parent of this.outdated) {
      parent.removeChild(parent.appendChild(this.document.createComment("")));
    }
    this.outdated.clear();
    return this.top;
  }

  get document(): Document {
    return this.top.ownerDocument as Document;
  }

  isRoot(element: Element): boolean {
    return element === this.top;
  }

  replaceRoot(original: Element): void {
    this.top = isolate(original);
    this.index = undefined;
  }

  /** Puts `node` before `next`, or last when there is none. It must not be in the tree. */
  insert(parent: Node, node: Node, next: Node | null): void {
    const previous = next ? next.previousSibling : parent.lastChild;
    (node as Links).parentNode = parent;
    this.link(parent, previous, node);
    this.link(parent, node, next);
    this.forEachElement(node, (element) => this.remember(element));
  }

  remove(node: Node): void {
    if (!node.parentNode) return;
    this.link(node.parentNode, node.previousSibling, node.nextSibling);
    Object.assign(node, { parentNode: null, previousSibling: null, nextSibling: null });
    this.forEachElement(node, (element) => this.forget(element));
  }

  /** Runs a change to the element's attributes. */
  edit(element: Element, change: () => void): void {
    this.forget(element);
    try {
      change();
    } finally {
      this.remember(element);
    }
  }

  /** The elements that the path's steps lead to, in document order. */
  *matches({ isAbsolute, steps }: SimplePath): Generator<Element> {
    const origin = isAbsolute ? this.document : this.top;
    let scope = this.top;
    // If only one element passes a step, every match is at or below it, so the search can start there.
    for (const step of steps) {
      const passing = this.fewPassing(step);
      if (passing?.length === 0) return;
      if (passing?.length !== 1) continue;
      scope = passing[0];
      if (step !== steps.at(-1)) continue;
      if (leadsTo(scope, origin, steps)) yield scope;
      return;
    }
    for (const element of descendants(scope)) if (leadsTo(element, origin, steps)) yield element;
  }

  /** The elements that pass a step's test, or undefined if the index cannot narrow them to a few. */
  private fewPassing({ keys, test }: Step): Element[] | undefined {
    if (!this.index) {
      this.index = new Map();
      for (const element of descendants(this.top)) this.remember(element);
    }
    for (const key of keys) {
      const elements = this.index.get(key) ?? new Set();
      if (elements.size <= FEW) return [...elements].filter(test);
    }
    return undefined;
  }

  private link(parent: Node, left: Node | null, right: Node | null): void {
    if (left) (left as Links).nextSibling = right;
    else (parent as Links).firstChild = right;
    if (right) (right as Links).previousSibling = left;
    else (parent as Links).lastChild = left;
    this.outdated.add(parent);
  }

  private forEachElement(node: Node, visit: (element: Element) => void): void {
    if (node.nodeType === node.ELEMENT_NODE) {
      for (const element of descendants(node as Element)) visit(element);
    }
  }

  private remember(element: Element): void {
    const { index } = this;
    if (!index) return;
    for (const key of keysOf(element)) index.set(key, (index.get(key) ?? new Set<Element>()).add(element));
  }

  private forget(element: Element): void {
    for (const key of keysOf(element)) this.index?.get(key)?.delete(element);
  }
}
