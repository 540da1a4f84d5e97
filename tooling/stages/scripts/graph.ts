/**
 * The scripts' stage: it makes an addon's scripts mean to webpack what they mean to Odoo's loader.
 *
 * - `parse.ts` and `analyse.ts` read one script: is it a module, and what does it import?
 * - `resolve.ts` says which file a name such as `@shop/cart` is.
 * - This file follows the imports from the listed scripts, and explains those that lead nowhere.
 * - `transform.ts` and `typescript.ts` give the code that webpack compiles.
 */
import path from "node:path";
import type { Diagnostic } from "../../../formats/diagnostic";
import { nearest } from "../../../formats/nearest";
import type { Addon, Project } from "../../base/project/addon";
import { addonNamed, fileAt, type AddonFile } from "../../base/project/locate";
import { hasTytoClient } from "../../base/project/origin";
import { globIn } from "../assets/expand";
import { diagnose, softened, type Report } from "../../base/diagnostics/diagnose";
import { toPosix } from "../../paths";
import { analyseScript, type Import } from "./analyse";
import { replacementFor } from "./legacy";
import { PROVIDED_MODULES, resolveModule, splitSpecifier, type ModuleNames } from "./resolve";

export interface ModuleGraph extends ModuleNames {
  /** The listed scripts and all that they import, leaving out the built-in addons'. */
  scripts: AddonFile[];
  /** The paths of modules that scripts ask for by name while the page runs. */
  askedByName: Map<string, string>;
}

const isAuthoredScript = ({ addon, file }: AddonFile): boolean =>
  !hasTytoClient(addon) && /\.(m?js|ts)$/.test(file);

/** The name that Odoo gives the module in a file, such as `@shop/cart` or `@shop/../tests/helpers`. */
export function moduleNameOf({ file }: AddonFile): string {
  return `@${file.replace("/static/src/", "/").replace(/^([^/]+)\/static\//, "$1/../")}`.replace(
    /(\/index)?\.\w+$/,
    "",
  );
}

/** Each module of an addon by the name that scripts import it by. */
export function modulesOf(addon: Addon): Map<string, AddonFile> {
  const files = ["js", "ts"].flatMap((extension) => globIn(addon, `static/src/**/*.${extension}`));
  return new Map(
    files.map((source) => [`@${source.file.replace("/static/src/", "/").replace(/\.\w+$/, "")}`, source]),
  );
}

function explainMissing(
  project: Project,
  source: AddonFile,
  { specifier, line, column }: Import,
): Diagnostic {
  const location = { file: source.file, line, column };
  const replacement = replacementFor(specifier);
  if (replacement) return diagnose("module_legacy", location, specifier, replacement);
  if (specifier.startsWith(".")) {
    const relative = [...modulesOf(source.addon).values()]
      .map((other) => toPosix(path.relative(path.dirname(source.path), other.path)).replace(/\.\w+$/, ""))
      .map((name) => (name.startsWith(".") ? name : `./${name}`));
    return diagnose("module_missing", location, specifier, nearest(specifier, relative));
  }
  const [addonName] = splitSpecifier(specifier);
  const addon = addonNamed(project, addonName ?? "");
  if (addon && hasTytoClient(addon)) {
    // Odoo's paths resemble each other, so only a slip of a letter or two counts as a mistake.
    const suggestion = nearest(specifier, modulesOf(addon).keys(), 2);
    if (suggestion) return diagnose("module_missing", location, specifier, suggestion);
    return softened(diagnose("module_not_offered", location, specifier), addon.name !== "web");
  }
  const suggestion = nearest(specifier, addon ? modulesOf(addon).keys() : PROVIDED_MODULES.keys());
  const owner = addonName ?? specifier.split(".")[0];
  const isAbsent = !addon && !suggestion && (addonName !== undefined || project.absent.includes(owner));
  if (isAbsent) return diagnose("module_addon_absent", location, specifier, owner);
  return diagnose("module_missing", location, specifier, suggestion);
}

/** Follows the imports of the listed scripts, and reports those that lead nowhere. */
export function buildModuleGraph(project: Project, listed: AddonFile[], report: Report): ModuleGraph {
  const scripts = new Map(listed.filter(isAuthoredScript).map((source) => [source.path, source]));
  const names: ModuleNames = { aliases: new Map(), defined: new Set() };
  const askedByName = new Map<string, string>();
  for (const source of scripts.values()) {
    const { alias, defines } = analyseScript(source);
    if (alias) names.aliases.set(alias.name, { path: source.path, isDefault: alias.isDefault });
    for (const name of defines) names.defined.add(name);
  }
  // A loop over a map also visits what is added to it meanwhile.
  for (const source of scripts.values()) {
    for (const found of analyseScript(source, report).imports) {
      const target = resolveModule(project, names, found.specifier, path.dirname(source.path));
      if (target.kind === "missing" && !found.isOptional) report(explainMissing(project, source, found));
      if (target.kind !== "file") continue;
      if (found.byName) askedByName.set(found.specifier, target.path);
      const imported = fileAt(project, target.path);
      if (imported && isAuthoredScript(imported) && !scripts.has(imported.path))
        scripts.set(imported.path, imported);
    }
  }
  return { ...names, askedByName, scripts: [...scripts.values()] };
}
