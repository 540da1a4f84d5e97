import { CsvError, parse, type Info } from "csv-parse/sync";
import type { DataOperation } from "../../../../server-mock/data";
import { diagnose, type Report } from "../../../base/diagnostics/diagnose";
import { recordsOf, type CsvRow } from "./csv_records";

/** A file named after its model, with field names in its first row. */
export function readCsv(source: string, addon: string, file: string, report: Report): DataOperation[] {
  const model = file.replace(/^.*\/|(-.*)?\.csv$/gi, "");
  // Excel may write a first line such as `sep=;`. It is blanked, so that the lines keep their numbers.
  const text = source.replace(/^sep=.\n/i, "\n");
  const firstLine = /^.*\w.*$/m.exec(text)?.[0] ?? "";
  // The delimiter is the one that splits the header into the most cells.
  const [delimiter] = [",", ";", "\t", "|"].sort(
    (a, b) => firstLine.split(b).length - firstLine.split(a).length,
  );
  const rows: { cells: string[]; line: number }[] = [];
  const keep = (cells: string[], { lines }: Info) => {
    // `lines` is the line where the row ends, and a quoted cell may span several.
    if (cells.some((cell) => cell.trim()))
      rows.push({ cells, line: lines - cells.join("").split("\n").length + 1 });
    return null;
  };
  try {
    parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: firstLine.includes(`${delimiter} `),
      on_record: keep,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    report(diagnose("csv_syntax", { file, line: (rows.at(-1)?.line ?? 0) + 1, column: 1 }, error.message));
  }
  const headers =
    rows
      .shift()
      ?.cells.map((header) => header.trim().replace(/^[^a-z]+$/, (shouted) => shouted.toLowerCase())) ?? [];
  const width = headers.findLastIndex(Boolean) + 1;
  const fitting = rows.flatMap(({ cells, line }): CsvRow[] => {
    const location = { file, line, column: 1 };
    if (!cells.slice(width).some((cell) => cell.trim())) return [{ cells, location }];
    const cause = `This row has ${cells.length} cells, and the first row has ${width}`;
    report(diagnose("csv_syntax", location, cause));
    return [];
  });
  // `country_id:id` and `country_id.id` are other spellings of `country_id/id` and `country_id/.id`.
  const pathOf = (header: string): string[] => header.replace(/(?<=\w)\.id$/, "/.id").split(/[:/]/);
  const columns = headers.flatMap((header, index) => (header ? { path: pathOf(header), index } : []));
  return recordsOf(fitting, columns, addon, model);
}
