import { EventBinding } from "./events";
import { type ElementShape, type Hole, HoleKind } from "./shape";

/** A hole, with all that is needed to fill it. */
export interface Filler {
  kind: HoleKind;
  index: number;
  name: string;
  /** Which of the walked nodes it writes to, or mounts into. */
  node: number;
  /** For a child, the walked node that it goes before, or -1 for the end. */
  before: number;
  fixedClasses: string;
  binding: EventBinding | null;
}

/** Elements that would load or run something if the prototype lived in the page's own document. */
const ACTIVE_TAG = /^(img|image|video|audio|source|iframe|object|embed|script)$|-/;

const hasActiveTag = (shape: ElementShape): boolean =>
  ACTIVE_TAG.test(shape.tag) ||
  shape.children.some((child) => typeof child === "object" && "tag" in child && hasActiveTag(child));

/** What all blocks made from one piece of markup share. It is prepared at the first mount. */
export class BlockType {
  prototype: Element | null = null;
  /**
   * How to reach the nodes with holes from the root, which is node 0. Step `i` finds node `i + 1`:
   * `2n` means the first child of node `n`, and `2n + 1` its next sibling.
   * In `<tr><td/><td>HOLE</td></tr>` the steps are 0 (the first cell) and 3 (the cell after node 1).
   */
  readonly steps: number[] = [];
  /** In the order to fill them. */
  readonly fillers: Filler[] = [];
  /** The places, among the values, of the children. */
  readonly children: number[] = [];
  private variants: Map<string, BlockType> | undefined;

  constructor(private readonly shape: ElementShape) {}

  withTag(tag: string): BlockType {
    this.variants ??= new Map();
    let type = this.variants.get(tag);
    if (!type) {
      // Preparing at once makes a bad name fail during the render, where it can be located.
      type = new BlockType({ ...this.shape, tag });
      type.prepare();
      this.variants.set(tag, type);
    }
    return type;
  }

  prepare(): Element {
    const home = hasActiveTag(this.shape)
      ? document.createElement("template").content.ownerDocument
      : document;
    const holes: [Hole, Node, Node | null][] = [];
    const root = build(this.shape, home, holes);
    const walked = new Map<Node, number>([[root, 0]]);
    const reach = (node: Node): number => {
      if (!walked.has(node)) {
        const step = node.previousSibling ? reach(node.previousSibling) * 2 + 1 : reach(node.parentNode!) * 2;
        walked.set(node, this.steps.push(step));
      }
      return walked.get(node)!;
    };
    for (const [{ kind, index, name = "", where }, node, previous] of holes) {
      const isChild = kind === HoleKind.Child;
      const before = isChild && (previous ? previous.nextSibling : node.firstChild);
      if (isChild) this.children.push(index);
      this.fillers.push({
        kind,
        index,
        name,
        node: reach(node),
        before: before ? reach(before) : -1,
        fixedClasses: (node as Partial<Element>).getAttribute?.("class") ?? "",
        binding: kind === HoleKind.Handler ? new EventBinding(name, index, where) : null,
      });
    }
    this.prototype = root;
    return root;
  }
}

/** Builds the fixed DOM, and lists each hole with its node and, for a child, the fixed node before it. */
function build(shape: ElementShape, home: Document, holes: [Hole, Node, Node | null][]): Element {
  const { tag, namespace, attributes, children } = shape;
  const el = namespace ? home.createElementNS(namespace, tag) : home.createElement(tag);
  for (const name in attributes) el.setAttribute(name, attributes[name]);
  // A select can only take its value once it has its options.
  const isLate = (hole: Hole): boolean => tag === "select" && hole.name === "value";
  for (const hole of shape.holes) if (!isLate(hole)) holes.push([hole, el, null]);
  for (const child of children) {
    if (typeof child === "string") el.append(child);
    else if ("comment" in child) el.append(home.createComment(child.comment));
    else if ("tag" in child) el.append(build(child, home, holes));
    else if (child.kind === HoleKind.Child) holes.push([child, el, el.lastChild]);
    else if (children.length === 1) holes.push([{ ...child, kind: HoleKind.Content }, el, null]);
    else holes.push([child, el.appendChild(home.createTextNode("")), null]);
  }
  for (const hole of shape.holes) if (isLate(hole)) holes.push([hole, el, null]);
  return el;
}
