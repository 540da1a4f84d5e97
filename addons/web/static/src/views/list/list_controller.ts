import { useEffect } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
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
  type ActionMenuItem,
  type ActionMenuItems,
} from "@web/search/action_menus/action_menus";
import { confirmArchiving, confirmDeletion } from "../multi_record/confirmations";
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

  setup(): void {
    super.setup();
    this.editable = Boolean(this.props.editable) && this.archInfo.editable;
    useBus(this.env.searchModel, "direct-export-data", () => this.onExportData());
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

  get isPageSelected(): boolean {
    return this.model.root.selection.length === this.model.root.records.length;
  }

  get archiveEnabled(): boolean {
    const { active = this.props.fields.x_active } = this.props.fields;
    return Boolean(active) && !active.readonly && this.activeActions.edit;
  }

  getSelectedResIds(): Promise<number[]> {
    return this.model.root.getResIds(true);
  }

  getStaticActionMenuItems(): { [key: string]: ActionMenuItem } {
    const { root } = this.model;
    const item = (
      sequence: number,
      icon: string,
      description: string,
      isAvailable: () => boolean,
      callback: () => unknown,
    ): ActionMenuItem => {
      return { sequence, icon: `fa fa-fw ${icon}`, description, isAvailable, callback };
    };
    return {
      export: item(
        10,
        "fa-upload",
        _t("Export"),
        () => this.archInfo.canExport,
        () => this.onExportData(),
      ),
      archive: item(
        20,
        "fa-archive",
        _t("Archive"),
        () => this.archiveEnabled,
        () => confirmArchiving(this.dialogService, this.nbSelected, () => root.archive(true)),
      ),
      unarchive: item(
        30,
        "fa-folder-open-o",
        _t("Unarchive"),
        () => this.archiveEnabled,
        () => root.unarchive(true),
      ),
      duplicate: item(
        35,
        "fa-clone",
        _t("Duplicate"),
        () => this.activeActions.duplicate,
        () => root.duplicateRecords(),
      ),
      delete: item(
        40,
        "fa-trash-o",
        _t("Delete"),
        () => this.activeActions.delete,
        () => this.onDeleteSelectedRecords(),
      ),
    };
  }

  get actionMenuItems(): ActionMenuItems {
    return mergeActionMenuItems(this.getStaticActionMenuItems(), this.props.info.actionMenus);
  }

  onExportData(): Promise<void> {
    return exportList(this.model.root, this.archInfo);
  }

  onDeleteSelectedRecords(): void {
    confirmDeletion(this.dialogService, this.nbSelected, () => this.model.root.deleteRecords());
  }

  onUnselectAll(): void {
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
    return new Promise((resolve) => {
      const dialog = {
        title: _t("Update several records"),
        body,
        confirmLabel: _t("Update"),
        confirm: () => resolve(true),
        cancel: () => {},
      };
      this.dialogService.add(ConfirmationDialog, dialog, { onClose: () => resolve(false) });
    });
  }
}
