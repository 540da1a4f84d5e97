/**
 * The kanban view. `KanbanRenderer` lays out the columns and handles dragging. Each `KanbanRecord` is a card, drawn by
 * the template that `KanbanCompiler` makes of the arch; `card_values.ts` has the `record` that this template reads.
 * A column has a `KanbanHeader`, with its part of the `ProgressBars`, and may have a card for a quick create.
 */
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { RelationalModel } from "@web/model/relational_model/relational_model";
import { propsWithArch } from "@web/views/utils";
import { KanbanArchParser } from "./kanban_arch_parser";
import { KanbanCompiler } from "./kanban_compiler";
import { KanbanController } from "./kanban_controller";
import { KanbanRenderer } from "./kanban_renderer";

export const kanbanView = {
  type: "kanban",
  display_name: _t("Kanban"),
  icon: "oi oi-view-kanban",
  multiRecord: true,
  Controller: KanbanController,
  Renderer: KanbanRenderer,
  Compiler: KanbanCompiler,
  ArchParser: KanbanArchParser,
  Model: RelationalModel,
  buttonTemplate: "web.KanbanView.Buttons",
  props: propsWithArch,
};

registry.category("views").add("kanban", kanbanView);
