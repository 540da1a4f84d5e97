import { emptyText, isElement, type VNode } from "./vnode";

type Parser = (html: string) => ChildNode[];

export function parseTrusted(html: string): ChildNode[] {
  const template = document.createElement("template");
  template.innerHTML = html;
  return [...template.content.childNodes];
}

/** Parses without scripts and handlers where the browser can, and gives plain text where it cannot. */
export function parseUntrusted(html: string): ChildNode[] {
  const box: HTMLElement & { setHTML?(html: string, options: object): void } = document.createElement("div");
  // An empty configuration removes only what is unsafe, where the default one drops classes too.
  if (box.setHTML) box.setHTML(html, { sanitizer: {} });
  else box.textContent = html;
  return [...box.childNodes];
}

export class Html implements VNode {
  private nodes: ChildNode[] = [];

  constructor(
    private html: string,
    readonly kind: Parser = parseTrusted,
  ) {}

  mount(parent: Node, before: Node | null): void {
    const nodes = this.kind(this.html);
    this.nodes = nodes.length ? nodes : [emptyText()];
    this.move(parent, before);
  }

  patch({ html }: this): void {
    if (html === this.html) return;
    const { nodes } = this;
    this.html = html;
    this.mount(nodes[0].parentNode!, nodes[0]);
    for (const node of nodes) node.remove();
  }

  move(parent: Node, before: Node | null): void {
    for (const node of this.nodes) parent.insertBefore(node, before);
  }

  beforeRemove(): void {}

  remove(): void {
    for (const node of this.nodes) node.remove();
  }

  firstNode(): ChildNode {
    return this.nodes[0];
  }

  firstElement(): Element | undefined {
    return this.nodes.find((node) => isElement(node));
  }

  toString(): string {
    return this.html;
  }
}
