import { useState, xml } from "@odoo/owl";
import type { Many2OneValue, ReferenceValue } from "@web/model/types";
import { fieldRegistry } from "../field";
import { Many2OneField, many2OneField } from "../many2one/many2one_field";

/** A many2one whose model is chosen first. */
export class ReferenceField extends Many2OneField {
  static template = xml`
    <div class="o_row">
      <select t-if="!props.readonly" class="o_input" t-att-aria-label="ariaLabel" t-on-change="(ev) => this.chooseModel(ev.target.value)">
        <option/>
        <option t-foreach="fieldDefinition.selection or []" t-as="model" t-key="model[0]" t-att-value="model[0]" t-att-selected="model[0] === relation" t-esc="model[1]"/>
      </select>
      <t t-if="relation" t-call="web.Many2OneField"/>
    </div>`;

  private chosen = useState({ model: "" });

  private get reference(): ReferenceValue | undefined {
    return (this.fieldValue || undefined) as ReferenceValue | undefined;
  }

  get relation(): string {
    return this.reference?.resModel ?? this.chosen.model;
  }

  get value(): Many2OneValue {
    return this.reference ? [this.reference.resId, this.reference.displayName ?? ""] : false;
  }

  chooseModel(model: string) {
    this.chosen.model = model;
    return this.writeValue(false);
  }

  async updateRecord(value: [number, string?] | false) {
    if (!value) return this.chooseModel(this.relation);
    const [resId, name] = value;
    const displayName =
      name ?? (await this.orm.read(this.relation, [resId], ["display_name"]))[0].display_name;
    return this.writeValue({ resModel: this.relation, resId, displayName });
  }
}

export const referenceField = { ...many2OneField, component: ReferenceField, supportedTypes: ["reference"] };

fieldRegistry.add("reference", referenceField);
