import { useEffect } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { archivingProps, askConfirmation, deletionProps } from "@web/core/confirmation_dialog/confirmations";
import { _t } from "@web/core/l10n/translation";
import { useBus } from "@web/core/utils/hooks";
import { OneAtATime } from "@web/core/utils/one_at_a_time";
import { optional, type Components, type PropsOf, type Values } from "@web/core/utils/props";
import type { DynamicRecordList } from "@web/model/relational_model/dynamic_record_list";
import type { Group } from "@web/model/relational_model/group";
import type { Record } from "@web/model/relational_model/record";
import type { RelationalParams } from "@web/model/relational_model/relational_model";
import {
  ActionMenus,
  mergeActionMenuItems,
  staticMenuItems,
  type ActionMenuItem,
  type ActionMenuItems,
} from "@web/search/action_menus/action_menus";
import { MultiRecordController, multiRecordControllerProps } from "../multi_record/multi_record_controller";
import { withTypeAhead } from "../type_ahead";
import "./export_all/export_all";
import type { ListArch } from "./list_arch_parser";
import { totalAskedBy } from "./list_footer";

const props = {
  allowSelectors: optional(Boolean),
  editable: optional(Boolean),
  onSelectionChanged: optional<(resIds: number[]) => unknown>(Function),
};

export class ListController extends MultiRecordController<ListArch, PropsOf<typeof props>> {
  static template = "web.ListView";
  static components: Components = { ...MultiRecordController.components, ActionMenus };
  static props = { ...multiRecordControllerProps, ...props };
  static defaultProps = { ...MultiRecordController.defaultProps, allowSelectors: true, editable: true };

  declare editable: ListArch["editable"];
  declare isExportEnable: boolean;
  declare archiveEnabled: boolean;
  private readonly adding = new OneAtATime();
  private readonly duplicating = new OneAtATime();

  setup(): void {
    super.setup();
    this.isExportEnable = this.archInfo.canExport;
    const active = this.props.fields.active ?? this.props.fields.x_active;
    this.archiveEnabled = Boolean(active) && !active.readonly && this.activeActions.edit;
    this.editable = Boolean(this.props.editable) && this.archInfo.editable;
    useBus(this.env.searchModel, "direct-export-data", () => this.onDirectExportData());
    useEffect(
      () => {
        const { onSelectionChanged } = this.props;
        if (onSelectionChanged) void this.getSelectedResIds().then(onSelectionChanged);
      },
      (): unknown[] => [
        this.model.root.selection.map(({ id }) => id).join(),
        this.model.root.isDomainSelected,
      ],
    );
  }

  get modelParams(): RelationalParams {
    const params = super.modelParams;
    const { multiEdit, groupsLimit, expandsGroups } = this.archInfo;
    const hooks = {
      onWillSaveMulti: this.onWillSaveMulti.bind(this),
      onWillSaveRecord: this.onWillSaveRecord.bind(this),
      onRecordSaved: (record: Record, changes: Values) => {
        const { root } = this.model;
        void root._showChanges([record.resId as number], record);
        // Only a new row is saved with the handle field, whose number may clash with rows of other pages.
        if (!root.isGrouped && String(root.handleField) in changes) void root._settleNewRow(record);
        return this.onRecordSaved(record, changes);
      },
    };
    const totals = this.archInfo.columns.flatMap(
      (column) => totalAskedBy(column, params.config.fields) ?? [],
    );
    return {
      ...params,
      config: { ...params.config, openGroupsByDefault: expandsGroups, totals },
      multiEdit,
      groupsLimit,
      hooks,
      groupByInfo: this.archInfo.groupBy.fields,
    };
  }

  get editedRecord(): Record | undefined {
    return this.model.root.editedRecord;
  }

  get nbSelected(): number {
    return this.model.root.selectedCount;
  }

  get nbTotal(): number {
    return this.model.root.recordCount;
  }

  get isDomainSelected(): boolean {
    return this.model.root.isDomainSelected;
  }

  get isPageSelected(): boolean {
    return this.model.root.selection.length === this.model.root.records.length;
  }

  getSelectedResIds(): Promise<number[]> {
    return this.model.root.getResIds(true);
  }

  getStaticActionMenuItems(): { [key: string]: ActionMenuItem } {
    const archive = () => this.confirmOnSelection(() => this.archiveDialogProps);
    return staticMenuItems({
      export: [() => this.isExportEnable, () => this.onExportData()],
      archive: [() => this.archiveEnabled, archive],
      unarchive: [() => this.archiveEnabled, () => this.toggleArchiveState(false)],
      duplicate: [() => this.activeActions.duplicate, () => this.duplicateRecords()],
      delete: [() => this.activeActions.delete, () => this.onDeleteSelectedRecords()],
    });
  }

  /** The confirmation states how many records there are, so those of a domain are counted anew first. */
  private async confirmOnSelection(getProps: () => object): Promise<void> {
    if (this.isDomainSelected) await this.model.root.pinSelection();
    if (this.nbSelected) this.dialogService.add(ConfirmationDialog, getProps());
    else await this.model.load();
  }

  get archiveDialogProps() {
    return archivingProps(this.nbSelected, () => this.toggleArchiveState(true));
  }

  get deleteConfirmationDialogProps() {
    return deletionProps(this.nbSelected, () => this.model.root.deleteRecords());
  }

  get actionMenuItems(): ActionMenuItems {
    return mergeActionMenuItems(this.getStaticActionMenuItems(), this.props.info.actionMenus);
  }

  onDirectExportData(): Promise<void> {
    return this.exportRecords();
  }

  onExportData(): Promise<void> {
    return this.exportRecords();
  }

  private async exportRecords(): Promise<void> {
    const { exportList } = await import("./list_export");
    await exportList(this.model.root, this.archInfo);
  }

  onDeleteSelectedRecords(): void {
    void this.confirmOnSelection(() => this.deleteConfirmationDialogProps);
  }

  toggleArchiveState(archives: boolean): Promise<void> {
    return archives ? this.model.root.archive(true) : this.model.root.unarchive(true);
  }

  duplicateRecords(): Promise<void> {
    return this.duplicating.run(() => this.model.root.duplicateRecords());
  }

  onSelectDomain(): void {
    this.model.root.selectDomain(true);
  }

  onUnselectAll(): void {
    this.discardSelection();
  }

  discardSelection(): void {
    this.model.root.selectDomain(false);
    for (const record of this.model.root.selection) record.toggleSelection(false);
  }

  async createRecord({ group }: { group?: Group } = {}): Promise<unknown> {
    const list = group?.list ?? this.model.root;
    if (!this.editable || list.isGrouped) return super.createRecord();
    const isAtTop = this.editable === "top";
    const owner = group ?? (list as DynamicRecordList);
    return this.adding.run(
      async () => (await this.model.root.leaveEditMode()) && owner.addNewRecord(isAtTop),
    );
  }

  onClickCreate(): Promise<unknown> {
    if (!this.editable) return this.createRecord();
    return withTypeAhead(this.env, async () => (await this.createRecord()) !== false && this.editedRecord);
  }

  onClickSave(): Promise<boolean> {
    return this.model.root.leaveEditMode({ canAbandon: false });
  }

  /** The input keeps the focus, so that its text is not taken as a change. */
  onMouseDownDiscard(event: MouseEvent): void {
    event.preventDefault();
  }

  onClickDiscard(): Promise<boolean> {
    return this.model.root.leaveEditMode({ discard: true });
  }

  async onWillSaveRecord(_record: Record, _changes: Values): Promise<unknown> {
    return true;
  }

  async onRecordSaved(_record: Record, _changes: Values): Promise<void> {}

  /** Asks before one row's change is written on several records. */
  async onWillSaveMulti(
    record: Record,
    changes: Values,
    fit: Record[],
    count = fit.length,
  ): Promise<boolean> {
    if (this.nbSelected === 1) return count === 1;
    const labels = Object.keys(changes)
      .map((name) => record.fields[name].string)
      .join(", ");
    const skipped = this.nbSelected - count;
    const question =
      count === 1 ? _t("Change %s on 1 record?", labels) : _t("Change %s on %s records?", labels, count);
    const exceptions =
      skipped === 1
        ? _t("1 other cannot take this value, and stays as it is.")
        : _t("%s others cannot take this value, and stay as they are.", skipped);
    const body = skipped > 0 ? `${question} ${exceptions}` : question;
    return askConfirmation(this.dialogService, {
      title: _t("Update several records"),
      body,
      confirmLabel: _t("Update"),
    });
  }
}
