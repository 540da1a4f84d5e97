import { useState } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { deletionProps } from "@web/core/confirmation_dialog/confirmations";
import { optional } from "@web/core/utils/props";
import type { Record } from "@web/model/relational_model/record";
import type { RelationalParams } from "@web/model/relational_model/relational_model";
import type { Services } from "@web/services";
import { MultiRecordController, multiRecordControllerProps } from "../multi_record/multi_record_controller";
import type { KanbanArch } from "./kanban_arch_parser";
import { canWriteGroups } from "./kanban_renderer";

const CARDS_AT_A_TIME = 40;
const MAX_COLUMNS = 1000;

export class KanbanController extends MultiRecordController<KanbanArch> {
  static template = "web.KanbanView";
  static props = { ...multiRecordControllerProps, Compiler: optional(Function), readonly: optional(Boolean) };

  declare dialog: Services["dialog"];
  declare quickCreateState: { groupId: string | false };

  setup(): void {
    super.setup();
    this.dialog = this.dialogService;
    this.quickCreateState = useState({ groupId: false });
  }

  get modelParams(): RelationalParams {
    const params = super.modelParams;
    const hooks = { onRecordSaved: this.onRecordSaved.bind(this) };
    const limit = this.archInfo.limit ?? Math.min(params.limit ?? Infinity, CARDS_AT_A_TIME);
    return {
      ...params,
      config: { ...params.config, openGroupsByDefault: true },
      limit,
      groupsLimit: MAX_COLUMNS,
      maxGroupByDepth: 1,
      hooks,
    };
  }

  get hasPager(): boolean {
    return !this.model.root.isGrouped;
  }

  get canCreate(): boolean {
    return this.activeActions.create;
  }

  async onRecordSaved(_record: Record): Promise<void> {}

  deleteRecord(record: Record): void {
    this.dialog.add(
      ConfirmationDialog,
      deletionProps(1, () => this.model.root.deleteRecords([record])),
    );
  }

  async createRecord(): Promise<unknown> {
    const { root } = this.model;
    const { onCreate, can } = this.archInfo;
    if (onCreate && onCreate !== "quick_create") {
      return this.actionService.doAction(onCreate, {
        additionalContext: root.context,
        onClose: () => this.model.load(),
      });
    }
    const column =
      onCreate && can.quickCreate && canWriteGroups(root) && root.groups.find(({ isFolded }) => !isFolded);
    if (!column) return super.createRecord();
    this.quickCreateState.groupId = column.id;
    return column.id;
  }
}
