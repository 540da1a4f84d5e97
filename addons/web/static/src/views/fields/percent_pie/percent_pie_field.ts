import { fieldRegistry } from "../field";
import { BaseField } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { formatPercentage } from "../formatters";

export class PercentPieField extends BaseField<number> {
  static template = "web.PercentPieField";

  get formattedValue(): string {
    return formatPercentage(this.fieldValue / 100);
  }
}

export const percentPieField: FieldDescriptor = {
  component: PercentPieField,
  supportedTypes: ["float", "integer"],
  isEmpty: () => false,
  extractProps: ({ string }) => ({ string }),
};

fieldRegistry.add("percentpie", percentPieField);
