import { existsSync } from "node:fs";
import path from "node:path";
import type { Project } from "../../base/project/addon";
import { addonNamed } from "../../base/project/locate";
import { isFile } from "../../base/files/sources";
import { dependencyFolders, inPackage } from "../../paths";
import { FORWARDED_MODULES } from "./forwarded";

/** Modules that every addon may import without installing anything, by their file in the package. */
export const PROVIDED_MODULES = new Map<string, string>([
  ["@odoo/owl", "framework/index.ts"],
  ["tyto-web/framework", "framework/index.ts"],
  ["tyto-web/mock", "server-mock/index.ts"],
  ["tyto-web/testing", "addons/web/static/tests/testing.ts"],
  ["@odoo/hoot", "addons/web/static/tests/hoot/hoot.ts"],
  ["@odoo/hoot-dom", "addons/web/static/tests/hoot/hoot_dom.ts"],
  ["@odoo/hoot-mock", "addons/web/static/tests/hoot/hoot_mock.ts"],
]);

export const FORMATS = "@tyto/formats/";

export type Resolution =
  | { kind: "file"; path: string }
  /** An npm package, which webpack finds. */
  | { kind: "package" }
  /** A name given to `odoo.define`, known only once the page runs. */
  | { kind: "defined" }
  | { kind: "missing" };

export interface ModuleNames {
  /** By the `alias=` of a header: the file, and whether the name stands for its default export. */
  aliases: Map<string, { path: string; isDefault: boolean }>;
  defined: Set<string>;
}

function fileFor(base: string): Resolution {
  const bare = base.replace(/\.js$/, "");
  const candidates = [
    `${base}.js`,
    `${bare}.ts`,
    base,
    path.join(base, "index.js"),
    path.join(base, "index.ts"),
  ];
  const found = candidates.find(isFile);
  return found ? { kind: "file", path: found } : { kind: "missing" };
}

function isInstalled(specifier: string, from: string): boolean {
  const name = specifier
    .split("/")
    .slice(0, specifier.startsWith("@") ? 2 : 1)
    .join("/");
  const folders = [...dependencyFolders];
  for (let folder = from; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    folders.push(path.join(folder, "node_modules"));
  }
  return folders.some((folder) => existsSync(path.join(folder, name, "package.json")));
}

/** The addon's name and the rest of `@addon/rest`. */
export function splitSpecifier(specifier: string): [addon?: string, rest?: string] {
  const [, addon, rest] = /^@([^/]+)(?:\/(.*))?$/.exec(specifier) ?? [];
  return [addon, rest];
}

/** What `specifier` means in a script that is in the folder `from`. */
export function resolveModule(
  project: Project,
  names: ModuleNames,
  specifier: string,
  from: string,
): Resolution {
  const provided = PROVIDED_MODULES.get(specifier);
  if (provided) return fileFor(inPackage(provided));
  if (specifier.startsWith(FORMATS)) return fileFor(inPackage("formats", specifier.slice(FORMATS.length)));
  if (/^\.\.?(\/|$)/.test(specifier)) return fileFor(path.resolve(from, specifier));
  const alias = names.aliases.get(specifier);
  if (alias) return { kind: "file", path: alias.path };
  const [addonName = "", rest = ""] = splitSpecifier(FORWARDED_MODULES.get(specifier) ?? specifier);
  const addon = addonNamed(project, addonName);
  const inAddon = addon && fileFor(path.join(addon.directory, "static", "src", rest));
  if (inAddon?.kind === "file") return inAddon;
  if (names.defined.has(specifier)) return { kind: "defined" };
  return {
    kind: !addon && !specifier.startsWith("/") && isInstalled(specifier, from) ? "package" : "missing",
  };
}
