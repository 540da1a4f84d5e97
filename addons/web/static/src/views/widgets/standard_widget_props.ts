import { optional, required } from "@web/core/utils/props";
import type { RelationalRecord } from "../fields/standard_field_props";

export const standardWidgetProps = {
  readonly: optional(Boolean),
  record: required<RelationalRecord>(Object),
};
