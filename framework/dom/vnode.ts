// The virtual DOM. A render returns a tree of these nodes, and `update` makes the page match it.
// There is no node for each element: a `Block` covers a whole piece of fixed markup, and compares only
// the values of its holes. A `List` is a `t-foreach`, an `Html` is markup, and a `Catcher` adds handlers.

/**
 * A piece of rendered output. Once mounted it owns a run of sibling DOM nodes that is never empty,
 * so it can always be found, moved and replaced with no help from its parent.
 */
export interface VNode {
  /** `patch` only ever gets a node of the same kind. */
  readonly kind: unknown;
  mount(parent: Node, before: Node | null): void;
  /** Takes on what `next` shows. `next` must not be used afterwards. */
  patch(next: this): void;
  move(parent: Node, before: Node | null): void;
  /** Destroys the components inside, while their DOM is still in place. */
  beforeRemove(): void;
  remove(): void;
  firstNode(): ChildNode;
  firstElement(): Element | undefined;
}

export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

export const emptyText = (): Text => document.createTextNode("");

/**
 * Lets `fill` mount things ahead of `before`. It gets a temporary marker to insert at, because `before`
 * may belong to a component that is itself moved by the mounting.
 */
export function mountAt(before: ChildNode, fill: (parent: Node, marker: Node) => void): void {
  const marker = emptyText();
  const parent = before.parentNode ?? document.createDocumentFragment().appendChild(before).parentNode!;
  fill(parent, parent.insertBefore(marker, before));
  marker.remove();
}

/** Makes the DOM of `shown` show `next`, and returns whichever of the two now owns it. */
export function update(shown: VNode, next: VNode): VNode {
  if (shown.kind !== next.kind) return replace(shown, next);
  shown.patch(next);
  return shown;
}

function replace(shown: VNode, next: VNode): VNode {
  mountAt(shown.firstNode(), (parent, marker) => next.mount(parent, marker));
  shown.beforeRemove();
  shown.remove();
  return next;
}

export function toHtml(vnode: VNode): string {
  const box = document.createElement("div");
  vnode.mount(box, null);
  return box.innerHTML;
}

/** Output that is exactly one DOM node. */
export abstract class SingleNode<T extends ChildNode> {
  el!: T;

  move(parent: Node, before: Node | null): void {
    parent.insertBefore(this.el, before);
  }

  beforeRemove(): void {}

  remove(): void {
    this.el.remove();
  }

  firstNode(): ChildNode {
    return this.el;
  }

  firstElement(): Element | undefined {
    return isElement(this.el) ? this.el : undefined;
  }
}

export class TextNode extends SingleNode<CharacterData> implements VNode {
  constructor(
    private text: string,
    readonly kind: "text" | "comment" = "text",
  ) {
    super();
  }

  mount(parent: Node, before: Node | null): void {
    this.el = this.kind === "text" ? document.createTextNode(this.text) : document.createComment(this.text);
    parent.insertBefore(this.el, before);
  }

  patch({ text }: this): void {
    if (text === this.text) return;
    this.text = text;
    this.el.data = text;
  }

  toString(): string {
    return this.text;
  }
}

/** A fixed number of siblings, at least one. */
export class Multi implements VNode {
  constructor(protected items: VNode[]) {}

  get kind(): unknown {
    return this.items.length;
  }

  mount(parent: Node, before: Node | null): void {
    for (const item of this.items) item.mount(parent, before);
  }

  patch(next: this): void {
    const { items } = this;
    for (let i = 0; i < items.length; i++) items[i] = update(items[i], next.items[i]);
  }

  move(parent: Node, before: Node | null): void {
    for (const item of this.items) item.move(parent, before);
  }

  beforeRemove(): void {
    for (const item of this.items) item.beforeRemove();
  }

  remove(): void {
    for (const item of this.items) item.remove();
  }

  firstNode(): ChildNode {
    return this.items[0].firstNode();
  }

  firstElement(): Element | undefined {
    return this.items.find((item) => item.firstElement())?.firstElement();
  }

  toString(): string {
    return this.items.join("");
  }
}

/** Content that is built afresh whenever its key changes. */
export class Keyed extends Multi {
  constructor(
    private key: unknown,
    content: VNode,
  ) {
    super([content]);
  }

  get kind(): unknown {
    return Keyed;
  }

  patch(next: this): void {
    const show = Object.is(this.key, next.key) ? update : replace;
    this.items[0] = show(this.items[0], next.items[0]);
    this.key = next.key;
  }
}
