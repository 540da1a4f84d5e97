import { makeContext } from "@web/core/context";
import { Domain, type DomainRepr } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import { Pager, type PagerProps } from "@web/core/pager/pager";
import { useOwnedDialogs } from "@web/core/utils/hooks";
import { optional, type Values } from "@web/core/utils/props";
import { parseXML } from "@web/core/utils/xml";
import type { StaticList } from "@web/model/relational_model/static_list";
import { extractFieldsFromArchInfo } from "@web/model/relational_model/utils";
import type { Fields } from "@web/model/types";
import type { Services } from "@web/services";
import { FormArchParser, type FormArchInfo } from "../../form/form_arch_parser";
import { KanbanRenderer } from "../../kanban/kanban_renderer";
import { ListRenderer } from "../../list/list_renderer";
import type { ActiveActions } from "../../utils";
import { FormViewDialog } from "../../view_dialogs/form_view_dialog";
import { SelectCreateDialog } from "../../view_dialogs/select_create_dialog";
import { BaseField, baseFieldProps } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor, SubView } from "../field_types";
import { formatX2many } from "../formatters";
import type { RelationalRecord } from "../standard_field_props";
import { X2ManyFieldDialog } from "./x2many_dialog";

const props = {
  ...baseFieldProps,
  views: optional<Record<string, SubView>>(Object),
  viewMode: optional(String),
  widget: optional<string>(),
  string: optional(String),
  addLabel: optional<string>(),
  context: optional<Values>(Object),
  domain: optional<() => unknown[]>(Function),
  /** `create`, `delete`, `link` and `unlink`: each a boolean, or a domain that the record must meet. */
  crudOptions: optional<Record<string, boolean | DomainRepr>>(Object),
};

export class X2ManyField extends BaseField<StaticList, typeof props> {
  static template = "web.X2ManyField";
  static components = { KanbanRenderer, ListRenderer, Pager };
  static props = props;
  declare archInfo: SubView & { activeActions?: ActiveActions; editable?: "top" | "bottom" | false };
  declare isMany2Many: boolean;
  declare addDialog: Services["dialog"]["add"];
  private isAdding = false;

  setup() {
    const { views, viewMode = "", widget } = this.props;
    this.archInfo = views?.[viewMode] as this["archInfo"];
    this.isMany2Many = widget === "many2many" || (this.field.type === "many2many" && widget !== "one2many");
    this.addDialog = useOwnedDialogs();
  }

  get field() {
    return this.fieldDefinition;
  }

  get activeField() {
    return {
      ...this.props.record.activeFields[this.props.name],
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

  get activeActions() {
    const { crudOptions = {}, readonly, record } = this.props;
    const inView = this.archInfo.activeActions;
    const allows = (name: string, byView = true) => {
      const option = crudOptions[name] ?? true;
      return (
        !readonly &&
        byView &&
        (typeof option === "boolean" ? option : new Domain(option).contains(record.evalContext))
      );
    };
    const [create, remove] = [allows("create", inView?.create), allows("delete", inView?.delete)];
    const [link, unlink] = [allows("link", inView?.create), allows("unlink", inView?.delete)];
    return {
      type: this.isMany2Many ? "many2many" : "one2many",
      edit: allows("write", inView?.edit),
      create,
      delete: remove,
      ...(this.isMany2Many && { link, unlink }),
      onDelete: (this.isMany2Many ? unlink : remove)
        ? (line: RelationalRecord) => this.removeRecord(line)
        : undefined,
    };
  }

  get canAdd(): boolean {
    const { link, create } = this.activeActions;
    return link ?? create;
  }

  get pagerProps(): PagerProps {
    const { list } = this;
    const onUpdate: PagerProps["onUpdate"] = async (page) => (await list.leaveEditMode()) && list.load(page);
    return { offset: list.offset, limit: list.limit, total: list.count, withAccessKey: false, onUpdate };
  }

  get rendererProps(): Values {
    const { archInfo, list, activeActions } = this;
    const { readonly, viewMode, name, record } = this.props;
    const shared = {
      archInfo,
      list,
      readonly,
      openRecord: (line: RelationalRecord) => this.openRecord(line),
    };
    if (viewMode === "kanban") return { ...shared, deleteRecord: activeActions.onDelete };
    const editable = activeActions.edit && archInfo.editable;
    return {
      ...{ ...shared, activeActions, editable },
      onAdd: (params: { context?: string } = {}) => this.onAdd({ editable, ...params }),
      nestedKeyOptionalFieldsData: { field: name, model: record.resModel, viewMode: "form" },
    };
  }

  removeRecord(line: RelationalRecord) {
    return this.isMany2Many ? this.list.forget(line) : this.list.delete(line);
  }

  async onAdd({
    context,
    editable,
  }: { context?: Values | string; editable?: "top" | "bottom" | false } = {}) {
    if (this.isAdding) return;
    this.isAdding = true;
    try {
      if (!(await this.list.leaveEditMode())) return;
      if (this.isMany2Many) this.selectRecords(context);
      else if (editable) await this.list.addNewRecord({ context, position: editable });
      else await this.openLine(undefined, context);
    } finally {
      this.isAdding = false;
    }
  }

  private selectRecords(extraContext?: Values | string) {
    const { domain, context, record, string } = this.props;
    this.addDialog(SelectCreateDialog, {
      title: _t("Add: %s", string),
      resModel: this.list.resModel,
      context: makeContext([context, extraContext], record.evalContext),
      domain: Domain.and([domain?.() ?? [], [["id", "not in", this.list.resIds]]]).toList(),
      noCreate: !this.activeActions.create,
      onSelected: (add: number[]) => this.list.addAndRemove({ add }),
    });
  }

  async openRecord(line: RelationalRecord) {
    if (!this.isMany2Many || this.props.views?.form || !line.resId) return this.openLine(line);
    const { context, string, readonly } = this.props;
    const { onDelete } = this.activeActions;
    this.addDialog(FormViewDialog, {
      ...{ context, readonly, resModel: line.resModel, resId: line.resId },
      title: _t("Open: %s", string),
      onRecordSaved: () => line.load(),
      removeRecord: onDelete && (() => onDelete(line)),
    });
  }

  switchToForm({ resModel: res_model, resId: res_id }: RelationalRecord) {
    return this.env.services.action.doAction({
      type: "ir.actions.act_window",
      res_model,
      res_id,
      views: [[false, "form"]],
    });
  }

  /** The form written inside the field, or else the model's own. */
  private async loadForm(): Promise<FormArchInfo & { fields: Fields }> {
    const { views, context } = this.props;
    if (views?.form) return views.form as unknown as FormArchInfo & { fields: Fields };
    const { resModel } = this.list;
    const loaded = await this.env.services.view.loadViews({ resModel, views: [[false, "form"]], context });
    return {
      ...new FormArchParser().parse(parseXML(loaded.views.form.arch), loaded.relatedModels, resModel),
      fields: loaded.fields,
    };
  }

  private async openLine(existing?: RelationalRecord, context?: Values | string) {
    const { list, activeActions } = this;
    const archInfo = await this.loadForm();
    const mode = !existing || activeActions.edit ? "edit" : "readonly";
    const record = await list.extendRecord(
      { ...extractFieldsFromArchInfo(archInfo, archInfo.fields), mode, context },
      existing,
    );
    const dialogProps = {
      ...{ archInfo, record },
      title: existing ? _t("Open: %s", this.props.string) : _t("Create %s", this.props.string),
      save: () => list.validateExtendedRecord(record),
      addNew: existing ? undefined : () => this.openLine(undefined, context),
      remove: existing && activeActions.onDelete && (() => this.removeRecord(record)),
    };
    this.addDialog(X2ManyFieldDialog, dialogProps, { onClose: () => list.abandonExtendedRecord(record) });
  }
}

export const x2ManyField = {
  component: X2ManyField,
  displayName: _t("Relational table"),
  supportedTypes: ["one2many", "many2many"],
  useSubView: true,
  isEmpty: () => false,
  extractProps: ({ views, viewMode, widget, string, attrs, options }, { context, domain }) => ({
    ...{ views, viewMode, widget, string, context, domain },
    addLabel: attrs["add-label"],
    crudOptions: options,
  }),
} satisfies FieldDescriptor;

fieldRegistry.add("one2many", x2ManyField).add("many2many", x2ManyField);
