import { downloadFile } from "../network/download";

export type Cell = string | number | boolean | null | undefined;

/** A spreadsheet runs a text that starts like a formula, unless an apostrophe comes first. */
function formatCell(cell: Cell): string {
  if (typeof cell === "number") return String(cell);
  const text = String(cell ?? "").replace(/^(?=[\t\r]|\s*[=+\-@])/, "'");
  return `"${text.replaceAll('"', '""')}"`;
}

export const toCsv = (rows: Cell[][]): string =>
  rows.map((row) => `${row.map(formatCell).join()}\r\n`).join("");

/** The byte-order mark tells Excel that the text is UTF-8. */
export function downloadCsv(filename: string, rows: Cell[][]): void {
  downloadFile(`\uFEFF${toCsv(rows)}`, filename, "text/csv");
}
