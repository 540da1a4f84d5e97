import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { optional, type Values } from "@web/core/utils/props";
import { exprToBoolean } from "@web/core/utils/strings";
import { createByName } from "@web/model/relational_model/create_by_name";
import { getFieldDomain } from "@web/model/relational_model/utils";
import type { Many2OneValue } from "@web/model/types";
import type { Services } from "@web/services";
import { fieldRegistry } from "../field";
import { BaseField, baseFieldProps } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { useOpenMany2XRecord } from "../relational_hooks";
import { extractRelationProps, Many2XAutocomplete, relationProps, type Chosen } from "../relational_utils";

const props = {
  ...baseFieldProps,
  ...relationProps,
  canOpen: optional(Boolean),
  canWrite: optional(Boolean),
  relation: optional(String),
};

export function m2oTupleFromData(data: {
  id: number;
  display_name?: string;
  name?: string | [number, string];
}): [number, string?] {
  return [data.id, data.display_name ?? (Array.isArray(data.name) ? data.name[1] : data.name)];
}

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
  declare openMany2X: ReturnType<typeof useOpenMany2XRecord>;
  /** This is a property and not a method, because addons replace it on the instance. */
  declare update: (records: Chosen[] | false) => unknown;

  setup() {
    this.orm = useService("orm");
    this.action = useService("action");
    this.update = (records) => this.updateRecord(records && m2oTupleFromData(records[0]));
    this.openMany2X = useOpenMany2XRecord({
      resModel: this.props.relation ?? this.fieldDefinition.relation!,
      fieldString: this.string,
      activeActions: { write: this.props.canWrite },
      onRecordSaved: ({ resId }) => this.props.readonly || this.updateRecord([resId as number]),
    });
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
      id,
      placeholder,
      nameCreateField,
      value: this.displayName,
      resModel: this.relation,
      fieldString: this.string,
      context: this.context,
      activeActions: { create: canCreate, createEdit: canCreateEdit, write: canWrite },
      getDomain: () => this.getDomain(),
      update: (records: Chosen[] | false) => this.update(records),
      quickCreate: canQuickCreate ? (name: string) => this.quickCreate(name) : null,
    };
  }

  getDomain(): unknown[] {
    return getFieldDomain(this.props.record, this.props.name, this.props.domain);
  }

  /** If the value has no name yet, the record looks the name up. */
  updateRecord(value: [number, string?] | false) {
    return this.writeValue(value);
  }

  quickCreate(name: string) {
    const creation = createByName(this.env, this.relation, name, this.context);
    return this.afterLookup(creation, (value) => this.updateRecord(value));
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
    return this.openMany2X({ resId, forceModel: this.relation, context: this.context });
  }

  /** A read-only value is shown as a link, and this handles a click on it. */
  onClick() {
    return this.onExternalBtnClick();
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

  extractProps: (info, dynamic) => ({
    ...extractRelationProps(info, dynamic),
    canOpen: !info.options.no_open && info.viewType !== "kanban",
    canWrite: exprToBoolean(info.attrs.can_write, true),
  }),
} satisfies FieldDescriptor;

for (const name of ["many2one", "many2one_barcode", "res_partner_many2one"])
  fieldRegistry.add(name, many2OneField);
