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
  private cancelled: ComponentNode[] = [];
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
      for (let draft; (draft = drafts.pop());) {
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

function isRecovering(failed: ComponentNode): boolean {
  for (let node: ComponentNode | null = failed; node; node = node.parent)
    if (node.draft?.update.pending) return true;
  return false;
}
