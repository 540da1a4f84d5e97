import type { FieldDefinition } from "@web/model/types";
import type { FieldInfo } from "./field_types";

/** The `data-tooltip-info` of `web.FieldTooltip`. In debug mode, it also tells a developer what the field is. */
export function getTooltipInfo({
  resModel,
  field,
  fieldInfo,
}: {
  resModel?: string;
  field: FieldDefinition;
  fieldInfo: FieldInfo;
}): string {
  const { name, type, widget, domain, invisible, readonly, required, help = field.help } = fieldInfo;
  const facts = { field: name, model: resModel, type, widget, domain, invisible, readonly, required };
  const technical = odoo.debug ? Object.entries(facts).filter(([, value]) => value) : [];
  return JSON.stringify({ field: { help }, technical });
}
