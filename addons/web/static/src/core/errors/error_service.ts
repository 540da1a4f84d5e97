/**
 * Every uncaught error and rejected promise ends here. The handlers of the `error_handlers` registry are asked in
 * turn until one has dealt with it: `error_handlers.ts` has those for refusals, lost connections and crashes.
 */
import type { Env } from "@web/env";
import { browser } from "../browser/browser";
import { ConnectionLostError } from "../network/rpc";
import { registry } from "../registry";
import { causesOf, formatTraceback } from "./error_utils";

export class UncaughtError extends Error {
  traceback = "";
  event?: Event;
  unhandledRejectionEvent?: Event;
}
export class UncaughtClientError extends UncaughtError {}
export class UncaughtPromiseError extends UncaughtError {}

/** Gives `true` when it has dealt with the error. `original` is the deepest cause. */
export type ErrorHandler = (env: Env, error: UncaughtError, original: unknown) => boolean | void;

export const errorService = {
  start(env: Env) {
    function handle(Kind: typeof UncaughtError, cause: unknown, event: Event) {
      const error = new Kind(cause instanceof Error ? cause.message : String(cause), { cause });
      Object.assign(error, { traceback: formatTraceback(cause), event, unhandledRejectionEvent: event });
      const chain = causesOf(cause);
      const original = chain.find((link) => link instanceof ConnectionLostError) ?? chain.at(-1);
      for (const [name, handler] of registry.category<ErrorHandler>("error_handlers").getEntries()) {
        try {
          if (handler(env, error, original)) return;
        } catch (failure) {
          browser.console.error(`The error handler "${name}" failed.`, failure);
        }
      }
    }

    const { signal } = env;
    // Without `error`, the event is a browser's notice or comes from another site's script.
    const onError = (event: ErrorEvent) => event.error && handle(UncaughtClientError, event.error, event);
    const onRejection = (event: PromiseRejectionEvent) =>
      event.reason && handle(UncaughtPromiseError, event.reason, event);
    browser.addEventListener("error", onError, { signal });
    browser.addEventListener("unhandledrejection", onRejection, { signal });
  },
};

registry.category("services").add("error", errorService, { sequence: 1 });
