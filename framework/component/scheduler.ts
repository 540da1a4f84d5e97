// When a change reaches the page. Rendering and showing are separate steps, so that the user never sees
// half of a change while some component waits for data.
//
// A `Draft` is one render of one component. An `Update` is the draft that was asked for, plus those that
// it causes below, and counts how many are still pending. Say that List gets a new row, whose component
// has an `onWillStart` that fetches:
//
//     List's state changes          an Update starts, with a Draft for List       pending 1
//     microtask: List renders       it creates Row, with a Draft of its own       pending 1 (2, less List)
//     the fetch ends: Row renders   nothing is pending, so a frame is requested   pending 0
//     the frame: `commit`           onWillPatch, the DOM changes, onMounted of Row, onPatched of List
//
// If List's state changes again before the frame, its draft restarts inside the same update: the Row that
// was never shown is cancelled, and another is made. If a row that is already shown asks to render
// meanwhile, it gets an update of its own, which is postponed, since List may yet remove that row.
//
// `draft.ts` has the two classes, `rendering.ts` the steps up to the output, and this file the frame.
import { Hook, Status } from "./constants";
import { type Draft, Stage, type Update } from "./draft";
import { explain } from "./errors";
import type { ComponentNode } from "./node";
import { fail, renderDraft } from "./rendering";

/** Commits, in one animation frame, every update that has finished rendering. */
export class Scheduler {
  /** Taken when the module loads, so that fake timers do not stop rendering. Tests may replace it. */
  static requestAnimationFrame: (callback: () => void) => number =
    globalThis.requestAnimationFrame?.bind(globalThis);

  requestAnimationFrame = Scheduler.requestAnimationFrame;
  readonly tasks = new Set<Update>();
  private isFrameRequested = false;
  private isProcessing = false;
  private postponed: Draft[] = [];
  /** Components that were created for a render which was given up. The next frame destroys them. */
  private cancelled: ComponentNode[] = [];
  /** Errors from `onWillUnmount` and `onWillDestroy`, which are handled once the DOM is whole again. */
  private errors: [ComponentNode, unknown][] = [];
  /** Updates whose hooks were cut short by an error, with the component that failed. */
  private interrupted: [Update, ComponentNode][] = [];

  add(update: Update): void {
    this.tasks.add(update);
  }

  /** Holds a draft back until some other update has finished rendering. */
  postpone(draft: Draft): void {
    this.postponed.push(draft);
  }

  destroyLater(node: ComponentNode): void {
    this.cancelled.push(node);
    this.requestFrame();
  }

  deferError(node: ComponentNode, error: unknown): void {
    this.errors.push([node, explain(error, node)]);
  }

  /** An update has finished rendering: postponed drafts get another try, and the next frame commits it. */
  flush(): void {
    if (this.postponed.length) this.postponed.splice(0).forEach(renderDraft);
    this.requestFrame();
  }

  private requestFrame(): void {
    if (this.isFrameRequested) return;
    this.isFrameRequested = true;
    this.requestAnimationFrame(() => {
      this.isFrameRequested = false;
      this.processTasks();
    });
  }

  /** The work of one frame. An update that failed leaves the queue, and comes back if it is restarted. */
  processTasks(): void {
    if (this.isProcessing) return;
    this.isProcessing = true;
    const interrupted = this.interrupted.splice(0);
    try {
      for (const node of this.cancelled.splice(0)) node.dispose();
      for (const update of this.tasks) {
        const isReady = update.root.isCurrent && update.pending === 0 && update.failures === 0;
        if (isReady || update.failures || !update.root.isCurrent) this.tasks.delete(update);
        if (isReady) this.commit(update);
      }
      for (const [update, failed] of interrupted) {
        if (isRecovering(failed)) this.interrupted.push([update, failed]);
        else this.runLateHooks(update);
      }
      for (const update of this.tasks) if (!update.root.isCurrent) this.tasks.delete(update);
      this.postponed = this.postponed.filter((draft) => draft.isCurrent);
    } finally {
      this.isProcessing = false;
    }
    for (const [node, error] of this.errors.splice(0)) node.app.handleError({ node, error });
  }

  private commit(update: Update): void {
    let culprit = update.root;
    update.isCommitting = true;
    try {
      for (const draft of update.patched) {
        culprit = draft;
        if (draft.isCurrent && !draft.node.awaitsMounted) draft.node.runHooks(Hook.WillPatch);
      }
      culprit = update.root;
      if (culprit.isCurrent) culprit.show(null, null);
    } catch (error) {
      update.isCommitting = false;
      return fail(culprit, error);
    }
    update.isCommitting = false;
    this.runLateHooks(update);
  }

  /** Runs `onMounted`, then `onPatched`, children first. After an error, the rest wait for the fallback. */
  private runLateHooks(update: Update): void {
    for (const hook of [Hook.Mounted, Hook.Patched]) {
      const drafts = hook === Hook.Mounted ? update.mounted : update.patched;
      while (drafts.length) {
        const draft = drafts.pop()!;
        const { node } = draft;
        if (draft.stage !== Stage.Shown || node.status !== Status.Mounted) continue;
        if (hook === Hook.Mounted) node.awaitsMounted = false;
        try {
          if (!node.awaitsMounted) node.runHooks(hook);
        } catch (error) {
          this.interrupted.push([update, node]);
          node.app.handleError({ node, error });
          return this.requestFrame();
        }
      }
    }
  }
}

/** Whether the component that failed, or an ancestor, is still rendering its fallback. */
function isRecovering(failed: ComponentNode): boolean {
  for (let node: ComponentNode | null = failed; node; node = node.parent) {
    if (node.draft?.update.pending) return true;
  }
  return false;
}
