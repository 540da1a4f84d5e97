import { useEffect } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { archivingProps, askConfirmation, deletionProps } from "@web/core/confirmation_dialog/confirmations";
import { _t } from "@web/core/l10n/translation";
import { useBus } from "@web/core/utils/hooks";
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
import "./export_all/export_all";
import type { ListArch } from "./list_arch_parser";
import { exportList } from "./list_export";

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

  setup(): void {
    super.setup();
    this.isExportEnable = this.archInfo.canExport;
    const { active = this.props.fields.x_active } = this.props.fields;
    this.archiveEnabled = Boolean(active) && !active.readonly && this.activeActions.edit;
    this.editable = Boolean(this.props.editable) && this.archInfo.editable;
    useBus(this.env.searchModel, "direct-export-data", () => this.onDirectExportData());
    useEffect(
      () =>
        void (this.props.onSelectionChanged && this.getSelectedResIds().then(this.props.onSelectionChanged)),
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
      onRecordSaved: this.onRecordSaved.bind(this),
    };
    return {
      ...params,
      config: { ...params.config, openGroupsByDefault: expandsGroups },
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
    const { isDomainSelected, selection } = this.model.root;
    return isDomainSelected ? this.nbTotal : selection.length;
  }

  get nbTotal(): number {
    const { root } = this.model;
    return root.isGrouped ? root.recordCount : root.count;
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
    const archive = () => this.dialogService.add(ConfirmationDialog, this.archiveDialogProps);
    return staticMenuItems({
      export: [() => this.isExportEnable, () => this.onExportData()],
      archive: [() => this.archiveEnabled, archive],
      unarchive: [() => this.archiveEnabled, () => this.toggleArchiveState(false)],
      duplicate: [() => this.activeActions.duplicate, () => this.duplicateRecords()],
      delete: [() => this.activeActions.delete, () => this.onDeleteSelectedRecords()],
    });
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
    return exportList(this.model.root, this.archInfo);
  }

  onExportData(): Promise<void> {
    return exportList(this.model.root, this.archInfo);
  }

  onDeleteSelectedRecords(): void {
    this.dialogService.add(ConfirmationDialog, this.deleteConfirmationDialogProps);
  }

  toggleArchiveState(archives: boolean): Promise<void> {
    return archives ? this.model.root.archive(true) : this.model.root.unarchive(true);
  }

  duplicateRecords(): Promise<void> {
    return this.model.root.duplicateRecords();
  }

  onSelectDomain(): void {
    this.model.root.selectDomain(true);
  }

  onUnselectAll(): void {
    this.discardSelection();
  }

  discardSelection(): void {
    for (const record of this.model.root.selection) record.toggleSelection(false);
  }

  async createRecord({ group }: { group?: Group } = {}): Promise<unknown> {
    const list = group?.list ?? this.model.root;
    if (!this.editable || list.isGrouped) return super.createRecord();
    const isAtTop = this.editable === "top";
    return (
      (await this.model.root.leaveEditMode()) && (group ?? (list as DynamicRecordList)).addNewRecord(isAtTop)
    );
  }

  onClickCreate(): Promise<unknown> {
    return this.createRecord();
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
  async onWillSaveMulti(record: Record, changes: Values, fit: Record[]): Promise<boolean> {
    const count = this.model.root.isDomainSelected ? this.nbTotal : fit.length;
    if (this.nbSelected === 1) return count === 1;
    const labels = Object.keys(changes)
      .map((name) => record.fields[name].string)
      .join(", ");
    const skipped = this.nbSelected - count;
    const body = `${_t("Change %s on %s records?", labels, count)} ${skipped ? _t("%s others cannot take this value, and stay as they are.", skipped) : ""}`;
    return askConfirmation(this.dialogService, {
      title: _t("Update several records"),
      body,
      confirmLabel: _t("Update"),
    });
  }
}
