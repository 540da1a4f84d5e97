import { isQuotedIn } from "../../base/files/quoted";
import type { Project } from "../../base/project/addon";
import { textOf } from "../../base/files/sources";
import { hasTytoClient } from "../../base/project/origin";
import { ofKind, type Bundle, type FileAsset } from "./asset";
import { bundleNames, resolveBundle } from "./bundle";
import { asAssets, globIn } from "./expand";
import { assetRecords } from "./records";

const namesDefinedIn = (template: FileAsset): string[] =>
  [...textOf(template).matchAll(/\bt-name=["']([^"']+)/g)].map((match) => match[1]);

const withoutExtension = (file: string): string => file.replace(/(\.esm)?\.\w+$/, "");

const listedCache = new WeakMap<Project, Set<string>>();

function listedAnywhere(project: Project): Set<string> {
  if (!listedCache.has(project)) {
    const records = assetRecords(project);
    const files = bundleNames(project).flatMap(
      (name) => resolveBundle(project, [name], () => {}, records).files,
    );
    listedCache.set(project, new Set(files.map(({ file }) => file)));
  }
  return listedCache.get(project)!;
}

/** Template files that no bundle lists, but that sit beside a script of this one or define a template it names. */
export function unlistedTemplates(project: Project, { files }: Bundle): FileAsset[] {
  const own = files.filter(({ addon, kind }) => !hasTytoClient(addon) && kind !== "style");
  const inBundle = new Set(files.map(({ file }) => file));
  const candidates = [...new Set(own.map(({ addon }) => addon))]
    .flatMap((addon) => asAssets(globIn(addon, "static/src/**/*.xml")))
    .filter(({ file }) => !inBundle.has(file) && !listedAnywhere(project).has(file));
  if (!candidates.length) return [];
  const defined = new Set(ofKind(files, "template").flatMap(namesDefinedIn));
  const scripts = new Set(ofKind(own, "script").map(({ file }) => withoutExtension(file)));
  const ownText = own.map((source) => textOf(source)).join("\n");
  return candidates
    .filter((template) => {
      const names = namesDefinedIn(template);
      if (names.length && names.every((name) => defined.has(name))) return false;
      return scripts.has(withoutExtension(template.file)) || names.some((name) => isQuotedIn(ownText, name));
    })
    .map((template) => ({ ...template, unlisted: true }));
}
