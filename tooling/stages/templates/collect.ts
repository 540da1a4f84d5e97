import { childElements, locationOf, type Element } from "../../../formats/xml/parse";
import type { FileAsset } from "../assets/asset";
import { diagnose, type Report } from "../../base/diagnostics/diagnose";
import { xmlOf } from "../../base/files/sources";

export interface Declaration {
  element: Element;
  source: FileAsset;
  /** Its place among all the bundle's templates and extensions. */
  order: number;
}

export interface Declarations {
  templates: Map<string, Declaration>;
  /** Those that change another template in place. */
  extensions: Declaration[];
}

const WRAPPERS = ["templates", "template", "odoo", "data"];

/** Files wrap their templates in any of several roots, or in none. */
function declarationsIn(element: Element, isRoot: boolean): Element[] {
  const declares = ["t-name", "t-inherit", "t-extend"].some((name) => element.hasAttribute(name));
  if (declares || !(isRoot || WRAPPERS.includes(element.tagName))) return [element];
  return childElements(element).flatMap((child) => declarationsIn(child, false));
}

export function collectTemplates(files: FileAsset[], report: Report): Declarations {
  const found: Declarations = { templates: new Map(), extensions: [] };
  let order = 0;
  for (const source of files) {
    const root = xmlOf(source, report);
    for (const element of root ? declarationsIn(root, true) : []) {
      const declaration = { element, source, order: order++ };
      const name = element.getAttribute("t-name");
      const parent = element.getAttribute("t-inherit");
      if (parent && (!name || element.getAttribute("t-inherit-mode") === "extension")) {
        found.extensions.push(declaration);
      } else if (!name || element.hasAttribute("t-extend")) {
        report(
          diagnose(
            "template_ignored",
            locationOf(element),
            element.tagName,
            element.hasAttribute("t-extend"),
          ),
        );
      } else {
        const earlier = found.templates.get(name);
        if (earlier && source.unlisted) continue;
        if (earlier)
          report(diagnose("template_duplicate", locationOf(element, "t-name"), name, earlier.source.file));
        found.templates.set(name, declaration);
      }
    }
  }
  return found;
}
