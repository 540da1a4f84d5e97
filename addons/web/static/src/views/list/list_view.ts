/**
 * The list view. `ListArchParser` reads the columns. `ListController` owns the model, the buttons and the actions on
 * a selection. `ListRenderer` draws the table, and an x2many field uses it without the controller.
 */
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { RelationalModel } from "@web/model/relational_model/relational_model";
import { propsWithArch } from "@web/views/utils";
import { ListArchParser } from "./list_arch_parser";
import { ListController } from "./list_controller";
import { ListRenderer } from "./list_renderer";

export const listView = {
  type: "list",
  display_name: _t("List"),
  icon: "oi oi-view-list",
  multiRecord: true,
  Controller: ListController,
  Renderer: ListRenderer,
  ArchParser: ListArchParser,
  Model: RelationalModel,
  buttonTemplate: "web.ListView.Buttons",
  props: propsWithArch,
};

registry.category("views").add("list", listView);
