import path from "node:path";
import { globSync } from "tinyglobby";
import type { Addon, Project } from "../../base/project/addon";
import { hasTytoClient } from "../../base/project/origin";
import { globIn } from "../assets/expand";
import { inDependency, inPackage, toPosix } from "../../paths";
import { FORMATS, PROVIDED_MODULES } from "../scripts/resolve";

/** The global through which the rest of the page asks for a module of the core, by its id. */
export const CORE_GLOBAL = "__tytoCore";

/** Tyto's own code, which nobody edits while it is served. It is one script, and spares webpack nearly all its work. */
export interface Core {
  /** The id of each module that it offers, by its path or its package's name. */
  ids: Map<string, string>;
  aliases: Record<string, string>;
}

const FOR_ALL = {
  globs: [
    "framework/**/*.ts",
    "formats/*.ts",
    "formats/{dates,domain,python}/*.ts",
    "tooling/page/{boot,hot}.ts",
  ],
  inAddons: ["static/src"],
  packages: ["luxon"],
};
const FOR_TESTS = {
  globs: ["server-mock/**/*.ts", "formats/xml/*.ts", "tooling/page/{backend,test_harness}.ts"],
  inAddons: ["static/tests", "mocks"],
  packages: ["qunit", "sinon"],
};

/** A built-in addon that rests on one of the user's would import from outside the core. */
function addonsOfCore(project: Project): Addon[] {
  const taken = new Map<string, Addon>();
  for (const addon of project.addons) {
    const isSelfContained = addon.manifest.depends.every(({ value }) => taken.has(value));
    if (hasTytoClient(addon) && isSelfContained) taken.set(addon.name, addon);
  }
  return [...taken.values()];
}

function findCore(project: Project, withTests: boolean): Core {
  const parts = withTests ? [FOR_ALL, FOR_TESTS] : [FOR_ALL];
  const addons = addonsOfCore(project);
  const scriptsOf = (addon: Addon): string[] =>
    parts
      .flatMap(({ inAddons }) => inAddons)
      .flatMap((folder) => globIn(addon, `${folder}/**/*.ts`).map((source) => source.path));
  const globs = parts.flatMap((part) => part.globs);
  const files = [
    ...globSync(globs, { cwd: inPackage(), expandDirectories: false })
      .sort()
      .map((file) => inPackage(file)),
    ...addons.flatMap(scriptsOf),
  ].filter((file) => !file.endsWith(".d.ts"));
  return {
    ids: new Map([
      ...files.map((file) => [file, `./${toPosix(path.relative(inPackage(), file))}`] as const),
      ...parts.flatMap((part) => part.packages).map((name) => [name, name] as const),
    ]),
    aliases: Object.fromEntries([
      ...[...PROVIDED_MODULES].map(([name, file]) => [name, inPackage(file)]),
      ...addons.map(({ name, directory }) => [`@${name}`, path.join(directory, "static", "src")]),
      [FORMATS.slice(0, -1), inPackage("formats")],
      // Its package gives `require` a second copy.
      ["luxon", inDependency("luxon", "build", "es6", "luxon.mjs")],
    ]),
  };
}

// Every rebuild and every page load asks, and only a new project can change the answer.
const planned = new WeakMap<Project, Map<boolean, Core>>();

export function planCore(project: Project, withTests: boolean): Core {
  const known = planned.get(project) ?? new Map<boolean, Core>();
  planned.set(project, known);
  if (!known.has(withTests)) known.set(withTests, findCore(project, withTests));
  return known.get(withTests)!;
}

/** An expression that gives the module's exports in the page. */
export const askCore = (id: string): string => `${CORE_GLOBAL}(${JSON.stringify(id)})`;
