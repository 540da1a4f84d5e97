import { update, type VNode } from "../dom/vnode";
import type { ChildTable } from "./children";
import { NO_NODES, Status } from "./constants";
import type { ComponentNode } from "./node";
import type { Props } from "./props";

/**
 * A draft goes from `Waiting` through `Rendering` and `Rendered` to `Shown`. It is `Failed` if its render
 * or commit throws, and `Stalled` if a hook that it awaited does. Stages before `Rendered` count as pending.
 */
export const Stage = { Waiting: 0, Rendering: 1, Stalled: 2, Rendered: 3, Failed: 4, Shown: 5 } as const;
type Stage = (typeof Stage)[keyof typeof Stage];

let lastStamp = 0;

/** A render that some component asked for, with those it causes below. They reach the DOM together. */
export class Update {
  root!: Draft;
  /** Drafts that have yet to render, and those that failed to. It is committed when both are zero. */
  pending = 0;
  failures = 0;
  /** True while the DOM changes. A render asked for meanwhile starts afterwards. */
  isCommitting = false;
  /** The counts that `limits.ts` keeps. */
  recursions = 0;
  restarts = 0;
  loops = 0;
  /** Whether one of its renders has failed or changed state since the last restart. */
  hasAskedForMore = false;
  /** The drafts that have such hooks, parents first. */
  readonly mounted: Draft[] = [];
  readonly patched: Draft[] = [];
  /** For a root's first render, puts the output in the page. */
  insert: ((output: VNode) => void) | null = null;
}

/** One render of one component, from the request until the DOM shows it. */
export class Draft {
  stage: Stage = Stage.Waiting;
  output: VNode | null = null;
  /** A number unique to this attempt at rendering. Each child that it uses keeps it as `usedIn`. */
  stamp = ++lastStamp;
  /** The children that it uses, in order. */
  used = NO_NODES;
  /** How many of those were shown before. */
  kept = 0;
  /** The index among the shown children at which `findChild` looks first. */
  cursor = 0;
  /** The shown children by key. `findChild` builds it when a child is not near the cursor. */
  table: ChildTable | null = null;
  /** If it is the parent that asks, the new props: as given, and as the component will see them. */
  props: Props | null = null;
  ownProps: Props | null = null;
  /** Whether the component needs this render for itself, whatever becomes of its parent's. */
  isOwed = false;
  /** Whether the component's `onError` has caught an error during this draft. */
  hasCaught = false;
  /** Whether this attempt follows such a catch, and so renders what the component shows instead. */
  isFallback = false;

  constructor(
    readonly node: ComponentNode,
    readonly update: Update,
    public isDeep: boolean,
  ) {
    update.pending++;
    node.draft = this;
  }

  get isCurrent(): boolean {
    return this.node.draft === this;
  }

  enter(stage: Stage): void {
    this.count(-1);
    this.stage = stage;
    this.count(1);
  }

  private count(change: number): void {
    if (this.stage < Stage.Rendered) this.update.pending += change;
    else if (this.stage === Stage.Failed) this.update.failures += change;
  }

  /** Forgets what was rendered, in order to render again within the same update. */
  restart(): void {
    this.dropChildren();
    this.enter(Stage.Waiting);
    this.output = null;
    this.table = null;
    this.stamp = ++lastStamp;
    this.used = NO_NODES;
    this.kept = 0;
    this.cursor = 0;
    this.isFallback = this.hasCaught;
  }

  /** Gives up this draft. Returns whether the component still needs a render. */
  drop(): boolean {
    this.dropChildren();
    this.count(-1);
    this.node.draft = null;
    return this.isOwed || this.stage !== Stage.Waiting;
  }

  private dropChildren(): void {
    for (const child of this.used) {
      const { draft } = child;
      if (draft?.update !== this.update) continue;
      if (child.status === Status.New) {
        child.status = Status.Cancelled;
        child.shownChildren = draft.used;
        // The destruction of a cancelled parent covers its children.
        if (this.node.status !== Status.Cancelled) child.app.scheduler.destroyLater(child);
      }
      if (draft.drop()) child.dropped = draft.isDeep ? "deep" : "shallow";
    }
  }

  /** Puts the output in the DOM: by patching the last one, or else by mounting it in `parent`, or as a root. */
  show(parent: Node | null, before: Node | null): void {
    const { node } = this;
    const previous = node.shownChildren;
    const output = this.output!;
    node.shownChildren = this.used;
    node.shownStamp = this.stamp;
    if (node.bdom) {
      node.bdom = update(node.bdom, output);
      // A child that was rendered but never placed, in an unused t-call body, is not in the output.
      if (this.kept < previous.length) {
        for (const child of previous) if (child.usedIn !== this.stamp) child.dispose();
      }
    } else {
      node.bdom = output;
      if (parent) output.mount(parent, before);
      else this.update.insert!(output);
      node.status = Status.Mounted;
    }
    if (this.props) node.props = this.props;
    this.stage = Stage.Shown;
    node.draft = null;
  }
}
