import { optional, required } from "@web/core/utils/props";
import type { Record as RelationalRecord } from "@web/model/relational_model/record";

export type { RelationalRecord };

export const standardFieldProps = {
  id: optional(String),
  name: required(String),
  readonly: optional(Boolean),
  record: required<RelationalRecord>(Object),
};
