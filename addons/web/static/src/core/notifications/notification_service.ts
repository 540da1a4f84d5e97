import { markRaw, reactive } from "@odoo/owl";
import { browser } from "../browser/browser";
import { registry } from "../registry";
import { NotificationContainer } from "./notification_container";

export interface NotificationOptions {
  type?: "success" | "danger" | "warning" | "info";
  title?: string;
  sticky?: boolean;
  autocloseDelay?: number;
  className?: string;
  buttons?: { name: string; icon?: string; primary?: boolean; onClick(): unknown }[];
  onClose?(): void;
}

const AUTOCLOSE_DELAY = 4000;

export const notificationService = {
  start() {
    const notifications = reactive<Record<number, object>>({});
    let lastId = 0;

    function add(message: unknown, options: NotificationOptions = {}): () => void {
      const { sticky, autocloseDelay = AUTOCLOSE_DELAY, onClose, ...props } = options;
      const id = ++lastId;
      let timer: number | undefined;
      const freeze = () => browser.clearTimeout(timer);
      const close = () => {
        if (!(id in notifications)) return;
        freeze();
        delete notifications[id];
        onClose?.();
      };
      const refresh = () => {
        freeze();
        if (!sticky) timer = browser.setTimeout(close, autocloseDelay);
      };
      notifications[id] = markRaw({ ...props, message, close, freeze, refresh });
      refresh();
      return close;
    }

    return { add, notifications };
  },
};

registry
  .category("main_components")
  .add("NotificationContainer", { Component: NotificationContainer }, { sequence: 100 });
registry.category("services").add("notification", notificationService);
