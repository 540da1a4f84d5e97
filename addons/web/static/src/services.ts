import type { CommandService } from "./core/commands/command_service";
import type { dialogService } from "./core/dialog/dialog_service";
import type { effectService } from "./core/effects/effect_service";
import type { fieldService } from "./core/field_service";
import type { hotkeyService } from "./core/hotkeys/hotkey_service";
import type { nameService } from "./core/name_service";
import type { notificationService } from "./core/notifications/notification_service";
import type { ORM } from "./core/orm_service";
import type { overlayService } from "./core/overlay/overlay_service";
import type { popoverService } from "./core/popover/popover_service";
import type { titleService } from "./core/browser/title_service";
import type { tooltipService } from "./core/tooltip/tooltip_service";
import type { UiService } from "./core/ui/ui_service";
import type { viewService } from "./views/view_service";
import type { ActionService } from "./webclient/actions/action_types";
import type { companyService } from "./webclient/company_service";
import type { menuService } from "./webclient/menus/menu_service";

type Started<Service extends { start(...args: never[]): unknown }> = Awaited<ReturnType<Service["start"]>>;

/** What `useService` gives, by name. An addon adds its own with `declare module "@web/services"`. */
export interface Services {
  action: ActionService;
  command: CommandService;
  company: Started<typeof companyService>;
  dialog: Started<typeof dialogService>;
  effect: Started<typeof effectService>;
  field: Started<typeof fieldService>;
  hotkey: Started<typeof hotkeyService>;
  menu: Started<typeof menuService>;
  name: Started<typeof nameService>;
  notification: Started<typeof notificationService>;
  orm: ORM;
  overlay: Started<typeof overlayService>;
  popover: Started<typeof popoverService>;
  title: Started<typeof titleService>;
  tooltip: Started<typeof tooltipService>;
  ui: UiService;
  view: Started<typeof viewService>;
}
