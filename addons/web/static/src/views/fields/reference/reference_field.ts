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
    const resModel = this.relation;
    const write = (displayName: unknown) => this.writeValue({ resModel, resId, displayName });
    if (name !== undefined) return write(name);
    const reading = this.env.services.orm.read(resModel, [resId], ["display_name"]);
    return this.afterLookup(reading, ([row]) => write(row.display_name));
  }
}

export const referenceField = { ...many2OneField, component: ReferenceField, supportedTypes: ["reference"] };

fieldRegistry.add("reference", referenceField);
