import { xml } from "@odoo/owl";
import { fieldRegistry } from "@web/views/fields/field";
import { BaseField } from "@web/views/fields/field_base";
import type { FieldDescriptor } from "@web/views/fields/field_types";

const COLORS: Record<string, string> = {
  overdue: "text-danger",
  today: "text-warning",
  planned: "text-success",
};

/** Tells how urgent a record's next activity is. Activities are not planned from here. */
export class ActivityField extends BaseField {
  static template = xml`
    <span class="o-mail-ActivityButton">
      <i class="fa fa-clock-o" t-att-class="color" aria-hidden="true"/>
      <span t-if="props.record.data.activity_summary" class="ms-1" t-esc="props.record.data.activity_summary"/>
    </span>`;

  get color(): string {
    return COLORS[String(this.props.record.data.activity_state)] ?? "text-muted";
  }
}

export const activityField: FieldDescriptor = {
  component: ActivityField,
  supportedTypes: ["one2many"],
  fieldDependencies: [
    { name: "activity_state", type: "selection" },
    { name: "activity_summary", type: "char" },
  ],
};

fieldRegistry.add("kanban_activity", activityField).add("list_activity", activityField);
