import { TextNode, update, type VNode } from "../dom/vnode";
import { OwlError } from "../owl_error";
import { Component } from "./component";
import { onMounted, onWillDestroy } from "./lifecycle";
import type { ComponentNode } from "./node";
import { xml } from "./inline_templates";

/** Leaves an empty text where it stands, and shows its content in the target. */
class PortalNode extends TextNode {
  isPlaced = false;

  constructor(
    private readonly selector: string,
    public content: VNode,
  ) {
    super("");
  }

  mount(parent: Node, before: Node | null): void {
    super.mount(parent, before);
    const target = document.querySelector(this.selector);
    this.isPlaced = target !== null;
    this.content.mount(target ?? parent, target ? null : before);
  }

  patch(next: this): void {
    this.content = update(this.content, next.content);
  }
}

interface PortalProps {
  target: string;
  content(node: ComponentNode, path: string): VNode;
  where: string;
}

export class Portal extends Component<PortalProps> {
  static template = xml`<t t-call-block="this.output()"/>`;
  static props = { target: String, content: Function, where: String };

  setup(): void {
    const shown = (): PortalNode | null => this.__owl__.bdom as PortalNode | null;
    // The target may be part of the same update, and only be in the document now.
    onMounted(() => {
      const { isPlaced, content, el } = shown()!;
      if (isPlaced) return;
      const target = document.querySelector(this.props.target);
      if (!target) {
        throw new OwlError(
          `Invalid portal target: nothing matches "${this.props.target}"\n${this.props.where}`,
        );
      }
      const isAhead = el.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
      content.move(target, isAhead ? target.firstChild : null);
    });
    onWillDestroy(() => shown()?.content.remove());
  }

  output(): VNode {
    return new PortalNode(this.props.target, this.props.content(this.__owl__, ""));
  }
}
