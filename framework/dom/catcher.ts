import type { EventBinding, HandlerHost, Owner } from "./events";
import { Multi, TextNode, type VNode } from "./vnode";

/** Handlers on a component or a slot. Having no element of their own, they listen on the parent. */
export class Catcher extends Multi implements HandlerHost {
  private stops: (() => void)[] = [];

  constructor(
    private readonly bindings: EventBinding[],
    public values: unknown[],
    readonly owner: Owner,
    content: VNode,
  ) {
    super([content, new TextNode("")]);
  }

  get kind(): unknown {
    return this.bindings;
  }

  mount(parent: Node, before: Node | null): void {
    super.mount(parent, before);
    this.listen(parent);
  }

  patch(next: this): void {
    this.values = next.values;
    super.patch(next);
  }

  move(parent: Node, before: Node | null): void {
    const isNewParent = parent !== this.firstNode().parentNode;
    super.move(parent, before);
    if (isNewParent) this.listen(parent);
  }

  beforeRemove(): void {
    super.beforeRemove();
    this.listen(null);
  }

  remove(): void {
    this.listen(null);
    super.remove();
  }

  private listen(parent: Node | null): void {
    for (const stop of this.stops) stop();
    if (!parent) return;
    this.stops = this.bindings.map((binding) =>
      binding.listen(parent, (event) => {
        // A list that empties its parent in one write never calls `remove`, so this is noticed only now.
        if (!this.firstNode().parentNode) return this.listen(null);
        const root = this.rootAround(event.target as Node);
        if (root?.isConnected) binding.run(this, event, root);
      }),
    );
  }

  private rootAround(target: Node): Node | undefined {
    const end = this.items[1].firstNode();
    for (let node: Node | null = this.firstNode(); node && node !== end; node = node.nextSibling) {
      if (node.contains(target)) return node;
    }
  }
}
