import { hasTytoClient } from "../../base/project/origin";
import { ofKind, type Bundle, type FileAsset } from "../assets/asset";
import { inPackage } from "../../paths";
import { analyseScript } from "../scripts/analyse";
import { moduleNameOf } from "../scripts/graph";
import { askCore, type Core } from "./core";
import { requestFor } from "./file_requests";
import { generatedModule } from "./generated";
import type { Plan } from "./plan";

/** A module of `tooling/page/`, whose default export gets the `Page` and its arguments before any addon runs. */
export interface PagePlugin {
  module: string;
  /** Paths of modules whose default exports it is given. */
  inputs?: string[];
}

export interface ModulesInput {
  plan: Plan;
  plugins: PagePlugin[];
  /** What the page has already, and webpack leaves out. */
  core?: Core;
}

/** Writes the expression that gives a file's exports. */
type Load = (path: string) => string;

const quote = JSON.stringify;

const importChunk = (name: string, file: string): string =>
  `${quote(name)}: () => import(/* webpackChunkName: ${quote(name.replace(/[^\w.]/g, "_"))} */ ${quote(file)})`;

/** The files that a bundle's scripts can ask `odoo.loader` for, by name: the addons' own, and any that a script names. */
function namedModules({ modules }: Plan, scripts: FileAsset[]): Map<string, string> {
  const named = new Map(modules.askedByName);
  for (const source of scripts.filter(({ addon }) => !hasTytoClient(addon))) {
    const { kind, alias } = analyseScript(source);
    if (kind === "module") named.set(moduleNameOf(source), source.path);
    if (alias) named.set(alias.name, source.path);
  }
  return named;
}

/** Each file is required on its own, so that one that throws costs only itself and its importers. */
function bundleModule(plan: Plan, load: Load, bundle: Bundle, lazy: string[]): string {
  const scripts = ofKind(bundle.files, "script");
  const offered = [...namedModules(plan, scripts)].map(
    ([name, path]) =>
      `${quote(name)}: () => ${load(path)}${plan.modules.aliases.get(name)?.isDefault ? ".default" : ""}`,
  );
  return generatedModule(
    `exports.files = [\n${scripts.map(({ file, path }) => `[${quote(file)}, () => ${load(path)}]`).join(",\n")}];
exports.offered = {${offered.join(",\n")}};
exports.lazy = {${lazy.join(",\n")}};`,
  );
}

/**
 * The request for the module that starts every page of the site. Its text is of this shape:
 *
 *     require("page/boot.ts").boot(__webpack_require__, { "web.assets_web": () => import(bundle) }, [plugins]);
 *
 * Each `bundle` is a generated module too, whose exports are a `BundleModule` of `page/modules.ts`.
 */
export function entryModule({ plan, plugins, core }: ModulesInput): string {
  const load: Load = (path) => {
    const id = core?.ids.get(path);
    return id ? askCore(id) : `require(${quote(requestFor(path))})`;
  };
  const pages = plan.pages.map((page) => {
    const lazy = page.lazy
      .filter(({ files }) => ofKind(files, "script").length)
      .map((bundle) => importChunk(bundle.name, bundleModule(plan, load, bundle, [])));
    return importChunk(page.name, bundleModule(plan, load, page, lazy));
  });
  const started = plugins.map(({ module, inputs = [] }) => {
    const given = inputs.map(
      (path) => `[${quote(path.split(/[\\/]/).slice(-3).join("/"))}, () => ${load(path)}.default]`,
    );
    return `(page) => ${load(inPackage("tooling", "page", module))}.default(page, [${given.join(", ")}])`;
  });
  const boot = load(inPackage("tooling", "page", "boot.ts"));
  return generatedModule(
    `${boot}.boot(__webpack_require__, {${pages.join(",\n")}}, [${started.join(",\n")}]);`,
  );
}
