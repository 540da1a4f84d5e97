import { Component } from "@odoo/owl";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { exprToBoolean } from "@web/core/utils/strings";
import type { Env } from "@web/env";
import { cogMenuRegistry } from "@web/search/cog_menu/cog_menu";

export class ExportAll extends Component<object, Env> {
  static template = "web.ExportAll";
  static components = { DropdownItem };
  static props = {};

  onDirectExportData(): void {
    this.env.searchModel.trigger("direct-export-data");
  }
}

export const exportAllItem = {
  Component: ExportAll,
  groupNumber: 1,
  isDisplayed: ({ config }: Env): boolean =>
    config.viewType === "list" && exprToBoolean(config.viewArch?.getAttribute("export_xlsx"), true),
};

cogMenuRegistry.add("export-all-menu", exportAllItem, { sequence: 10 });
