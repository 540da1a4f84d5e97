import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isFolder } from "../../../base/files/sources";

const DEFAULT_FOLDER = ".tyto";
const FILE_NAME = "records.jsonl";

/** The file that `--keep` means: the one given, one in the folder given, or with `true` the project's own. */
export function keepFileFor(given: string | true): string {
  if (given !== true) return isFolder(given) || /[\\/]$/.test(given) ? path.join(given, FILE_NAME) : given;
  try {
    mkdirSync(DEFAULT_FOLDER);
    writeFileSync(path.join(DEFAULT_FOLDER, ".gitignore"), "*\n");
  } catch {
    // Either the folder is there already, or opening the file will say what is wrong.
  }
  return path.join(DEFAULT_FOLDER, FILE_NAME);
}
