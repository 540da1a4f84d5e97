import { escapePath, globSync } from "tinyglobby";
import type { Location } from "../../../formats/diagnostic";
import { nearest } from "../../../formats/nearest";
import type { Addon, Project } from "../../base/project/addon";
import { fileIn, fileNamed, type AddonFile } from "../../base/project/locate";
import { diagnose, softened, type Report } from "../../base/diagnostics/diagnose";
import { isFile } from "../../base/files/sources";
import { hasTytoClient } from "../../base/project/origin";
import { kindOf, type Asset, type FileAsset } from "./asset";
import { globMatcher, isGlob } from "./glob";
import { LIBRARY_FILES } from "./libraries";

/**
 * Remembers the answers of `find` for each addon. They cannot go stale: when a file comes or goes, the project is
 * loaded again, and has new `Addon` objects.
 */
function perAddon<T>(find: (addon: Addon, key: string) => T): (addon: Addon, key: string) => T {
  const answers = new WeakMap<Addon, Map<string, T>>();
  return (addon, key) => {
    const known = answers.get(addon) ?? new Map<string, T>();
    answers.set(addon, known);
    if (!known.has(key)) known.set(key, find(addon, key));
    return known.get(key)!;
  };
}

/** A manifest has many globs over the same folder, which is walked once for all of them. */
const filesUnder = perAddon((addon, folder): string[] =>
  globSync(folder ? `${escapePath(folder)}/**` : "**", {
    cwd: addon.directory,
    expandDirectories: false,
    // A wildcard passes over hidden names, but a glob may spell one out.
    dot: true,
    ignore: ["**/node_modules/**", "**/.git/**"],
  }).sort(),
);

/** The addon's files that match a pattern, sorted as Odoo sorts them. */
export const globIn = perAddon((addon, pattern): AddonFile[] => {
  const [folder] = pattern.split("/");
  const isMatch = globMatcher(pattern);
  return filesUnder(addon, isGlob(folder) ? "" : folder)
    .filter((file) => isMatch(file))
    .map((file) => fileIn(addon, file));
});

export function asAssets(files: AddonFile[]): FileAsset[] {
  return files.flatMap((source) => {
    const kind = kindOf(source.file);
    return kind ? [{ ...source, kind }] : [];
  });
}

/** What one path of an asset list stands for. */
export function expandPath(project: Project, pattern: string, location: Location, report: Report): Asset[] {
  const library = `/${pattern.replace(/^\//, "")}`;
  if (/^(https?:)?\/\//.test(pattern) || (LIBRARY_FILES.has(library) && library.endsWith(".js"))) {
    const url = LIBRARY_FILES.has(library) ? library : pattern;
    return [
      { url, kind: /\.css\b|\/css2?\b|[?&]family=/.test(url) ? "style" : "script", listedAt: location },
    ];
  }
  const named = fileNamed(project, pattern);
  const declaredBy = location.file.split("/")[0];
  if (!named) {
    // The path starts with no known addon. Often it is the addon's own file, under a former name of its folder.
    const owner = library.split("/")[1];
    const meant = fileNamed(project, library.replace(owner, declaredBy));
    const suggestion = meant && isFile(meant.path) ? meant.file : undefined;
    const finding = diagnose("asset_missing", location, pattern, suggestion);
    if (!project.absent.includes(owner)) report(softened(finding, !suggestion));
    return [];
  }
  const { addon, file } = named;
  const isLiteral = isFile(named.path) || !isGlob(pattern);
  const files = isLiteral
    ? [named].filter(({ path }) => isFile(path))
    : globIn(addon, file.slice(addon.name.length + 1));
  const assets = asAssets(files);
  // Addons list Odoo's own files, for which the built-in addons have their own counterparts.
  if (assets.length || (isLiteral && files.length) || hasTytoClient(addon)) return assets;
  if (isLiteral) {
    const suggestion = nearest(
      file,
      globIn(addon, "static/**/*").map((candidate) => candidate.file),
    );
    report(diagnose("asset_missing", location, pattern, suggestion));
  } else {
    report(diagnose("asset_glob_empty", location, pattern));
  }
  return [];
}
