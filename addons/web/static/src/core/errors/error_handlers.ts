import { onMounted } from "@odoo/owl";
import type { Env } from "@web/env";
import { browser } from "../browser/browser";
import { _t } from "../l10n/translation";
import { ConnectionAbortedError, ConnectionLostError, rpc, RPCError } from "../network/rpc";
import { registry } from "../registry";
import type { AnyComponent } from "../utils/props";
import { ClientErrorDialog, RPCErrorDialog } from "./error_dialogs";
import type { ErrorHandler } from "./error_service";

export const rpcErrorHandler: ErrorHandler = (env, error, original) => {
  if (!(original instanceof RPCError)) return false;
  const { exceptionName = "", message, data, code, name } = original;
  const dialog = registry.category<AnyComponent>("error_dialogs").get(exceptionName, RPCErrorDialog);
  env.services.dialog.add(dialog, { exceptionName, message, data, code, name, traceback: error.traceback });
  error.event?.preventDefault();
  return true;
};

const RETRY_DELAY = 2000;
const offline = new WeakSet<Env>();

export const lostConnectionHandler: ErrorHandler = (env, error, original) => {
  if (!(original instanceof ConnectionLostError || original instanceof ConnectionAbortedError)) return false;
  error.event?.preventDefault();
  if (offline.has(env) || original instanceof ConnectionAbortedError) return true;
  offline.add(env);
  const { notification } = env.services;
  const close = notification.add(_t("Connection lost. Your changes are still here. Trying to reconnect…"), {
    sticky: true,
  });
  const onRestored = () => {
    close();
    offline.delete(env);
    notification.add(_t("Connection restored. You can try again."), { type: "info" });
  };
  const probe = () => rpc("/web/webclient/version_info", {}, { silent: true }).then(onRestored, retry);
  const retry = () => void browser.setTimeout(() => env.signal.aborted || probe(), RETRY_DELAY);
  retry();
  return true;
};

/** Messages whose dialog has not appeared. If an addon broke `Dialog`, each new one would fail in turn, for ever. */
const unshownByEnv = new WeakMap<Env, Set<string>>();

export const defaultHandler: ErrorHandler = (env, { message, traceback }) => {
  const unshown = unshownByEnv.get(env) ?? new Set();
  if (unshown.has(message)) return true;
  unshownByEnv.set(env, unshown.add(message));
  class UncaughtErrorDialog extends ClientErrorDialog {
    setup() {
      super.setup();
      onMounted(() => void unshown.delete(message));
    }
  }
  env.services.dialog?.add(UncaughtErrorDialog, { message, traceback });
  return true;
};

registry
  .category<ErrorHandler>("error_handlers")
  .add("rpcErrorHandler", rpcErrorHandler, { sequence: 97 })
  .add("lostConnectionHandler", lostConnectionHandler, { sequence: 98 })
  .add("defaultHandler", defaultHandler, { sequence: 100 });
