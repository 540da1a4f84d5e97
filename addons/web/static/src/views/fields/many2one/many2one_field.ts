import { _t } from "@web/core/l10n/translation";
import { useOwnedDialogs, useService } from "@web/core/utils/hooks";
import { optional, type Values } from "@web/core/utils/props";
import { exprToBoolean } from "@web/core/utils/strings";
import type { Many2OneValue } from "@web/model/types";
import type { Services } from "@web/services";
import { FormViewDialog } from "../../view_dialogs/form_view_dialog";
import { BaseField, baseFieldProps } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { extractRelationProps, Many2XAutocomplete, relationProps, type Chosen } from "../relational_utils";

const props = {
  ...baseFieldProps,
  ...relationProps,
  canOpen: optional(Boolean),
  canWrite: optional(Boolean),
  relation: optional(String),
};

export class Many2OneField extends BaseField<Many2OneValue, typeof props> {
  static template = "web.Many2OneField";
  static components = { Many2XAutocomplete };
  static props = props;
  static defaultProps = {
    canOpen: true,
    canCreate: true,
    canWrite: true,
    canQuickCreate: true,
    canCreateEdit: true,
    context: {},
  };
  declare orm: Services["orm"];
  declare action: Services["action"];
  declare addDialog: Services["dialog"]["add"];

  setup() {
    this.orm = useService("orm");
    this.action = useService("action");
    this.addDialog = useOwnedDialogs();
  }

  get relation(): string {
    return this.props.relation ?? this.fieldDefinition.relation!;
  }

  get value(): Many2OneValue {
    return this.fieldValue;
  }

  get resId(): number | false {
    return this.value && this.value[0];
  }

  get displayName(): string {
    return this.value ? (this.value[1] || _t("Unnamed")).split("\n")[0] : "";
  }

  get string(): string {
    return this.props.string ?? this.fieldDefinition.string ?? "";
  }

  get context(): Values {
    return this.props.context ?? {};
  }

  get hasExternalButton(): boolean {
    return Boolean(this.props.canOpen && this.value);
  }

  get Many2XAutocompleteProps(): Values {
    const { id, placeholder, nameCreateField, canCreate, canCreateEdit, canQuickCreate, canWrite } =
      this.props;
    return {
      ...{ id, placeholder, nameCreateField },
      value: this.displayName,
      resModel: this.relation,
      fieldString: this.string,
      context: this.context,
      activeActions: { create: canCreate, createEdit: canCreateEdit, write: canWrite },
      getDomain: () => this.getDomain(),
      update: (records: Chosen[] | false) =>
        this.updateRecord(records && [records[0].id, records[0].display_name]),
      quickCreate: canQuickCreate ? (name: string) => this.quickCreate(name) : null,
    };
  }

  getDomain(): unknown[] {
    const { domain = [] } = this.props;
    return typeof domain === "function" ? domain() : domain;
  }

  /** Without a name, the record looks it up. */
  updateRecord(value: [number, string?] | false) {
    return this.writeValue(value);
  }

  async quickCreate(name: string) {
    return this.updateRecord(
      await this.orm.call(this.relation, "name_create", [name], { context: this.context }),
    );
  }

  openAction() {
    const { relation: res_model, resId: res_id, context } = this;
    return this.action.doAction({
      type: "ir.actions.act_window",
      res_model,
      res_id,
      views: [[false, "form"]],
      context,
    });
  }

  openDialog(resId: number) {
    this.addDialog(FormViewDialog, {
      ...{ resId, resModel: this.relation, context: this.context },
      title: _t("Open: %s", this.string),
      readonly: !this.props.canWrite,
      onRecordSaved: () => this.props.readonly || this.updateRecord([resId]),
    });
  }

  /** From a dialog, leaving for the record's page would lose the dialog. */
  onExternalBtnClick() {
    return this.env.inDialog ? this.openDialog(this.resId as number) : this.openAction();
  }
}

export const many2OneField = {
  component: Many2OneField,
  displayName: _t("Many2one"),
  supportedTypes: ["many2one"],
  supportedOptions: [],
  extractProps: (info, dynamic) => ({
    ...extractRelationProps(info, dynamic),
    canOpen: !info.options.no_open && info.viewType !== "kanban",
    canWrite: exprToBoolean(info.attrs.can_write, true),
  }),
} satisfies FieldDescriptor;

for (const name of ["many2one", "many2one_barcode", "res_partner_many2one"])
  fieldRegistry.add(name, many2OneField);
