import { onMounted } from "@odoo/owl";
import type { Env } from "@web/env";
import { browser } from "../browser/browser";
import { _t } from "../l10n/translation";
import { ConnectionAbortedError, ConnectionLostError, rpc, RPCError } from "../network/rpc";
import { registry } from "../registry";
import type { Values } from "../utils/props";
import { ClientErrorDialog, RPCErrorDialog, type ErrorDialog } from "./error_dialogs";
import type { ErrorHandler } from "./error_service";
import { hasUndone } from "./error_utils";

const shownByEnv = new WeakMap<Env, Set<string>>();

/**
 * Shows a message unless its dialog is open, or failed to appear. Otherwise, an addon whose part of `Dialog`
 * crashes or makes a failing call would bring one error dialog after another, for ever.
 */
function showOnce(env: Env, Base: typeof ErrorDialog, props: Values & { message: string }): void {
  const shown = shownByEnv.get(env) ?? new Set();
  if (shown.has(props.message)) return;
  shownByEnv.set(env, shown.add(props.message));
  let hasAppeared = false;
  class WatchedDialog extends Base {
    setup() {
      super.setup();
      onMounted(() => {
        hasAppeared = true;
      });
    }
  }
  env.services.dialog?.add(WatchedDialog, props, {
    onClose: () => hasAppeared && shown.delete(props.message),
  });
}

export const rpcErrorHandler: ErrorHandler = (env, error, original) => {
  if (!(original instanceof RPCError)) return false;
  const { exceptionName = "", message, data, code, name } = original;
  const dialog = registry.category<typeof ErrorDialog>("error_dialogs").get(exceptionName, RPCErrorDialog);
  showOnce(env, dialog, { exceptionName, message, data, code, name, traceback: error.traceback });
  error.event?.preventDefault();
  return true;
};

const RETRY_DELAY = 2000;
/** While the connection is lost, what closes the notice that says so. */
const offline = new WeakMap<Env, () => void>();

export const lostConnectionHandler: ErrorHandler = (env, error, original) => {
  if (!(original instanceof ConnectionLostError || original instanceof ConnectionAbortedError)) return false;
  error.event?.preventDefault();
  if (original instanceof ConnectionAbortedError) return true;
  const { notification } = env.services;
  const closeEarlier = offline.get(env);
  if (closeEarlier && !hasUndone(original)) return true;
  const message = hasUndone(original)
    ? _t("Connection lost. Your last change was not saved, and has been undone. Trying to reconnect…")
    : _t("Connection lost. Your changes are still here. Trying to reconnect…");
  closeEarlier?.();
  offline.set(env, notification.add(message, { sticky: true }));
  if (closeEarlier) return true;
  const onRestored = () => {
    offline.get(env)?.();
    offline.delete(env);
    notification.add(_t("Connection restored. You can try again."), { type: "info" });
  };
  const probe = () => rpc("/web/webclient/version_info", {}, { silent: true }).then(onRestored, retry);
  const retry = () => void browser.setTimeout(() => env.signal.aborted || probe(), RETRY_DELAY);
  retry();
  return true;
};

export const defaultHandler: ErrorHandler = (env, { message, traceback }) => {
  showOnce(env, ClientErrorDialog, { message, traceback });
  return true;
};

registry
  .category<ErrorHandler>("error_handlers")
  .add("rpcErrorHandler", rpcErrorHandler, { sequence: 97 })
  .add("lostConnectionHandler", lostConnectionHandler, { sequence: 98 })
  .add("defaultHandler", defaultHandler, { sequence: 100 });
