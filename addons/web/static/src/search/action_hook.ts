import { onMounted, useComponent, useEffect, useExternalListener } from "@odoo/owl";
import { useWebEnv, type Ref } from "@web/core/utils/hooks";
import type { Values } from "@web/core/utils/props";

type Callback = (...args: never[]) => unknown;

/** Collects, from the components inside an action, the callbacks that the action's owner will ask. */
export class CallbackRecorder {
  private byOwner = new Map<object, Callback>();

  get callbacks(): ((...args: unknown[]) => unknown)[] {
    return [...this.byOwner.values()] as ((...args: unknown[]) => unknown)[];
  }

  add(owner: object, callback: Callback): void {
    this.byOwner.set(owner, callback);
  }

  remove(owner: object): void {
    this.byOwner.delete(owner);
  }

  /** What the callbacks give, as one object. */
  collect(): Values {
    return Object.assign({}, ...this.callbacks.map((callback) => callback()));
  }
}

export function useCallbackRecorder(recorder: unknown, callback: Callback | undefined): void {
  if (!(recorder instanceof CallbackRecorder) || !callback) return;
  const owner = {};
  useEffect(
    () => {
      recorder.add(owner, callback);
      return () => recorder.remove(owner);
    },
    () => [],
  );
}

export interface ActionSetup {
  rootRef?: Ref;
  /** Returning `false` keeps the person on this action. */
  beforeLeave?(): unknown;
  beforeUnload?(event: BeforeUnloadEvent): unknown;
  /** Comes back as `props.state` when the breadcrumb is followed. */
  getLocalState?(): object;
  /** Comes back as `props.globalState` in every view of the action. */
  getGlobalState?(): object;
  getContext?(): object;
  getOrderBy?(): unknown;
}

/** What scrolls in a view: its content, or beside a search panel, its renderer. */
export function scrollerIn(root: Element | null | undefined): Element | null | undefined {
  return (
    root?.querySelector(".o_component_with_search_panel > .o_renderer") ?? root?.querySelector(".o_content")
  );
}

export function useSetupAction(setup: ActionSetup = {}): void {
  const env = useWebEnv();
  const { state } = useComponent().props as { state?: { scrollTop?: number } };
  const content = () => scrollerIn(setup.rootRef?.el);
  if (setup.beforeUnload) useExternalListener(window, "beforeunload", setup.beforeUnload);
  useCallbackRecorder(env.__beforeLeave__, setup.beforeLeave);
  useCallbackRecorder(env.__getGlobalState__, setup.getGlobalState);
  useCallbackRecorder(env.__getContext__, setup.getContext);
  useCallbackRecorder(env.__getOrderBy__, setup.getOrderBy);
  useCallbackRecorder(env.__getLocalState__, setup.getLocalState);
  if (!setup.rootRef) return;
  useCallbackRecorder(env.__getLocalState__, () => ({ scrollTop: content()?.scrollTop }));
  onMounted(() => {
    if (state?.scrollTop) content()?.scrollTo({ top: state.scrollTop });
  });
}
