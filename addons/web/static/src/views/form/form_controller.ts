import { Component, useEffect, useRef, useSubEnv } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { archivingProps, askConfirmation, deletionProps } from "@web/core/confirmation_dialog/confirmations";
import { _t } from "@web/core/l10n/translation";
import { RPCError } from "@web/core/network/rpc";
import { evaluateBooleanExpr } from "@web/core/py_js/py";
import { useService, type Ref } from "@web/core/utils/hooks";
import { optional, required, type AnyComponent, type PropsOf, type Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import { useModel } from "@web/model/model";
import type { SaveOptions } from "@web/model/relational_model/record";
import type {
  ModelConfig,
  RelationalModel,
  RelationalParams,
} from "@web/model/relational_model/relational_model";
import { addFieldDependencies, extractFieldsFromArchInfo } from "@web/model/relational_model/utils";
import { useSetupAction } from "@web/search/action_hook";
import {
  mergeActionMenuItems,
  staticMenuItems,
  type ActionMenuItem,
} from "@web/search/action_menus/action_menus";
import { CogMenu } from "@web/search/cog_menu/cog_menu";
import { Layout } from "@web/search/layout";
import { usePager } from "@web/search/pager_hook";
import { useKeptInHistory, useScreenMemory } from "@web/search/screen_memory";
import type { Services } from "@web/services";
import type { RelationalRecord } from "../fields/standard_field_props";
import { commitFocusedInput, useLateEdits } from "../late_edits_hook";
import { standardViewProps } from "../standard_view_props";
import { withTypeAhead } from "../type_ahead";
import { executeButtonCallback, useViewButtons, type ClickParams } from "../view_button/view_button_hook";
import { FormViewDialog } from "../view_dialogs/form_view_dialog";
import type { Display } from "../view_types";
import { useAskBeforeLeaving } from "./dialog_leave_hook";
import type { FormArchInfo } from "./form_arch_parser";
import { BUTTON_BOX, footersOf } from "./form_compiler";
import { FormStatusIndicator } from "./form_status_indicator/form_status_indicator";
import { findReloadedRecord, useNoteForReload } from "./reloaded_record";
import { valuesOfTypedName } from "./typed_name";

export type FormModel = RelationalModel & { root: RelationalRecord };

const props = {
  ...standardViewProps,
  archInfo: required<FormArchInfo>(Object),
  Model: required<typeof RelationalModel>(Function),
  Renderer: required(Function),
  Compiler: optional(Function),
  buttonTemplate: optional(String),
  mode: optional<"edit" | "readonly">(),
  readonly: optional(Boolean),
  typedName: optional<string>(),
  preventCreate: optional(Boolean),
  preventEdit: optional(Boolean),
  saveRecord: optional<(record: RelationalRecord, params: SaveOptions) => Promise<boolean>>(Function),
  discardRecord: optional<(record: RelationalRecord) => unknown>(Function),
  onSave: optional<(record: RelationalRecord, params: SaveOptions) => unknown>(Function),
  onDiscard: optional<(record: RelationalRecord) => unknown>(Function),
};

export class FormController extends Component<PropsOf<typeof props>, Env> {
  static template = "web.FormView";
  static components: Record<string, AnyComponent> = { CogMenu, FormStatusIndicator, Layout };
  static props = props;
  /** `dialog.add(FormController, { resModel, resId })` opens that record's form. */
  static dialogComponent = FormViewDialog;
  declare model: FormModel;
  declare archInfo: FormArchInfo;
  declare display: Display;
  declare canCreate: boolean;
  declare canEdit: boolean;
  declare rootRef: Ref;
  declare orm: Services["orm"];
  declare ui: Services["ui"];
  declare dialogService: Services["dialog"];
  declare actionService: Services["action"];
  declare buttonBox?: Element;
  declare footers: Element[];
  declare private watchLateEdits: ReturnType<typeof useLateEdits>;
  evaluateBooleanExpr = evaluateBooleanExpr;

  setup() {
    const { archInfo, display, preventCreate, preventEdit, readonly, Model } = this.props;
    this.orm = useService("orm");
    this.ui = useService("ui");
    this.dialogService = useService("dialog");
    this.actionService = useService("action");
    this.rootRef = useRef("root");
    this.archInfo = archInfo;
    this.canCreate = archInfo.activeActions.create && !preventCreate;
    this.canEdit = archInfo.activeActions.edit && !preventEdit && !readonly;
    this.display = this.env.inDialog ? { ...display, controlPanel: false } : { ...display };
    this.buttonBox = archInfo.xmlDoc.querySelector(BUTTON_BOX) ?? undefined;
    this.footers = footersOf(archInfo.xmlDoc);
    const params = this.modelParams;
    const beforeFirstLoad = async () => {
      if (params.config.resId || this.env.inDialog) return;
      Object.assign(params.config, await findReloadedRecord(this.env, params.config));
    };
    // A reload for new props would throw away what is being typed.
    this.model = useModel(Model, params, { ignoresSearch: true, beforeFirstLoad }) as FormModel;
    this.watchLateEdits = useLateEdits(
      () => this.model.root,
      () => this.model.root.id,
    );
    if (this.savesOnLeave) useNoteForReload(() => this.model.root);
    useSubEnv({ model: this.model });
    useViewButtons(this.rootRef, {
      beforeExecuteAction: (params) => this.beforeExecuteActionButton(params),
      afterExecuteAction: (params) => this.afterExecuteActionButton(params),
      reload: () => this.reloadAfterAction(),
    });
    useSetupAction({
      rootRef: this.rootRef,
      beforeLeave: async () => {
        const canLeave = await this.beforeLeave();
        if (canLeave !== false && this.savesOnLeave) this.watchLateEdits();
        return canLeave;
      },
      beforeUnload: (event) => this.beforeUnload(event),
      getLocalState: () => ({ resId: this.model.root.resId, resIds: this.model.root.resIds }),
    });
    usePager(() => {
      const { resId, resIds } = this.model.root;
      const onUpdate = ({ offset }: { offset: number }) => this.onPagerUpdate({ offset, resIds });
      return resId ? { offset: resIds.indexOf(resId), limit: 1, total: resIds.length, onUpdate } : undefined;
    });
    useKeptInHistory(useScreenMemory(), "records", () => this.model.root.resIds);
    useEffect(() => this.updateURL());
    if (this.env.dialogData) {
      this.env.dialogData.dismiss = () => this.confirmDismiss();
      useAskBeforeLeaving(
        () => this.model.root,
        () => this.confirmDismiss(),
      );
    }
  }

  /** Whether leaving saves the edits. Where it does not, the person is asked before they are lost. */
  get savesOnLeave(): boolean {
    return !this.env.inDialog;
  }

  /** The record was saved before the action, so any edit that it has now was made during the wait. */
  reloadAfterAction(): Promise<void> {
    return this.model.load({}, { keepsEdits: true });
  }

  get modelParams(): RelationalParams {
    const { resModel, context, state, mode, typedName } = this.props;
    const { activeFields, fields } = extractFieldsFromArchInfo(this.archInfo, this.props.fields);
    const implied = ["display_name", "active"].filter((name) => fields[name] && !activeFields[name]);
    addFieldDependencies(
      activeFields,
      fields,
      implied.map((name) => ({ ...fields[name], name, readonly: true })),
    );
    const resId = (state?.resId as number | false | undefined) ?? this.props.resId ?? false;
    const resIds = (state?.resIds as number[] | undefined) ?? this.props.resIds;
    return {
      config: {
        resModel,
        resId,
        fields,
        activeFields,
        context,
        initialValues: typedName
          ? valuesOfTypedName(typedName, context, { fields, activeFields })
          : undefined,
        resIds: resId && !resIds?.includes(resId) ? [resId] : resIds,
        isMonoRecord: true,
        mode: this.canEdit && mode !== "readonly" ? "edit" : "readonly",
      },
      hooks: {
        onWillLoadRoot: (config) => this.onWillLoadRoot(config),
        onWillDropEdits: () => this.beforeLeave(),
        onRootReplaced: (old) => {
          // Edits that the load drops must not be saved along with late ones.
          if (old.dirty) old._discard();
          if (this.savesOnLeave) this.watchLateEdits(old);
        },
        onRecordChanged: (record, changes) => this.onRecordChanged(record, changes),
        onWillSaveRecord: (record, changes) => this.onWillSaveRecord(record, changes),
        onRecordSaved: async (record, changes) => {
          await this.onRecordSaved(record, changes);
          this.render();
        },
      },
    };
  }

  onWillLoadRoot(_config: ModelConfig): void {}

  onRecordChanged(_record: RelationalRecord, _changes: Values): unknown {
    return undefined;
  }

  /** Returning `false` stops the save. */
  onWillSaveRecord(_record: RelationalRecord, _changes: Values): unknown {
    return undefined;
  }

  onRecordSaved(_record: RelationalRecord, _changes: Values): unknown {
    return undefined;
  }

  displayName(): string {
    const { data, isNew } = this.model.root;
    return isNew ? _t("New") : String(data.display_name || "").split("\n")[0] || _t("Unnamed");
  }

  updateURL() {
    if (this.env.inDialog) return;
    this.props.updateActionState?.({ resId: this.model.root.resId || "new" });
    this.env.config.setDisplayName(this.displayName());
  }

  /** The server refused the save that leaving began. The person either stays to put it right, or discards the changes. */
  onSaveError(error: unknown, { discard }: { discard(): void }): Promise<boolean> {
    if (!(error instanceof RPCError) || error.exceptionName?.endsWith("SessionExpiredException")) throw error;
    return new Promise((resolve) => {
      const props = {
        title: _t("This record cannot be saved"),
        body: error.message,
        contentClass: "o_error_dialog",
        confirmLabel: _t("Stay here"),
        cancelLabel: _t("Discard changes"),
        cancel: () => {
          discard();
          resolve(true);
        },
        dismiss() {},
      };
      this.dialogService.add(ConfirmationDialog, props, { onClose: () => resolve(false) });
    });
  }

  async beforeLeave(): Promise<boolean> {
    commitFocusedInput();
    const { root } = this.model;
    if (!(await root.isDirty())) return true;
    const options: SaveOptions = { onError: (error, actions) => this.onSaveError(error, actions) };
    // More may be typed while the save is on its way.
    let editCount: number;
    do {
      editCount = root._input.editCount;
      if (!(await this.save(options))) return false;
    } while (root._hasEdits && root._input.editCount !== editCount);
    return true;
  }

  beforeUnload(event: BeforeUnloadEvent) {
    const { root } = this.model;
    commitFocusedInput();
    const hasUnsavedWork = this.savesOnLeave ? !root.urgentSave() : root._hasEdits;
    if (hasUnsavedWork) event.preventDefault();
  }

  /** Escape and the close button ask first when they would lose something typed. */
  async confirmDismiss(): Promise<boolean> {
    commitFocusedInput();
    const { root } = this.model;
    // Typed text is enough to ask about, without waiting for what the server makes of it.
    if (!root._hasInput && !(await root.isDirty())) return true;
    const isGivenUp = await askConfirmation(this.dialogService, {
      body: _t("Close without saving what you changed?"),
      confirmLabel: _t("Discard changes"),
      cancelLabel: _t("Stay here"),
    });
    if (isGivenUp) this.model.inputs.drop(root);
    return isGivenUp;
  }

  async onPagerUpdate({ offset, resIds }: { offset: number; resIds: number[] }) {
    if (await this.beforeLeave())
      await this.model.load({ resId: resIds[offset], mode: this.modelParams.config.mode });
  }

  getStaticActionMenuItems(): Record<string, ActionMenuItem> {
    const { root } = this.model;
    const allowed = this.archInfo.activeActions;
    const canArchive = this.canEdit && root.fields.active && !root.fields.active.readonly;
    const archive = () => this.dialogService.add(ConfirmationDialog, this.archiveDialogProps);
    const ifSaved = (isAllowed: unknown) => () => isAllowed && !root.isNew;
    return staticMenuItems({
      archive: [ifSaved(canArchive && root.isActive), archive],
      unarchive: [ifSaved(canArchive && !root.isActive), () => this.andNotify(root.unarchive())],
      duplicate: [ifSaved(allowed.duplicate), () => this.duplicateRecord()],
      delete: [ifSaved(allowed.delete), () => this.deleteRecord()],
    });
  }

  get actionMenuItems() {
    return mergeActionMenuItems(this.getStaticActionMenuItems(), this.props.info.actionMenus);
  }

  get archiveDialogProps() {
    return archivingProps(1, () => this.andNotify(this.model.root.archive()));
  }

  get deleteConfirmationDialogProps() {
    return deletionProps(1, async () => {
      await this.model.root.delete();
      if (this.model.root.resId) this.model.notify();
      else await this.env.config.historyBack();
    });
  }

  private async andNotify(change: Promise<unknown>) {
    await change;
    this.model.notify();
  }

  async shouldExecuteAction(item: ActionMenuItem): Promise<boolean> {
    const { root } = this.model;
    if (item.key === "delete") return true;
    const needsSaving = root.isNew || (await root.isDirty());
    return needsSaving ? this.save() : true;
  }

  duplicateRecord() {
    return this.andNotify(this.model.root.duplicate());
  }

  deleteRecord() {
    this.dialogService.add(ConfirmationDialog, this.deleteConfirmationDialogProps);
  }

  async beforeExecuteActionButton({ special }: ClickParams): Promise<boolean> {
    const { root } = this.model;
    if (special === "cancel") {
      this.model.inputs.drop(root);
      await this.props.onDiscard?.(root);
      return true;
    }
    return special === "save" ? this.save() : root.save();
  }

  async afterExecuteActionButton(_params: ClickParams): Promise<void> {}

  async create() {
    if (await this.beforeLeave())
      await executeButtonCallback(this.rootRef.el, () => this.model.load({ resId: false }));
  }

  async save(params: SaveOptions = {}): Promise<boolean> {
    const { root } = this.model;
    const isSaved = await (this.props.saveRecord?.(root, params) ?? root.save(params));
    if (isSaved) await this.props.onSave?.(root, params);
    return isSaved;
  }

  saveButtonClicked(params: SaveOptions = {}): Promise<boolean> {
    const save = () => executeButtonCallback(this.rootRef.el, () => this.save(params));
    return "saveAndNew" in params ? withTypeAhead(this.env, save) : save();
  }

  async discard() {
    const { root } = this.model;
    this.model.inputs.drop(root);
    if (this.props.discardRecord) return this.props.discardRecord(root);
    await root.discard();
    await this.props.onDiscard?.(root);
    if ((root.isNew && !root._hasEdits) || this.env.inDialog) await this.env.config.historyBack();
  }

  get className(): Record<string, boolean> {
    return { [this.props.className ?? ""]: true };
  }
}
