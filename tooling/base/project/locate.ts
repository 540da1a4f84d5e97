/**
 * A file has two spellings. Its `path` is absolute, and is for reading it. Its name, `file`, starts with its addon,
 * as in `shop/static/src/cart.js`, and is what manifests and findings use. This goes from one to the other.
 */
import path from "node:path";
import type { SourceFile } from "../files/per_file";
import { isInside, toPosix } from "../../paths";
import type { Addon, Listed, Project } from "./addon";
import { isGiven } from "./origin";

export function addonNamed(project: Project, name: string): Addon | undefined {
  return project.addons.find((addon) => addon.name === name);
}

export function givenAddons(project: Project): Addon[] {
  return project.addons.filter((addon) => isGiven(addon));
}

export interface AddonFile extends SourceFile {
  addon: Addon;
}

export function fileIn(addon: Addon, relative: string): AddonFile {
  return { addon, file: `${addon.name}/${relative}`, path: path.join(addon.directory, relative) };
}

/** The data files that an install loads, in its order. */
export const dataAndDemo = ({ manifest }: Addon): Listed[] => [...manifest.data, ...manifest.demo];

/** The XML files that the addons' manifests list as data, or in the list that `listOf` gives. */
export function dataXmlFiles(
  addons: Addon[],
  listOf = (addon: Addon): Listed[] => addon.manifest.data,
): AddonFile[] {
  return addons
    .flatMap((addon) => listOf(addon).map(({ value }) => fileIn(addon, value)))
    .filter(({ file }) => file.endsWith(".xml"));
}

/** Takes a file's name in its addon, such as `shop/static/tests/cart.js`. */
export const isTestFile = (file: string): boolean => /^[^/]+\/(static\/)?tests\/|\.test\.\w+$/.test(file);

/** The addon's file at an absolute path. */
export function fileAt(project: Project, absolute: string): AddonFile | undefined {
  const addon = project.addons.find(({ directory }) => isInside(directory, absolute));
  const relative = addon && toPosix(path.relative(addon.directory, absolute));
  return addon && relative && !relative.split("/").includes("node_modules")
    ? fileIn(addon, relative)
    : undefined;
}

/** The file that `library/static/x.js` names. It may not exist, but is never outside its addon. */
export function fileNamed(project: Project, file: string): AddonFile | undefined {
  const [name, ...parts] = path.posix.normalize(file.replaceAll("\\", "/")).replace(/^\/+/, "").split("/");
  const addon = addonNamed(project, name);
  return addon && fileIn(addon, parts.join("/"));
}

/** Whether the addon needs, directly or not, an addon that is absent, and so may use names that we cannot see. */
export function needsAbsentAddon(project: Project, addon: Addon): boolean {
  // A loop over a set also visits what is added to it meanwhile.
  const needed = new Set([addon.name]);
  for (const name of needed) {
    for (const { value } of addonNamed(project, name)?.manifest.depends ?? []) needed.add(value);
  }
  return project.absent.some((name) => needed.has(name));
}
