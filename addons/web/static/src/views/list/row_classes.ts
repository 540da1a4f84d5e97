// These run for every row and cell of a long list, so they join strings and build no arrays.
import type { Record } from "@web/model/relational_model/record";
import type { FieldColumn, ListArch } from "./list_arch_parser";
import type { ColumnPlan } from "./list_columns";

export function rowClassOf(
  record: Record,
  decorations: ListArch["decorations"],
  isDraggable: boolean,
): string {
  let classes = isDraggable ? "o_row_draggable" : "";
  for (const decoration of decorations)
    if (record.evaluate(decoration.condition)) classes += ` ${decoration.class}`;
  if (record.selected) classes += " o_data_row_selected";
  return record.isInEdition ? `${classes} o_selected_row` : classes;
}

export function cellClassOf(record: Record, column: FieldColumn, plan: ColumnPlan): string {
  let classes = plan.className;
  if (column.readonly && record.evaluate(column.readonly)) classes += " o_readonly_modifier";
  if (column.required && record.evaluate(column.required)) classes += " o_required_modifier";
  if (record.isInEdition && record.isFieldInvalid(column.name)) classes += " o_invalid_cell";
  for (const [className, condition] of plan.decorations)
    if (record.evaluate(condition)) classes += ` ${className}`;
  return classes;
}
