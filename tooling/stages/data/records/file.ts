import path from "node:path";
import type { DataOperation } from "../../../../server-mock/data";
import type { Addon, Listed, Project } from "../../../base/project/addon";
import { manifestLocation } from "../../addons/manifest";
import { diagnose, type Report } from "../../../base/diagnostics/diagnose";
import { readText } from "../../../base/files/read_text";
import { isFile } from "../../../base/files/sources";
import { isInside } from "../../../paths";
import { readCsv } from "./csv";
import { XmlDataReader } from "./xml";

export function readDataFile(
  project: Project,
  addon: Addon,
  listed: Listed,
  report: Report,
): DataOperation[] {
  const found = path.join(addon.directory, listed.value);
  const file = path.posix.join(addon.name, listed.value);
  const extension = path.extname(found).toLowerCase();
  const location = manifestLocation(addon.name, listed);
  if (!isFile(found) || !isInside(addon.directory, found)) {
    report(diagnose("data_file_missing", location, file));
    return [];
  }
  if (extension !== ".csv" && extension !== ".xml") {
    report(diagnose("data_skipped", location, listed.value));
    return [];
  }
  const text = readText(found, file, report) ?? "";
  if (extension === ".csv") return readCsv(text, addon.name, file, report);
  return new XmlDataReader(project, addon, text, report).read(file);
}
