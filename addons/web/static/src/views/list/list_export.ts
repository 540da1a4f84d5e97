import { evaluateBooleanExpr } from "@web/core/py_js/py";
import { downloadCsv } from "@web/core/utils/csv";
import type { FieldDefinition } from "@web/model/types";
import { orderByToString } from "@web/search/utils/order_by";
import type { RootList } from "../multi_record/multi_record_controller";
import { isX2Many } from "../utils";
import type { ListArch } from "./list_arch_parser";
import { OptionalColumns } from "./list_columns";

type Named = { display_name: string };

function cellOf(field: FieldDefinition, value: unknown): string | number | boolean {
  if (isX2Many(field)) return (value as Named[]).map((record) => record.display_name).join(", ");
  if (value === false) return field.type === "boolean" ? false : "";
  if (field.selection) return field.selection.find(([key]) => key === value)?.[1] ?? "";
  return typeof value === "object"
    ? ((value as Named).display_name ?? JSON.stringify(value))
    : (value as string | number | boolean);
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
  const isPicked = list.selection.length > 0 && !list.isDomainSelected;
  const domain = isPicked ? [["id", "in", await list.getResIds(true)]] : list.domain;
  const kwargs = {
    specification,
    order: orderByToString(list.orderBy),
    context: isPicked ? { ...context, active_test: false } : context,
  };
  const { records } = await model.orm.webSearchRead(resModel, domain, kwargs);
  const rows = records.map((record) => columns.map(({ name }) => cellOf(fields[name], record[name])));
  downloadCsv(`${resModel}.csv`, [columns.map(({ label }) => label), ...rows]);
}
