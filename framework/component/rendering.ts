// Takes a draft from the request to its output. `scheduler.ts` follows one update from start to end.
import type { VNode } from "../dom/vnode";
import { active } from "./active";
import { Hook, hookName, Status } from "./constants";
import { Draft, Stage, Update } from "./draft";
import { noteOrigin } from "./errors";
import { isLooping, loopError } from "./limits";
import { afterAll, later } from "./microtasks";
import type { ComponentNode } from "./node";
import { ownProps, type Props } from "./props";

const NO_VARIABLES = Object.freeze({});
const SLOW_HOOK_MS = 3000;

function beginUpdate(node: ComponentNode, isDeep: boolean): Draft {
  const update = new Update();
  update.root = new Draft(node, update, isDeep);
  return update.root;
}

export function mountRoot(node: ComponentNode, insert: (output: VNode) => void): void {
  const draft = beginUpdate(node, false);
  draft.update.insert = insert;
  node.app.scheduler.add(draft.update);
  startNew(draft);
}

/** A component asks to render, because of its state or by calling `render`. */
export function requestRender(node: ComponentNode, isDeep: boolean, hasWaited = false): void {
  if (node.status >= Status.Cancelled) return;
  let { draft } = node;
  if (draft === null) {
    if (node.bdom === null) return;
    draft = beginUpdate(node, isDeep);
    if (node.hookMask & (Hook.WillPatch | Hook.Patched)) draft.update.patched.push(draft);
  } else {
    const { stage, update } = draft;
    // A draft cannot restart in the middle of its own render, commit or error handling.
    if (!hasWaited && (update.isCommitting || stage === Stage.Rendering || stage === Stage.Failed)) {
      return later(() => requestRender(node, isDeep, true), null);
    }
    draft.isDeep ||= isDeep;
    draft.isOwed = true;
    // A draft that has yet to render will see the change anyway.
    if (stage === Stage.Waiting) return;
    if (isLooping(update)) {
      draft.restart();
      draft.enter(Stage.Failed);
      // If the update loops a second time, the handlers inside it are part of the loop, and are skipped.
      const from = update.loops++ ? update.root.node.parent : node.parent;
      return node.app.handleError({ node, error: loopError(node), from });
    }
    draft.restart();
  }
  draft.isOwed = true;
  node.app.scheduler.add(draft.update);
  later(renderDraft, draft);
}

/** Starts the first render of a component, after its `onWillStart` hooks. */
export function startNew(draft: Draft): void {
  const { node } = draft;
  if (node.hookMask & Hook.Mounted) {
    node.awaitsMounted = true;
    draft.update.mounted.push(draft);
  }
  if (node.hookMask & Hook.WillStart) awaitHooks(draft, Hook.WillStart, renderDraft);
  else later(renderDraft, draft);
}

/** The parent's render gives a child new props. This takes over any render of the child's own. */
export function startWithProps(node: ComponentNode, given: Props, parent: Draft): void {
  const replaced = node.draft;
  const isOwed = replaced?.drop() || node.dropped !== null;
  const draft = new Draft(
    node,
    parent.update,
    parent.isDeep || !!replaced?.isDeep || node.dropped === "deep",
  );
  node.dropped = null;
  draft.isOwed = isOwed;
  draft.props = given;
  draft.ownProps = ownProps(node, node.Class, given);
  if (node.hookMask & Hook.WillUpdateProps) awaitHooks(draft, Hook.WillUpdateProps, renderWithProps);
  else later(renderWithProps, draft);
}

function renderWithProps(draft: Draft): void {
  const { node } = draft;
  if (node.draft !== draft) return;
  node.component.props = draft.ownProps!;
  if (node.hookMask & (Hook.Patched | Hook.WillPatch)) draft.update.patched.push(draft);
  renderDraft(draft);
}

function awaitHooks(draft: Draft, hook: Hook, proceed: (draft: Draft) => void): void {
  const { node } = draft;
  const results: unknown[] = [];
  try {
    node.runHooks(hook, draft.ownProps, results);
  } catch (error) {
    results.push(Promise.reject(error));
  }
  if (node.app.dev && results.some((result) => result instanceof Promise)) {
    const message = `${hookName(hook)} of ${node.name} has not settled after ${SLOW_HOOK_MS / 1000} seconds`;
    const timer = setTimeout(() => draft.isCurrent && console.log(message), SLOW_HOOK_MS);
    void Promise.allSettled(results).then(() => clearTimeout(timer));
  }
  afterAll(
    results,
    () => proceed(draft),
    (error) => {
      noteOrigin(error, { hook });
      // A draft that was replaced cannot fail its update any more, but its error is still reported.
      if (draft.isCurrent) fail(draft, error);
      else if (node.status < Status.Cancelled) node.app.handleError({ node, error });
      else throw error;
    },
  );
}

export function fail(draft: Draft, error: unknown): void {
  const { node, update } = draft;
  update.hasAskedForMore = true;
  draft.enter(draft.stage === Stage.Waiting ? Stage.Stalled : Stage.Failed);
  node.app.handleError({ node, error });
  if (update.pending === 0) node.app.scheduler.flush();
}

/** Whether an ancestor's render may yet remove this update's root, or give it other props. */
function mustWait({ root }: Update): boolean {
  for (let child = root.node; child.parent !== null;) {
    const above: Draft | null = child.parent.draft;
    if (above === null) child = child.parent;
    else if (above.update.pending > 0 || child.usedIn !== above.stamp) return true;
    else child = above.update.root.node;
  }
  return false;
}

export function renderDraft(draft: Draft): void {
  const { node, update } = draft;
  if (node.draft !== draft || draft.stage !== Stage.Waiting) return;
  if (mustWait(update)) return node.app.scheduler.postpone(draft);
  const { component } = node;
  const { render: outer, requests } = active;
  active.render = node;
  draft.stage = Stage.Rendering;
  try {
    node.runHooks(Hook.WillRender);
    draft.output = node.template.asRoot()(component, NO_VARIABLES, component, node, "");
    node.runHooks(Hook.Rendered);
  } catch (error) {
    active.render = outer;
    return fail(draft, error);
  }
  active.render = outer;
  if (active.requests !== requests) update.hasAskedForMore = true;
  draft.stage = Stage.Rendered;
  if (--update.pending === 0) node.app.scheduler.flush();
}
