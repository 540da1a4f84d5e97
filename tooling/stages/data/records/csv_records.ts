import type { DataField, RecordOperation } from "../../../../server-mock/data";
import { commaList } from "../../../../server-mock/narrow";

export interface CsvRow {
  cells: string[];
  location: DataField["location"];
}

/** A header such as `line_ids/product_id/id` is the path `["line_ids", "product_id", "id"]`. */
export interface Column {
  path: string[];
  index: number;
}

const isReference = ({ path }: Column): boolean =>
  path.length === 2 && (path[1] === "id" || path[1] === ".id");
const textAt = ({ cells }: CsvRow, { index }: Column): string => cells[index] ?? "";

function cellOf(column: Column, row: CsvRow): DataField {
  const [name, key] = column.path;
  const { location } = row;
  const text = textAt(row, column);
  if (key === ".id")
    return { name, kind: "eval", source: text.includes(",") ? `[${text}]` : text || "False", location };
  return key === "id"
    ? { name, kind: "ref", ids: commaList(text), location }
    : { name, kind: "cell", text, location };
}

/**
 * The records in some rows. A column that reaches into a one2many, such as `line_ids/name`, describes a
 * line, and a row that fills only such columns adds lines to the record above it. A line has no `model` yet.
 */
export function recordsOf(rows: CsvRow[], columns: Column[], addon: string, model = ""): RecordOperation[] {
  const lineFields = new Set(
    columns.filter((column) => column.path.length > 1 && !isReference(column)).map(({ path }) => path[0]),
  );
  const own = columns.filter(({ path }) => !lineFields.has(path[0]) || path.length === 1);
  const idColumn = own.find(({ path }) => path[0] === "id");
  const spans: CsvRow[][] = [];
  for (const row of rows) {
    const isFilled = (column: Column): boolean => textAt(row, column).trim() !== "";
    if (!columns.some(isFilled)) continue;
    if (own.some(isFilled) || !spans.length) spans.push([]);
    spans[spans.length - 1].push(row);
  }
  return spans.map((span) => {
    const [first] = span;
    const { location } = first;
    const fields = own.filter(({ path }) => path[0] !== "id").map((column) => cellOf(column, first));
    for (const name of lineFields) {
      const inner = columns
        .filter(({ path }) => path[0] === name && path.length > 1)
        .map(({ path, index }) => ({ path: path.slice(1), index }));
      fields.push({ name, kind: "lines", records: recordsOf(span, inner, addon), location });
    }
    const id = (idColumn && textAt(first, idColumn).trim()) || undefined;
    return { type: "record", addon, model, id, fields, location };
  });
}
