import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { decodeText } from "../../../base/files/read_text";
import type { Addon, Project } from "../../../base/project/addon";
import { dataXmlFiles } from "../../../base/project/locate";
import { hasSketchedModels } from "../../../base/project/origin";

/** Every method, controller, hook and test is one. */
const FUNCTION = /^[ \t]*(async[ \t]+)?def[ \t]/m;
/** Of a server action or a scheduled action. */
const CODE_RECORD = /model=["']ir\.(actions\.server|cron)["']/;

function has(file: string, pattern: RegExp): boolean {
  try {
    return pattern.test(decodeText(readFileSync(file)));
  } catch {
    // The stage that reads the file reports it.
    return false;
  }
}

function hasCode(addon: Addon): boolean {
  const ignore = ["static", "migrations", "upgrades", "**/node_modules"];
  return (
    globSync("**/*.py", { cwd: addon.directory, absolute: true, ignore }).some((file) =>
      has(file, FUNCTION),
    ) || dataXmlFiles([addon]).some(({ path }) => has(path, CODE_RECORD))
  );
}

/**
 * The addons whose Python runs, in install order. There are none if they only declare, and then no Python starts.
 * It parses nothing, so that Python can start while the addons are read.
 */
export function addonsToRun(project: Project): Addon[] {
  const addons = project.addons.filter((addon) => !hasSketchedModels(addon));
  return addons.some(hasCode) ? addons : [];
}
