import { type Attributes, setAttribute, updateAttributes, updateClasses } from "./attributes";
import type { BlockType, Filler } from "./block_type";
import type { HandlerHost, Owner } from "./events";
import { HoleKind } from "./shape";
import { SingleNode, toHtml, update, type VNode } from "./vnode";

const { Text, Content, Child, Attribute, Class, Property, ForcedProperty, Selection, Handler, Ref } =
  HoleKind;

/** An element with fixed markup: a clone of its type's prototype, with a value in each hole. */
export class Block extends SingleNode<Element> implements VNode, HandlerHost {
  /** The nodes found by the type's steps. */
  private nodes!: Node[];

  constructor(
    readonly kind: BlockType,
    readonly values: unknown[],
    readonly owner: Owner,
  ) {
    super();
  }

  mount(parent: Node, before: Node | null): void {
    const { kind: type, values } = this;
    const el = (type.prototype ?? type.prepare()).cloneNode(true) as Element;
    this.el = el;
    const { steps, fillers } = type;
    const nodes = new Array<Node>(steps.length + 1);
    this.nodes = nodes;
    nodes[0] = el;
    for (let i = 0; i < steps.length; i++) {
      const from = nodes[steps[i] >> 1];
      nodes[i + 1] = (steps[i] & 1 ? from.nextSibling : from.firstChild)!;
    }
    for (let i = 0; i < fillers.length; i++) {
      const filler = fillers[i];
      const node = nodes[filler.node];
      const value = values[filler.index];
      switch (filler.kind) {
        case Content:
          node.textContent = value as string;
          break;
        case Child:
          (value as VNode).mount(node, filler.before < 0 ? null : nodes[filler.before]);
          break;
        case Handler:
          filler.binding!.attach(node, this);
          break;
        case Class:
          if (value !== "") this.write(filler, value, "");
          break;
        case ForcedProperty:
          (node as unknown as Attributes)[filler.name] = value;
          break;
        default:
          this.write(filler, value, undefined);
      }
    }
    parent.insertBefore(el, before);
  }

  patch(next: this): void {
    const { values } = this;
    const { fillers } = this.kind;
    for (let i = 0; i < fillers.length; i++) {
      const filler = fillers[i];
      const { kind, index } = filler;
      const old = values[index];
      const value = next.values[index];
      if (kind === Child) {
        values[index] = update(old as VNode, value as VNode);
      } else if (value !== old || kind === ForcedProperty || kind === Selection) {
        values[index] = value;
        // A listener looks its handler up in `values` at each event, so there is nothing to write.
        if (kind !== Handler) this.write(filler, value, old);
      }
    }
  }

  private write({ kind, name, node, fixedClasses }: Filler, value: unknown, old: unknown): void {
    const el = this.nodes[node] as Element & Attributes;
    switch (kind) {
      case Text:
        el.nodeValue = value as string;
        break;
      case Content: {
        const text = el.firstChild;
        if (text?.nodeType === 3) text.nodeValue = value as string;
        else el.prepend(value as string);
        break;
      }
      case Attribute:
        setAttribute(el, name, value);
        break;
      case Class:
        updateClasses(el, value as string, old as string, fixedClasses);
        break;
      case Property:
      case ForcedProperty:
        // Writing the same text again would move the caret.
        if (el[name] !== value) el[name] = value;
        break;
      case Selection:
        el.value = value;
        if (el.selectedIndex === -1) el.selectedIndex = 0;
        break;
      case Ref:
        if (typeof value === "function") value(el);
        else this.owner?.__owl__?.setRef(value as string, el);
        break;
      default:
        updateAttributes(el, value as Attributes, (old ?? {}) as Attributes, fixedClasses);
    }
  }

  beforeRemove(): void {
    for (const index of this.kind.children) (this.values[index] as VNode).beforeRemove();
  }

  toString(): string {
    return toHtml(this);
  }
}
