import { CheckBox } from "@web/core/checkbox/checkbox";
import { optional } from "@web/core/utils/props";
import type { StaticList } from "@web/model/relational_model/static_list";
import { fieldRegistry } from "../field";
import { BaseField, baseFieldProps } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { useRelatedChoices, type Choice } from "../selection/selection_field";

const props = { ...baseFieldProps, domain: optional<() => unknown[]>(Function) };

export class Many2ManyCheckboxesField extends BaseField<StaticList, typeof props> {
  static template = "web.Many2ManyCheckboxesField";
  static components = { CheckBox };
  static props = props;
  declare specialData: { data: Choice[] };

  setup() {
    this.specialData = useRelatedChoices();
  }

  get items(): Choice[] {
    return this.specialData.data;
  }

  onChange(resId: number, checked: boolean) {
    return this.fieldValue.addAndRemove(checked ? { add: [resId] } : { remove: [resId] });
  }
}

export const many2ManyCheckboxesField = {
  component: Many2ManyCheckboxesField,
  supportedTypes: ["many2many"],
  isEmpty: () => false,
  extractProps: (_info, { domain }) => ({ domain }),
} satisfies FieldDescriptor;

fieldRegistry.add("many2many_checkboxes", many2ManyCheckboxesField);
