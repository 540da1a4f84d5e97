import { OwlError } from "../owl_error";
import { describeValue } from "../utils";
import { active } from "./active";
import { Hook, hookName } from "./constants";
import type { ComponentNode } from "./node";

/** What is learnt about an error as it travels up the stack. */
interface Origin {
  /** The line that names the template position and the expression. */
  place?: string;
  hook?: Hook;
  /** The component that was being created. */
  beingCreated?: string;
}

// Kept beside the error rather than on it, since anything can be thrown.
let latest: { error: unknown; origin: Origin } | null = null;
const explained = new WeakSet<Error>();

/** Notes where an error comes from, and returns it to be thrown on. The innermost note wins. */
export function noteOrigin(error: unknown, origin: Origin): unknown {
  latest = { error, origin: latest && latest.error === error ? { ...origin, ...latest.origin } : origin };
  return error;
}

const LONGEST_PATH = 12;

function pathTo(node: ComponentNode, beingCreated: string | undefined): string {
  const names = beingCreated === undefined ? [] : [beingCreated];
  for (let one: ComponentNode | null = node; one; one = one.parent) names.unshift(one.name);
  if (names.length > LONGEST_PATH) names.splice(2, names.length - LONGEST_PATH, "…");
  return names.map((name) => name || "(anonymous)").join(" > ");
}

/** An error whose first line is the cause, followed by the component path and the template position. */
export function explain(cause: unknown, node: ComponentNode): Error {
  const { place, hook, beingCreated }: Origin = latest && latest.error === cause ? latest.origin : {};
  latest = null;
  if (cause instanceof Error && explained.has(cause)) return cause;
  let stage = "";
  if (beingCreated !== undefined) stage = " (setup)";
  else if (hook) stage = ` (${hookName(hook)})`;
  const details = `\n  in ${pathTo(node, beingCreated)}${stage}${place ? `\n${place}` : ""}`;
  let error: Error;
  if (cause instanceof OwlError) {
    error = cause;
    const { message } = error;
    // The details go after the first line, ahead of any hint.
    error.message = message.replace(/$/m, () => details);
    error.stack = error.stack?.replace(message, () => error.message);
  } else {
    const summary = cause instanceof Error ? cause.message : `Something threw ${describeValue(cause)}`;
    error = new OwlError(summary + details, { cause });
  }
  explained.add(error);
  return error;
}

/** Offers an error to the handlers of `from` and its ancestors. Returns `{ error }` if none takes it. */
export function offerError(error: unknown, from: ComponentNode | null): { error: unknown } | null {
  for (let node = from; node; node = node.parent) {
    for (const handler of node.callbacks(Hook.Error)) {
      const { draft } = node;
      const { requests } = active;
      try {
        (handler as (error: unknown) => void).call(node.component, error);
      } catch (thrown) {
        error = thrown;
        continue;
      }
      // The component's fallback has failed too, and the handler asked for no other render. So the
      // error is not handled, and goes on to the parent.
      if (draft?.isFallback && requests === active.requests && !node.isInvalid) break;
      if (draft) draft.hasCaught = true;
      return null;
    }
  }
  return { error };
}

type ErrorListener = (error: Error) => void;

/** `env.qweb`, which announces every error that reaches the app. */
export class ErrorChannel {
  private listeners: [type: string, owner: unknown, listener: ErrorListener][] = [];

  on(type: "error", owner: unknown, listener: ErrorListener): void {
    this.listeners.push([type, owner, listener]);
  }

  off(type: "error", owner: unknown): void {
    this.listeners = this.listeners.filter((entry) => entry[0] !== type || entry[1] !== owner);
  }

  trigger(type: "error", error: Error): void {
    for (const [wanted, owner, listener] of this.listeners) {
      try {
        if (wanted === type) listener.call(owner, error);
      } catch (thrown) {
        reportError(thrown);
      }
    }
  }
}
