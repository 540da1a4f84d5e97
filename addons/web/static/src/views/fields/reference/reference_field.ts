import { useState } from "@odoo/owl";
import type { Many2OneValue, ReferenceValue } from "@web/model/types";
import { fieldRegistry } from "../field";
import { many2OneField, Many2OneField } from "../many2one/many2one_field";

/** A many2one whose model is chosen first. */
export class ReferenceField extends Many2OneField {
  static template = "web.ReferenceField";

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
