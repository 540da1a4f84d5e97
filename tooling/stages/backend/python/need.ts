import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { decodeText } from "../../../base/files/read_text";
import type { Addon, Project } from "../../../base/project/addon";
import { dataXmlFiles } from "../../../base/project/locate";
import { hasSketchedModels } from "../../../base/project/origin";

/** Every method, controller, hook and test is one. A model's query needs Python too. */
const FUNCTION = /^[ \t]*((async[ \t]+)?def[ \t]|_table_query\b)/m;
/** Of a server action or a scheduled action. */
const CODE_RECORD = /model=["']ir\.(actions\.server|cron)["']/;

/** Settings have an `execute()` too, which takes no statement. */
const SQL =
  /\.execute(many|_query|_query_dict)?\(\s*[^\s)]|\.copy_(from|expert)\(|\bexecute_(values|batch)\(|\b(_table_query|_order_to_sql|add_where|add_join)\b|\b_auto\s*=\s*False|\bSQL\(|\btools\.sql\b|\bsql\.\w+\(|\bsubselect\(|\b(table|column|index)_exists\(|\bcreate_(unique_)?index\(/;

function has(file: string, pattern: RegExp): boolean {
  try {
    return pattern.test(decodeText(readFileSync(file)));
  } catch {
    // The stage that reads the file reports it.
    return false;
  }
}

function pythonFiles({ directory }: Addon, ...skipped: string[]): string[] {
  const ignore = ["static", "migrations", "upgrades", "**/node_modules", ...skipped];
  return globSync("**/*.py", { cwd: directory, absolute: true, ignore });
}

const hasCode = (addon: Addon): boolean =>
  pythonFiles(addon).some((file) => has(file, FUNCTION)) ||
  dataXmlFiles([addon]).some(({ path }) => has(path, CODE_RECORD));

/** Whether PostgreSQL has to start. It cannot once a statement is waiting, so this goes by the look of the source. */
export function needsSql(addons: Addon[], { withTests }: { withTests: boolean }): boolean {
  const sources = addons.flatMap((addon) => (withTests ? pythonFiles(addon) : pythonFiles(addon, "tests")));
  return [...sources, ...dataXmlFiles(addons).map(({ path }) => path)].some((file) => has(file, SQL));
}

/**
 * The addons whose Python runs, in install order. There are none if they only declare, and then no Python starts.
 * It parses nothing, so that Python can start while the addons are read.
 */
export function addonsToRun(project: Project): Addon[] {
  const addons = project.addons.filter((addon) => !hasSketchedModels(addon));
  return addons.some(hasCode) ? addons : [];
}
