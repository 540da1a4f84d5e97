import { makeContext } from "@web/core/context";
import { Domain } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import { Pager, type PagerProps } from "@web/core/pager/pager";
import { useOwnedDialogs, useService } from "@web/core/utils/hooks";
import { optional, type Values } from "@web/core/utils/props";
import type { StaticList } from "@web/model/relational_model/static_list";
import type { Services } from "@web/services";
import { KanbanRenderer } from "../../kanban/kanban_renderer";
import { ListRenderer } from "../../list/list_renderer";
import type { ActiveActions } from "../../utils";
import { FormViewDialog } from "../../view_dialogs/form_view_dialog";
import { fieldRegistry } from "../field";
import { BaseField, baseFieldProps } from "../field_base";
import type { FieldDescriptor, SubView } from "../field_types";
import { formatX2many } from "../formatters";
import {
  useActiveActions,
  useSelectCreate,
  type CrudOptions,
  type RelationActions,
} from "../relational_hooks";
import type { RelationalRecord } from "../standard_field_props";
import {
  useAddInlineRecord,
  useOpenX2ManyRecord,
  useX2ManyCrud,
  type AddParams,
  type OpenParams,
} from "./x2many_hooks";

const props = {
  ...baseFieldProps,
  views: optional<Record<string, SubView>>(Object),
  viewMode: optional(String),
  widget: optional<string>(),
  string: optional(String),
  addLabel: optional<string>(),
  context: optional<Values>(Object),
  domain: optional<() => unknown[]>(Function),
  crudOptions: optional<CrudOptions>(Object),
};

export class X2ManyField extends BaseField<StaticList, typeof props> {
  static template = "web.X2ManyField";
  static components = { KanbanRenderer, ListRenderer, Pager };
  static props = props;
  declare archInfo: SubView & { activeActions?: ActiveActions; editable?: "top" | "bottom" | false };
  declare isMany2Many: boolean;
  declare activeActions: RelationActions;
  declare addDialog: Services["dialog"]["add"];
  declare action: Services["action"];
  declare addInLine: (params: AddParams) => Promise<void>;
  declare selectCreate: ReturnType<typeof useSelectCreate>;
  /** Addons replace this with a function that they make with `useOpenX2ManyRecord`. */
  declare _openRecord: (params: OpenParams) => unknown;

  setup() {
    const { views, viewMode = "", widget, crudOptions } = this.props;
    this.archInfo = views?.[viewMode] as this["archInfo"];
    this.isMany2Many = widget === "many2many" || (this.field.type === "many2many" && widget !== "one2many");
    this.addDialog = useOwnedDialogs();
    this.action = useService("action");
    const getList = () => this.list;
    const { saveRecord, updateRecord, removeRecord } = useX2ManyCrud(getList, this.isMany2Many);
    const activeActions = (this.activeActions = useActiveActions({
      fieldType: this.isMany2Many ? "many2many" : "one2many",
      subViewActiveActions: this.archInfo?.activeActions,
      crudOptions: { ...crudOptions, onDelete: removeRecord },
      getEvalParams: ({ record, readonly }: this["props"]) => ({ evalContext: record.evalContext, readonly }),
    }));
    this.addInLine = useAddInlineRecord({ addNew: (line) => this.list.addNewRecord(line) });
    this.selectCreate = useSelectCreate({
      resModel: this.field.relation!,
      activeActions,
      onSelected: saveRecord,
    });
    this._openRecord = useOpenX2ManyRecord({
      activeField: this.activeField,
      activeActions,
      getList,
      saveRecord,
      updateRecord,
    });
  }

  get field() {
    return this.fieldDefinition;
  }

  get activeField() {
    return {
      ...this.props.record.activeFields[this.props.name],
      string: this.props.string,
      views: this.props.views,
      viewMode: this.props.viewMode,
    };
  }

  get list(): StaticList {
    return this.fieldValue;
  }

  get summary(): string {
    return formatX2many(this.list);
  }

  get canAdd(): boolean {
    const { link, create } = this.activeActions;
    return Boolean(link ?? create);
  }

  get pagerProps(): PagerProps {
    const { list } = this;
    const onUpdate: PagerProps["onUpdate"] = async (page) => (await list.leaveEditMode()) && list.load(page);
    return { offset: list.offset, limit: list.limit, total: list.count, withAccessKey: false, onUpdate };
  }

  get rendererProps(): Values {
    const { archInfo, list, activeActions } = this;
    const { readonly, viewMode } = this.props;
    const shared = {
      archInfo,
      list,
      readonly,
      openRecord: (line: RelationalRecord) => this.openRecord(line),
    };
    if (viewMode === "kanban") return { ...shared, deleteRecord: activeActions.onDelete };
    const editable = activeActions.edit && archInfo.editable;
    return {
      ...shared,
      activeActions,
      editable,
      onAdd: (params?: AddParams) => this.onAdd({ editable, ...params }),
      onOpenFormView: (line: RelationalRecord) => this.switchToForm(line),
    };
  }

  async onAdd({ context, editable }: AddParams = {}) {
    if (!(await this.list.leaveEditMode())) return;
    if (!this.isMany2Many)
      return editable ? this.addInLine({ context, editable }) : this._openRecord({ context });
    const { domain, record, string } = this.props;
    this.selectCreate({
      title: _t("Add: %s", string),
      context: makeContext([this.props.context, context], record.evalContext),
      domain: Domain.and([domain?.() ?? [], [["id", "not in", this.list.resIds]]]).toList(),
    });
  }

  async openRecord(line: RelationalRecord) {
    if (!this.isMany2Many || this.props.views?.form || !line.resId) return this._openRecord({ record: line });
    const { context, string, readonly } = this.props;
    const { onDelete } = this.activeActions;
    this.addDialog(FormViewDialog, {
      context,
      readonly,
      resModel: line.resModel,
      resId: line.resId,
      title: _t("Open: %s", string),
      onRecordSaved: () => line.load(),
      removeRecord: onDelete && (() => onDelete(line)),
    });
  }

  /** A new line has a form only once its owner is saved. */
  async switchToForm(line: RelationalRecord) {
    if (!(await this.props.record.save()) || !line.resId) return;
    return this.action.doAction({
      type: "ir.actions.act_window",
      res_model: line.resModel,
      res_id: line.resId,
      views: [[false, "form"]],
    });
  }
}

export const x2ManyField = {
  component: X2ManyField,
  displayName: _t("Relational table"),
  supportedTypes: ["one2many", "many2many"],
  useSubView: true,
  isEmpty: () => false,
  extractProps: ({ views, viewMode, widget, string, attrs, options }, { context, domain }) => ({
    views,
    viewMode,
    widget,
    string,
    context,
    domain,
    addLabel: attrs["add-label"],
    crudOptions: options,
  }),
} satisfies FieldDescriptor;

fieldRegistry.add("one2many", x2ManyField).add("many2many", x2ManyField);
