import { descendants, locationOf, type Element } from "../../../formats/xml/parse";
import { hasTytoClient } from "../../base/project/origin";
import type { FileAsset } from "../assets/asset";
import type { Report } from "../../base/diagnostics/diagnose";
import { isQuotedIn } from "../../base/files/quoted";
import { textOf } from "../../base/files/sources";
import { analyseTemplate, reportTemplateFaults } from "./analyse";

/** Compiles the templates that the addons wrote or changed, and reports what is wrong with them. */
export function reportBrokenTemplates(
  templates: Map<string, Element>,
  files: FileAsset[],
  report: Report,
): void {
  const own = files.filter(({ addon, kind }) => !hasTytoClient(addon) && kind !== "style");
  const ownNames = new Set(own.map(({ file }) => file));
  const ownTemplateText = own
    .filter(({ kind }) => kind === "template")
    .map((source) => textOf(source))
    .join();
  const isOwn = (element: Element): boolean => ownNames.has(locationOf(element).file);
  for (const [name, root] of templates) {
    // Walking a template is slow, so first see whether the addons so much as name it.
    const isExtended = (): boolean => ownTemplateText.includes(name) && [...descendants(root)].some(isOwn);
    if (!isOwn(root) && !isExtended()) continue;
    const isNamedIn = (source: FileAsset): boolean =>
      isQuotedIn(textOf(source).replace(/\bt-name=["']/g, ""), name);
    reportTemplateFaults(analyseTemplate(root), () => !isOwn(root) || own.some(isNamedIn), report);
  }
}
