import type { VNode } from "../dom/vnode";
import { Observer } from "../reactivity/subscriptions";
import { active } from "./active";
import type { App } from "./app";
import type { Outlet, Site } from "./children";
import type { Component, ComponentConstructor, Env } from "./component";
import { Hook, NO_NODES, REVERSED_HOOKS, Status } from "./constants";
import type { Draft } from "./draft";
import { noteOrigin } from "./errors";
import { later } from "./microtasks";
import { ownProps, type Props } from "./props";
import { requestRender } from "./rendering";
import type { Template } from "./template_set";

export type Callback = (this: Component, argument: never) => unknown;

/** What the framework keeps about one component, known to it as `__owl__`. */
export class ComponentNode {
  component!: Component<object, object>;
  status: Status = Status.New;
  childEnv: Env;
  /** What the DOM shows. */
  bdom: VNode | null = null;
  /** The render that is on its way to the DOM. */
  draft: Draft | null = null;
  /** The children that the DOM shows, in the order of their rendering. */
  shownChildren = NO_NODES;
  /** The stamp of the draft that the DOM shows. */
  shownStamp = 0;

  /** The place in the parent's template: see `renderChild`. */
  site: Site | null = null;
  path = "";
  key: unknown = undefined;
  /** The stamp of the parent's last draft that used this node. */
  usedIn = 0;
  outlet: Outlet | null = null;

  /** Set when a restart of an ancestor dropped this node's render. The parent's next render then redoes it. */
  dropped: "shallow" | "deep" | null = null;
  /** True from the first render until the `onMounted` hooks run. Later hooks do not run before them. */
  awaitsMounted = false;
  /** The templates that it has reached through `t-call`. */
  called: Set<Template> | null = null;
  readonly template: Template;
  readonly depth: number;
  hookMask = 0;
  /** Pairs of a hook and its callback. */
  private hooks: (Hook | Callback)[] | null = null;
  private elements: Record<string, Element> | null = null;
  private ownObserver: Observer | null = null;
  /** Whether a change of state is about to ask for a render. */
  isInvalid = false;

  /** `props` stay as the parent gave them, to be compared with the next ones. */
  constructor(
    readonly Class: ComponentConstructor,
    public props: Props,
    readonly app: App,
    readonly parent: ComponentNode | null,
    env: Env,
  ) {
    this.childEnv = env;
    this.depth = parent ? parent.depth + 1 : 0;
    const outer = active.setup;
    active.setup = this;
    try {
      this.template = app.templateOf(Class);
      const component = new Class(ownProps(this, Class, props) as never, env as never, this);
      this.component = component;
      const { catchError } = component as { catchError?: Callback };
      if (typeof catchError === "function") this.addHook(Hook.Error, catchError);
      component.setup();
    } catch (error) {
      this.ownObserver?.dispose();
      throw noteOrigin(error, { beingCreated: Class.name });
    } finally {
      active.setup = outer;
    }
  }

  get name(): string {
    return this.component.constructor.name;
  }

  get isMounted(): boolean {
    return this.status === Status.Mounted;
  }

  get children(): Record<string, ComponentNode> {
    return Object.fromEntries(
      this.allChildren().map((child, index) => [`${child.site?.id}_${index}`, child]),
    );
  }

  get refs(): Record<string, Element> {
    return (this.elements ??= {});
  }

  get observer(): Observer {
    return (this.ownObserver ??= new Observer(this.status < Status.Cancelled ? this : null));
  }

  /** The children that are shown, and those that the pending render has created. */
  allChildren(): ComponentNode[] {
    const created = this.draft?.used.filter((child) => child.status === Status.New);
    return created?.length ? [...new Set([...this.shownChildren, ...created])] : this.shownChildren;
  }

  setRef(name: string, el: Element): void {
    this.refs[name] = el;
  }

  firstNode(): ChildNode | undefined {
    return this.bdom?.firstNode();
  }

  addHook(hook: Hook, callback: Callback): void {
    this.hookMask |= hook;
    // A new array is of the exact size, where `push` would reserve room for sixteen more entries.
    const { hooks } = this;
    if (hooks === null) this.hooks = [hook, callback];
    else this.hooks = hooks.toSpliced(hook & REVERSED_HOOKS ? 0 : hooks.length, 0, hook, callback);
  }

  callbacks(hook: Hook): Callback[] {
    return (this.hooks ?? []).filter((_, i, all) => all[i - 1] === hook) as Callback[];
  }

  runHooks(hook: Hook, argument?: unknown, results?: unknown[]): void {
    if ((this.hookMask & hook) === 0) return;
    const hooks = this.hooks!;
    try {
      for (let i = 0; i < hooks.length; i += 2) {
        if (hooks[i] !== hook) continue;
        const callback = hooks[i + 1] as (argument?: unknown) => unknown;
        const result = argument ? callback.call(this.component, argument) : callback.call(this.component);
        results?.push(result);
      }
    } catch (error) {
      throw noteOrigin(error, { hook });
    }
  }

  /** State that the component read has changed. */
  invalidate(): void {
    active.requests++;
    if (this.isInvalid) return;
    this.isInvalid = true;
    later(ComponentNode.renderInvalid, this);
  }

  private static renderInvalid(node: ComponentNode): void {
    node.isInvalid = false;
    requestRender(node, false);
  }

  render(deep = false): void {
    active.requests++;
    requestRender(this, deep);
  }

  /** Runs the last hooks of the whole subtree. The DOM is left to the caller. */
  dispose(): void {
    if (this.status === Status.Destroyed) return;
    if (this.isMounted && !this.awaitsMounted) this.runLastHooks(Hook.WillUnmount);
    const children = this.allChildren();
    for (let i = 0; i < children.length; i++) children[i].dispose();
    this.ownObserver?.dispose();
    this.runLastHooks(Hook.WillDestroy);
    this.status = Status.Destroyed;
    this.draft = null;
  }

  /** An error here must not leave the tree half destroyed, so it is dealt with afterwards. */
  private runLastHooks(hook: Hook): void {
    if ((this.hookMask & hook) === 0) return;
    try {
      this.runHooks(hook);
    } catch (error) {
      this.app.scheduler.deferError(this, error);
    }
    // A hook that destroys the app disposes of this node a second time, which must not run it again.
    this.hookMask &= ~hook;
  }

  destroy(): void {
    const wasMounted = this.isMounted;
    this.dispose();
    if (wasMounted) this.bdom!.remove();
  }
}
