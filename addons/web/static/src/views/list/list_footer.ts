// A list's footer totals the selection if there is one, and else what the page lists: its records or its groups.
import { _t } from "@web/core/l10n/translation";
import type { Values } from "@web/core/utils/props";
import { currenciesIn, TOTAL_KINDS, totalKey, totalOver } from "@web/model/relational_model/domain_totals";
import type { Record } from "@web/model/relational_model/record";
import type { StaticList } from "@web/model/relational_model/static_list";
import type { FieldDefinition, Fields, Total } from "@web/model/types";
import type { FormatOptions } from "../fields/formatters";
import type { FieldFormatter } from "../multi_record/field_text";
import type { RootList } from "../multi_record/multi_record_controller";
import { isNumeric } from "../utils";
import type { Column, FieldColumn } from "./list_arch_parser";

export interface FooterCell {
  text: unknown;
  help: string;
}

/** What a column's footer is to show, if anything. */
export function totalAskedBy(column: Column, fields: Fields): Total | undefined {
  if (column.type !== "field") return undefined;
  const { name, attrs, options, widget } = column;
  const field = fields[name];
  const kind = TOTAL_KINDS.find((one) => attrs[one] !== undefined);
  if (!kind || !isNumeric(field)) return undefined;
  const currencyField = String(options.currency_field ?? field.currency_field ?? "currency_id");
  const isMoney = (field.type === "monetary" || widget === "monetary") && currencyField in fields;
  return isMoney ? { name, kind, currencyField } : { name, kind };
}

/** Grouped by a many2many, the same record can be ticked twice. */
const onceEach = (records: Record[]): Record[] => [
  ...new Map(records.map((record) => [record.resId || record.id, record])).values(),
];

/** The total, and the currencies that went into it. Undefined while the server works it out. */
function figureOf(
  list: RootList | StaticList,
  total: Total,
): { value?: number; currencies: unknown[] } | undefined {
  const { currencyField = "" } = total;
  const isRoot = "selection" in list;
  const ticked = isRoot ? onceEach(list.selection) : [];
  const overlaps = "groups" in list && list.groupsOverlap && !ticked.length && total.kind === "sum";
  if (isRoot && (list.isDomainSelected || overlaps)) {
    const { values, currencies } = list.domainTotals ?? {};
    return values && { value: values[totalKey(total)], currencies: currencies?.[currencyField] ?? [] };
  }
  const records: Values[] = (ticked.length ? ticked : list.records).map(({ data }) => data);
  // As in Odoo, the average under groups is that of the groups' own figures, whatever their sizes.
  const rows = "groups" in list && !ticked.length ? list.groups.map(({ aggregates }) => aggregates) : records;
  return {
    value: totalOver(rows, total),
    currencies: currencyField ? currenciesIn(records, currencyField) : [],
  };
}

/** As in Odoo, an average has two decimals even where its field has fewer. */
function averageOptions(field: FieldDefinition): FormatOptions {
  const digits = field.digits && field.digits[1] < 2 ? undefined : field.digits;
  return { field: { ...field, digits }, roundsInBinary: true };
}

export function footerCell(
  list: RootList | StaticList,
  column: FieldColumn,
  total: Total,
  format: FieldFormatter,
): FooterCell | undefined {
  const help = column.attrs[total.kind]!;
  const figure = figureOf(list, total);
  if (!figure) return { text: "…", help };
  const { value, currencies } = figure;
  if (value === undefined) return undefined;
  if (currencies.length > 1) return { text: "—", help: _t("Amounts in different currencies have no total.") };
  const data = total.currencyField ? { [total.currencyField]: currencies[0] } : undefined;
  return {
    text: format(value, data, total.kind === "avg" ? averageOptions(list.fields[total.name]) : undefined),
    help,
  };
}

/** The footer's cells, by column. */
export function footerCells(
  list: RootList | StaticList,
  columns: Column[],
  formatterOf: (column: FieldColumn) => FieldFormatter,
): { [columnId: string]: FooterCell } {
  const cells: { [columnId: string]: FooterCell } = {};
  for (const column of columns.filter((column) => column.type === "field")) {
    const total = totalAskedBy(column, list.fields);
    const cell = total && footerCell(list, column, total, formatterOf(column));
    if (cell) cells[column.id] = cell;
  }
  return cells;
}
