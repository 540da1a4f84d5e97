import { CsvError, parse, type Info } from "csv-parse/sync";
import type { Location } from "../../../formats/diagnostic";
import type { DataField, DataOperation } from "../../../server-mock/data";
import { commaList } from "../../../server-mock/narrow";
import { diagnose, type Report } from "../../diagnostics/diagnose";

function cellOf(header: string, text: string, location: Location): DataField {
  const [name, key] = header.split(/[:/]/);
  if (key === ".id")
    return { name, kind: "eval", source: text.includes(",") ? `[${text}]` : text || "False", location };
  return key === "id"
    ? { name, kind: "ref", ids: commaList(text), location }
    : { name, kind: "cell", text, location };
}

/** A file named after its model, with field names in its first row. */
export function readCsv(source: string, addon: string, file: string, report: Report): DataOperation[] {
  const model = file.replace(/^.*\/|(-.*)?\.csv$/gi, "");
  const text = source.replace(/^sep=.\n/i, "\n");
  const firstLine = /^.*\w.*$/m.exec(text)?.[0] ?? "";
  const [delimiter] = [",", ";", "\t", "|"].sort(
    (a, b) => firstLine.split(b).length - firstLine.split(a).length,
  );
  const rows: { cells: string[]; line: number }[] = [];
  const keep = (cells: string[], { lines }: Info) => {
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
  return rows.flatMap(({ cells, line }): DataOperation[] => {
    const location = { file, line, column: 1 };
    if (cells.slice(width).some((cell) => cell.trim())) {
      report(
        diagnose(
          "csv_syntax",
          location,
          `This row has ${cells.length} cells, and the first row has ${width}`,
        ),
      );
      return [];
    }
    const fields = headers.flatMap((header, index) =>
      header && header !== "id" ? cellOf(header, cells[index] ?? "", location) : [],
    );
    return [
      {
        type: "record",
        addon,
        model,
        id: cells[headers.indexOf("id")]?.trim() || undefined,
        fields,
        location,
      },
    ];
  });
}
