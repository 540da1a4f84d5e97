import type { RouteStep } from "@web/core/browser/route_url";
import { AlertDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import type { ErrorHandler } from "@web/core/errors/error_service";
import { causesOf } from "@web/core/errors/error_utils";
import { _t } from "@web/core/l10n/translation";
import { RPCError } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import type { Env } from "@web/env";
import { FetchRecordError } from "@web/model/relational_model/relational_model";

/** A URL names something that is not there, or that is not a screen. */
export class NotFoundError extends Error {}

const MAX_MESSAGE_LENGTH = 300;

/**
 * Finds, among an error's causes, one which says that the action, model or record named by a step does not exist.
 * Anything else that the step's screen fails to find is a fault of that screen, and not of the URL.
 */
export function missingThing(error: unknown, { model, resId }: RouteStep): Error | undefined {
  const exceptions = ["MissingActionError", model && "NotFound", resId && "MissingError"];
  return causesOf(error).find(
    (link): link is Error =>
      link instanceof NotFoundError ||
      (link instanceof FetchRecordError && Boolean(resId)) ||
      (link instanceof RPCError && exceptions.includes(String(link.exceptionName).split(".").at(-1))),
  );
}

export function showNotFound(env: Env, { message }: Error): void {
  const body = message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
  env.services.dialog.add(AlertDialog, { title: _t("Not found"), body, confirmLabel: _t("Close") });
}

/** A record that was deleted elsewhere is no crash, whether a row, a pager or a breadcrumb led to it. */
const missingRecordHandler: ErrorHandler = (env, error, original) => {
  if (!(original instanceof FetchRecordError)) return false;
  showNotFound(env, original);
  error.event?.preventDefault();
  return true;
};

registry
  .category<ErrorHandler>("error_handlers")
  .add("missingRecordHandler", missingRecordHandler, { sequence: 96 });
