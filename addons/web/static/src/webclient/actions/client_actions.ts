import { htmlEscape, markup } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { router } from "@web/core/browser/router";
import type { NotificationOptions } from "@web/core/notifications/notification_service";
import { sprintf } from "@web/core/utils/strings";
import { isSafeUrl } from "@web/core/utils/urls";
import { actionRegistry, type ClientFunction } from "./action_loader";

type NotificationParams = NotificationOptions & {
  message?: string;
  links?: { url: string; label: string }[];
  next?: object;
};

export const displayNotificationAction: ClientFunction = (env, { params }) => {
  const {
    message = "",
    links = [],
    next,
    title,
    sticky,
    className,
    type = "info",
  } = (params ?? {}) as NotificationParams;
  const anchors = links.map(
    ({ url, label }) =>
      `<a href="${htmlEscape(isSafeUrl(url) ? url : "#")}" target="_blank">${htmlEscape(label)}</a>`,
  );
  env.services.notification.add(markup(sprintf(String(htmlEscape(message)), ...anchors)), {
    title,
    sticky,
    className,
    type,
  });
  return next;
};

const reload: ClientFunction = (_env, { params: { menu_id, action_id } = {} }) => {
  if (menu_id || action_id) router.pushState({ menu_id, action: action_id as number }, { replace: true });
  browser.location.reload();
};

const softReload: ClientFunction = async ({ services: { action } }) => {
  if (action.currentController) await action.restore(action.currentController.jsId);
};

actionRegistry
  .add("display_notification", displayNotificationAction)
  .add("reload", reload)
  .add("reload_context", reload)
  .add("soft_reload", softReload)
  .add("home", () => router.pushState({}, { replace: true, reload: true }));
