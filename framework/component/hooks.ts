import { Derived } from "../reactivity/derived";
import { tracked } from "../reactivity/link";
import { observedRoot, RawObject } from "../reactivity/reactive";
import { Observer } from "../reactivity/subscriptions";
import { active, currentNode } from "./active";
import type { Component, Env } from "./component";
import { onMounted, onPatched, onWillDestroy, onWillUnmount } from "./lifecycle";
import type { ComponentNode } from "./node";

/** A reactive view of `state`. The component renders again when what it read through it changes. */
export function useState<T extends object>(state: T): T {
  return observedRoot(state, currentNode().observer);
}

export function useComponent<C extends Component<object, object> = Component>(): C {
  return currentNode().component as C;
}

export function useEnv<E extends object = Env>(): E {
  return currentNode().component.env as E;
}

export interface Ref<T extends Element = HTMLElement> {
  /** The element with that `t-ref`, while it is in the document. */
  readonly el: T | null;
}

export class NamedRef<T extends Element> extends RawObject implements Ref<T> {
  constructor(
    private readonly node: ComponentNode,
    private readonly name: string,
  ) {
    super();
  }

  get el(): T | null {
    const el = this.node.refs[this.name] as T | undefined;
    return el?.isConnected ? el : null;
  }
}

export function useRef<T extends Element = HTMLElement>(name: string): Ref<T> {
  return new NamedRef(currentNode(), name);
}

const extended = (env: object, members: object): Env =>
  Object.freeze(Object.create(env, Object.getOwnPropertyDescriptors(members)));

/** Adds to the environment of the component's children. */
export function useChildSubEnv(members: object): void {
  const node = currentNode();
  node.childEnv = extended(node.childEnv, members);
}

/** Adds to the environment of the component and of its children. */
export function useSubEnv(members: object): void {
  const { component } = currentNode();
  component.env = extended(component.env, members);
  useChildSubEnv(members);
}

/**
 * Runs `effect` once mounted, and again after a patch that changes a dependency: after every patch
 * if there are none. A function that it returns is called before the next run, and at unmount.
 * An array of dependencies cannot be read again, so the effect then follows the state that it reads.
 */
export function useEffect<const Values extends readonly unknown[]>(
  effect: NoInfer<(...dependencies: Values) => unknown>,
  dependencies?: (() => Values) | Values,
): void {
  let values: Values;
  let cleanup: unknown;
  let isDirty = false;
  let observer: Observer | undefined;
  if (typeof dependencies === "object" && dependencies.length) {
    const node = currentNode();
    observer = new Observer({
      invalidate() {
        isDirty = true;
        node.invalidate();
      },
    });
    onWillDestroy(() => observer!.dispose());
  }
  const read = (): Values =>
    typeof dependencies === "function" ? dependencies() : (dependencies ?? ([] as never));
  const clean = (): void => {
    const last = cleanup;
    cleanup = undefined;
    if (typeof last === "function") last();
  };
  const run = (next: Values): void => {
    values = next;
    clean();
    isDirty = false;
    cleanup = observer ? tracked({ observer }, () => effect(...next)) : effect(...next);
  };
  onMounted(() => run(read()));
  onPatched(() => {
    const next = read();
    if (isDirty || !dependencies || !values || next.some((value, i) => value !== values[i])) run(next);
  });
  onWillUnmount(clean);
}

/** Listens to an event on something outside the component, for as long as it is mounted. */
export function useExternalListener<E extends Event = Event>(
  target: EventTarget,
  type: string,
  handler: (event: E) => unknown,
  options?: AddEventListenerOptions | boolean,
): void {
  const listener = handler.bind(currentNode().component) as EventListener;
  onMounted(() => target.addEventListener(type, listener, options));
  onWillUnmount(() => target.removeEventListener(type, listener, options));
}

/**
 * `callback` bound to the component. `setup` runs once, so the result never changes, and it reads
 * current state whatever its dependencies are.
 */
export function useCallback<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
  _dependencies?: readonly unknown[] | (() => readonly unknown[]),
): (...args: Args) => Result {
  return callback.bind(currentNode().component);
}

/**
 * A function that gives the result of `compute`, and only runs it again after a change to reactive
 * state that it read. A component that calls it while rendering follows that state.
 */
export function computed<T>(compute: () => T): () => T {
  const derived = new Derived(compute);
  if (active.setup) onWillDestroy(() => derived.dispose());
  return () => derived.read(active.render?.observer);
}
