import { readdirSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import type { Report } from "../tooling/base/diagnostics/diagnose";
import { textOf } from "../tooling/base/files/sources";
import { inPackage } from "../tooling/paths";
import { BUILTIN_FOLDER, SAMPLES } from "../tooling/stages/addons/find";
import { loadProject } from "../tooling/stages/addons/project";
import { prepareDeclarations } from "../tooling/stages/data/python/declarations";
import { prepareTypeScript } from "../tooling/stages/scripts/parse";

/** A run that takes the prepared values would never hear of a mistake in what they were read from. */
const refuse: Report = (diagnostic) => {
  throw new Error(`A built-in addon has a mistake: ${JSON.stringify(diagnostic)}`);
};

/** Reads the built-in addons' Python and TypeScript ahead. `tooling/base/files/prepared.ts` says how that is used. */
export function prepareBuiltins(): void {
  const names = readdirSync(BUILTIN_FOLDER).filter((name) => !SAMPLES.includes(name));
  const { addons } = loadProject({ paths: names.map((name) => path.join(BUILTIN_FOLDER, name)) }, () => {});
  for (const addon of addons) prepareDeclarations(addon, refuse);
  const globs = ["framework/**/*.ts", ...addons.map(({ name }) => `addons/${name}/static/**/*.ts`)];
  for (const file of globSync(globs, { cwd: inPackage(), ignore: ["**/*.d.ts"] }))
    prepareTypeScript(textOf({ file, path: inPackage(file) }), file);
}
