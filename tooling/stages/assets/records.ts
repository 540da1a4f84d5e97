import type { DataField } from "../../../server-mock/data";
import { qualify } from "../../../server-mock/orm/storage/xml_ids";
import type { Addon, AssetEntry, Listed, Project } from "../../base/project/addon";
import { dataAndDemo, fileIn } from "../../base/project/locate";
import { hasSketchedModels } from "../../base/project/origin";
import { readDataFile } from "../data/records/file";
import { textOf } from "../../base/files/sources";

/** A directive that a data file gives as an `ir.asset` record, where a manifest would list it. */
export interface AssetRecord {
  bundle: string;
  entry: AssetEntry;
  addon: Addon;
  /** The data file that the entry's lines and columns are in. */
  file: string;
  /** Whether it applies before the manifests' directives. */
  isEarly: boolean;
}

/** Records with a lower sequence apply before the manifests, and the others after them. */
const DEFAULT_SEQUENCE = 16;

interface Written {
  addon: Addon;
  fields: Map<string, DataField>;
}

/** A field's value as text. An `eval` here is a literal. */
function textIn(field: DataField | undefined): string {
  if (field?.kind === "eval") return field.source.trim().replace(/^(["'])(.*)\1$/, "$2");
  if (field?.kind === "value") return String(field.value);
  return field && "text" in field ? field.text.trim() : "";
}

/** The fields of each record, once later records of the same XML id have changed them. */
function writtenRecords(project: Project): Written[] {
  const records = new Map<unknown, Written>();
  for (const addon of project.addons.filter((addon) => !hasSketchedModels(addon))) {
    for (const listed of dataAndDemo(addon)) {
      // Few data files have such records, and a search of the text spares parsing the others.
      const mayHaveAssets =
        listed.value.includes("ir.asset") || /ir\.asset|<asset\b/.test(textOf(fileIn(addon, listed.value)));
      if (!mayHaveAssets) continue;
      // Installing the data reports its mistakes.
      for (const operation of readDataFile(project, addon, listed, () => {})) {
        if (operation.model !== "ir.asset") continue;
        const key = operation.id ? qualify(addon.name, operation.id) : operation;
        if (operation.type === "function") continue;
        if (operation.type === "delete") {
          records.delete(key);
          continue;
        }
        const record = records.get(key) ?? { addon, fields: new Map() };
        for (const field of operation.fields) record.fields.set(field.name, field);
        records.set(key, record);
      }
    }
  }
  return [...records.values()];
}

function entryOf(directive: string, path: Listed, target: Listed): AssetEntry {
  if (directive === "before" || directive === "after" || directive === "replace")
    return { directive, path, target };
  const isKnown = directive === "prepend" || directive === "remove" || directive === "include";
  return { directive: isKnown ? directive : "append", path };
}

/** The active `ir.asset` records of the addons' data files, in the order that they apply. */
export function assetRecords(project: Project): AssetRecord[] {
  const sequenceOf = ({ fields }: Written): number =>
    Number(textIn(fields.get("sequence")) || DEFAULT_SEQUENCE);
  return writtenRecords(project)
    .sort((a, b) => sequenceOf(a) - sequenceOf(b))
    .flatMap((record) => {
      const text = (name: string): string => textIn(record.fields.get(name));
      const location = record.fields.get("path")?.location;
      if (!location || /^(0|false|off)$/i.test(text("active"))) return [];
      const listed = (name: string): Listed => ({
        line: location.line,
        column: location.column,
        value: text(name),
      });
      return {
        bundle: text("bundle"),
        entry: entryOf(text("directive"), listed("path"), listed("target")),
        addon: record.addon,
        file: location.file,
        isEarly: sequenceOf(record) < DEFAULT_SEQUENCE,
      };
    });
}
