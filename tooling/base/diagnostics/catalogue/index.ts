/**
 * To add a diagnostic:
 *
 * 1. Add an entry to the file of its subject in this folder. Its key is its code. `describe` takes the details
 *    that the message needs, and gives the message and a hint.
 * 2. Where a stage meets the mistake, call `report(diagnose("its_code", location, ...details))`, and go on.
 *    Wrap it in `softened` where an absent addon might explain it. In `server-mock`, add the code to `Finding`
 *    in `findings.ts`, and call `notify`.
 * 3. Add `tests/tooling/samples/its_code/`, with an addon called `sample` that makes the mistake, and an
 *    `expected.txt` of lines that the output must contain. If it only shows while a page runs, use `tests/e2e/samples/`.
 * 4. Run `npx tsx scripts/write_docs.ts`.
 */
import { scriptEntries, styleEntries, templateEntries } from "./assets";
import { answeringEntries, backendEntries } from "./backend";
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
  // `check` compiles no script.
  if (code === "bundler_failed") return ["dev", "test", "build"];
  return ["dev", "test", "build", "check"];
}
