import { DateTime } from "luxon";
import { guardFetch } from "../orm/query/guard";
import { choicesOf } from "../orm/query/values";
import type { Records } from "../orm/recordset/records";
import { xmlIdOf } from "../orm/storage/xml_ids";

function externalId(record: Records): string {
  return (
    xmlIdOf(record.env.db, record._name, record.id) ??
    `__export__.${record._name.replaceAll(".", "_")}_${record.id}`
  );
}

function inUserZone({ env }: Records, utc: string): string {
  return DateTime.fromSQL(utc, { zone: "utc", locale: "en-US" })
    .setZone(env.timeZone)
    .toFormat("yyyy-MM-dd HH:mm:ss");
}

/** The rest of a path that goes through a relation. One that ends there means the record's name. */
const pathInside = ([, ...rest]: string[]): string[] => (rest.length ? rest : ["display_name"]);

/** One row for the record, and one more for each further line of the x2manys that `paths` go through. */
export function exportRows(record: Records, paths: (string[] | undefined)[]): unknown[][] {
  const rows: unknown[][] = [paths.map(() => "")];
  const done = new Set<string>();
  paths.forEach((path, column) => {
    if (!path) return;
    const [name] = path;
    const field = name === ".id" || name === "id" ? undefined : record._model.field(name);
    if (field) guardFetch(record, field);
    if (!field) rows[0][column] = name === "id" ? externalId(record) : String(record.id);
    else if (!field.comodel) {
      const stored = record.get(name);
      const value = field.type === "datetime" && stored ? inUserZone(record, String(stored)) : stored;
      const label =
        field.type === "selection" ? choicesOf(record.env, field).find(([key]) => key === value)?.[1] : value;
      rows[0][column] = field.type === "boolean" || label === 0 ? label : label || "";
    } else if (!done.has(name)) {
      done.add(name);
      const inner = paths.map((other) => {
        return other?.[0] === name ? pathInside(other) : undefined;
      });
      const lines = record.get<Records>(name).map((line) => exportRows(line, inner));
      lines.flat().forEach((line, index) => {
        rows[index] ??= paths.map(() => "");
        line.forEach((cell, at) => inner[at] && (rows[index][at] = cell));
      });
    }
  });
  return rows;
}
