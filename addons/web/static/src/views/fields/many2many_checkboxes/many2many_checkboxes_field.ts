import { onWillStart, xml } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { useService } from "@web/core/utils/hooks";
import { optional } from "@web/core/utils/props";
import type { StaticList } from "@web/model/relational_model/static_list";
import { BaseField, baseFieldProps } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";

const props = { ...baseFieldProps, domain: optional<() => unknown[]>(Function) };

export class Many2ManyCheckboxesField extends BaseField<StaticList, typeof props> {
  static template = xml`
    <div t-foreach="items" t-as="item" t-key="item[0]">
      <CheckBox value="fieldValue.currentIds.includes(item[0])" disabled="props.readonly" onChange="(checked) => this.onChange(item[0], checked)"><t t-esc="item[1]"/></CheckBox>
    </div>`;
  static components = { CheckBox };
  static props = props;
  items: [number, string][] = [];

  setup() {
    const orm = useService("orm");
    onWillStart(async () => {
      this.items = await orm.call(this.fieldDefinition.relation!, "name_search", [
        "",
        this.props.domain?.() ?? [],
      ]);
    });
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
