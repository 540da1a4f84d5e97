import { Component } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { _t } from "@web/core/l10n/translation";
import { optional, type AnyComponent, type PropsOf, type Values } from "@web/core/utils/props";
import type { Env } from "@web/env";

export const STATIC_ACTIONS_GROUP_NUMBER = 1;
export const ACTIONS_GROUP_NUMBER = 100;

/** One of the view's own items, with a `callback`, or an action bound to the model, with an `id`. */
export interface ActionMenuItem {
  key?: string;
  id?: number;
  name?: string;
  description?: string;
  icon?: string;
  sequence?: number;
  groupNumber?: number;
  isAvailable?(): unknown;
  callback?(): unknown;
  /** Shown in place of a plain item. */
  Component?: AnyComponent;
  props?: object;
}

export type ActionMenuItems = { action?: ActionMenuItem[]; print?: ActionMenuItem[] };

const STATIC_ITEMS = {
  export: { sequence: 10, icon: "fa fa-upload", description: _t("Export") },
  archive: { sequence: 20, icon: "oi oi-archive", description: _t("Archive") },
  unarchive: { sequence: 30, icon: "oi oi-unarchive", description: _t("Unarchive") },
  duplicate: { sequence: 35, icon: "fa fa-clone", description: _t("Duplicate") },
  delete: { sequence: 40, icon: "fa fa-trash-o", description: _t("Delete") },
};

type StaticKey = keyof typeof STATIC_ITEMS;

/** Builds the items that lists and forms share. For each, the view says when it is available and what it does. */
export function staticMenuItems(wanted: {
  [key in StaticKey]?: [isAvailable: () => unknown, callback: () => unknown];
}): Record<string, ActionMenuItem> {
  return Object.fromEntries(
    Object.entries(wanted).map(([key, [isAvailable, callback]]) => [
      key,
      { ...STATIC_ITEMS[key as StaticKey], isAvailable, callback },
    ]),
  );
}

/** A view's available items in their order, then the actions bound to its model. */
export function mergeActionMenuItems(
  own: Record<string, ActionMenuItem>,
  bound: ActionMenuItems = {},
): ActionMenuItems {
  const available = Object.entries(own)
    .filter(([, item]) => !item.isAvailable || item.isAvailable())
    .map(([key, item]) => ({ key, groupNumber: STATIC_ACTIONS_GROUP_NUMBER, ...item }))
    .sort((a, b) => (a.sequence ?? 0) - (b.sequence ?? 0));
  return { action: [...available, ...(bound.action ?? [])], print: bound.print };
}

const props = {
  items: optional<ActionMenuItems>(Object),
  resModel: optional(String),
  getActiveIds: optional<() => number[] | Promise<number[]>>(Function),
  context: optional<Values>(Object),
  domain: optional<unknown[]>(Array),
  isDomainSelected: optional(Boolean),
  shouldExecuteAction: optional<(item: ActionMenuItem) => unknown>(Function),
  onActionExecuted: optional<() => unknown>(Function),
  "*": optional(),
};

export class ActionMenus extends Component<PropsOf<typeof props>, Env> {
  static template = "web.ActionMenus";
  static components = { Dropdown, DropdownItem };
  static props = props;

  get actionItems(): ActionMenuItem[] {
    return this.props.items?.action ?? [];
  }

  get printItems(): ActionMenuItem[] {
    return (this.props.items?.print ?? []).map((item) => ({
      icon: "fa fa-print",
      groupNumber: 200,
      ...item,
    }));
  }

  async onItemSelected(item: ActionMenuItem) {
    if ((await this.props.shouldExecuteAction?.(item)) === false) return;
    await (item.callback ? item.callback() : this.executeAction(item));
  }

  async executeAction({ id }: ActionMenuItem) {
    const { resModel, domain, context, getActiveIds, onActionExecuted } = this.props;
    const ids = (await getActiveIds?.()) ?? [];
    const additionalContext = {
      ...context,
      active_id: ids[0],
      active_ids: ids,
      active_model: resModel,
      active_domain: domain,
    };
    const onClose = (infos: unknown) =>
      (infos as Values | undefined)?.noReload ? undefined : onActionExecuted?.();
    await this.env.services.action.doAction(id!, { additionalContext, onClose });
  }
}
