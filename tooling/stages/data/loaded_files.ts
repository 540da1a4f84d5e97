import { textOf } from "../../base/files/sources";
import type { Project } from "../../base/project/addon";
import { fileIn } from "../../base/project/locate";
import { isUsers } from "../../base/project/origin";

/** The attributes by which a data file takes a value from another file: a field's content, and a menu's icon. */
const LOADING_ATTRIBUTE = /\b(?:file|web_icon)\s*=\s*["']\/?([^"']+)["']/g;

/** Whether the user's data files take a value from this file, such as `shop/static/img/logo.png`. */
export function isLoadedByData(project: Project, file: string): boolean {
  return project.addons
    .filter((addon) => isUsers(addon))
    .flatMap((addon) =>
      [...addon.manifest.data, ...addon.manifest.demo].map(({ value }) => fileIn(addon, value)),
    )
    .filter((source) => source.file.endsWith(".xml"))
    .flatMap((source) => [...textOf(source).matchAll(LOADING_ATTRIBUTE)])
    .some(([, written]) => written.replace(/\s*,\s*/, "/") === file);
}
