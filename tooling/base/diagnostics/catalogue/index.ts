/**
 * Every diagnostic has an entry under its code, in the file of its subject. The group that holds the entry also says
 * which commands find it: see `commandsThatFind`. "Add a diagnostic" in `docs/contributing.md` gives the steps.
 */
import { scriptEntries, styleEntries, templateEntries } from "./assets";
import { answeringEntries, backendEntries, runningEntries } from "./backend";
import { checkEntries } from "./check";
import { fileEntries } from "./files";
import { manifestEntries } from "./manifests";
import { pageEntries } from "./page";

/** Every diagnostic that Tyto can give. The terminal, the page, the tests and the docs all read it. */
export const catalogue = {
  ...fileEntries,
  ...manifestEntries,
  ...scriptEntries,
  ...templateEntries,
  ...styleEntries,
  ...pageEntries,
  ...backendEntries,
  ...runningEntries,
  ...answeringEntries,
  ...checkEntries,
};

export type Code = keyof typeof catalogue;

export type CommandName = "dev" | "test" | "build" | "check";

/** The commands that look for this mistake. Whatever the shared pipeline finds, all four give. */
export function commandsThatFind(code: Code): CommandName[] {
  if (code in checkEntries) return ["check"];
  if (code in answeringEntries) return ["dev"];
  if (code in pageEntries) return ["dev", "test"];
  // `check` compiles no script, and runs no Python.
  if (code === "bundler_failed" || code in runningEntries) return ["dev", "test", "build"];
  return ["dev", "test", "build", "check"];
}
