import { onWillStart, onWillUpdateProps } from "@odoo/owl";
import { registry } from "@web/core/registry";
import type { Env } from "@web/env";
import { ActionMenus, type ActionMenuItem } from "../action_menus/action_menus";

export const cogMenuRegistry = registry.category<ActionMenuItem & { isDisplayed?(env: Env): unknown }>(
  "cogMenu",
);

/** The menu beside a view's title: its own items, and those of the `cogMenu` registry. */
export class CogMenu extends ActionMenus {
  static template = "web.CogMenu";
  registryItems: ActionMenuItem[] = [];

  setup() {
    const load = async () => {
      const all = cogMenuRegistry.getAll();
      const shown = await Promise.all(all.map((item) => !item.isDisplayed || item.isDisplayed(this.env)));
      this.registryItems = all.filter((_, index) => shown[index]);
    };
    if (!cogMenuRegistry.getAll().length) return;
    onWillStart(load);
    onWillUpdateProps(load);
  }

  get cogItems(): ActionMenuItem[] {
    return [...this.registryItems, ...this.actionItems, ...this.printItems];
  }
}
