import { textOf } from "../../base/files/sources";
import type { Project } from "../../base/project/addon";
import { dataAndDemo, dataXmlFiles } from "../../base/project/locate";
import { isUsers } from "../../base/project/origin";

/** The attributes by which a data file takes a value from another file: a field's content, and a menu's icon. */
const LOADING_ATTRIBUTE = /\b(?:file|web_icon)\s*=\s*["']\/?([^"']+)["']/g;

/** Whether the user's data files take a value from this file, such as `shop/static/img/logo.png`. */
export function isLoadedByData(project: Project, file: string): boolean {
  const addons = project.addons.filter((addon) => isUsers(addon));
  return dataXmlFiles(addons, dataAndDemo)
    .flatMap((source) => [...textOf(source).matchAll(LOADING_ATTRIBUTE)])
    .some(([, written]) => written.replace(/\s*,\s*/, "/") === file);
}
