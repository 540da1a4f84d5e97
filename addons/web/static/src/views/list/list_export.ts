import { deserializeDate, deserializeDateTime, formatDate, formatDateTime } from "@web/core/l10n/dates";
import { evaluateBooleanExpr } from "@web/core/py_js/py";
import { downloadCsv, type Cell } from "@web/core/utils/csv";
import { exprToBoolean } from "@web/core/utils/strings";
import type { FieldDefinition } from "@web/model/types";
import { orderByToString } from "@web/search/utils/order_by";
import { formatterFor, numberCell } from "../multi_record/field_text";
import type { RootList } from "../multi_record/multi_record_controller";
import { isNumeric, isX2Many } from "../utils";
import type { FieldColumn, ListArch } from "./list_arch_parser";
import { OptionalColumns } from "./list_columns";

type Named = { display_name: string };

/** How a column's values are written: as on screen, but for plain numbers, which a spreadsheet should add up. */
function writerFor(column: FieldColumn, field: FieldDefinition): (value: unknown) => Cell {
  const format = formatterFor(field, column);
  if (isX2Many(field)) return (value) => (value as Named[]).map((record) => record.display_name).join(", ");
  if (field.type === "boolean") return (value) => Boolean(value);
  if (isNumeric(field))
    return (value) => (value === false ? "" : numberCell(value as number, column, format));
  return (value) => {
    if (value === false) return "";
    if (field.type === "datetime") return formatDateTime(deserializeDateTime(value as string));
    if (field.type === "date") return formatDate(deserializeDate(value as string));
    if (field.selection) return field.selection.find(([key]) => key === value)?.[1] ?? "";
    if (exprToBoolean(column.attrs.password)) return String(format(value));
    return typeof value === "object"
      ? ((value as Named).display_name ?? JSON.stringify(value))
      : String(value);
  };
}

/** Saves the visible columns as CSV: of the ticked records, or of all that the search finds. */
export async function exportList(list: RootList, arch: ListArch): Promise<void> {
  const { resModel, fields, context, model } = list;
  const shown = new OptionalColumns(resModel, arch.columns).read();
  const columns = arch.columns
    .filter((column) => column.type === "field")
    .filter(
      ({ name, optional, isHandle, fieldType }) =>
        (!optional || shown[name]) && !isHandle && fieldType !== "binary",
    )
    .filter((column) => !evaluateBooleanExpr(column.column_invisible, list.evalContext));
  const isNamed = (name: string): boolean =>
    Boolean(fields[name].relation) || fields[name].type === "reference";
  const specification = Object.fromEntries(
    columns.map(({ name }) => [name, isNamed(name) ? { fields: { display_name: {} } } : {}]),
  );
  const isPicked = list.isDomainSelected ? list.isSelectionPinned : list.selection.length > 0;
  const domain = isPicked ? [["id", "in", await list.getResIds(true)]] : list.domain;
  const kwargs = {
    specification,
    order: orderByToString(list.orderBy),
    context: isPicked ? { ...context, active_test: false } : context,
  };
  const { records } = await model.orm.webSearchRead(resModel, domain, kwargs);
  const writers = columns.map((column) => writerFor(column, fields[column.name]));
  const rows = records.map((record) => columns.map(({ name }, index) => writers[index](record[name])));
  downloadCsv(`${resModel}.csv`, [columns.map(({ label }) => label), ...rows]);
}
