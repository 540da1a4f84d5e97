import { matchPath } from "../../formats/route_pattern";
import { descendants, type Element } from "../../formats/xml/parse";
import type { RouteDeclaration } from "../data";
import type { Database } from "../orm/storage/database";
import { escapeHtml } from "../orm/storage/html";
import { findXmlId } from "../orm/storage/xml_ids";
import { combinedArch, VIEWS } from "../views/arch";

const VOID_TAGS = /^(area|base|br|col|hr|img|input|link|meta|source|wbr)$/;

/** The fixed markup of a server template. What Python would fill in is left out, as is any inline script that needs it. */
function render(element: Element, bundles: Set<string>): string {
  const bundle = element.getAttribute("t-call-assets");
  if (bundle) {
    const isNew = !bundles.has(bundle) && bundles.add(bundle);
    return isNew ? `<script src="/tyto/assets/loader.js" data-bundle="${escapeHtml(bundle)}"></script>` : "";
  }
  const tag = element.tagName;
  const isCode = tag === "script" || tag === "style";
  const loadsAssets = [...descendants(element)].some((inner) => inner.hasAttribute("t-call-assets"));
  if ((element.hasAttribute("t-set") && !loadsAssets) || (isCode && element.getElementsByTagName("t").length))
    return "";
  const content = [...element.childNodes].map((node) => {
    if (node.nodeType === 1) return render(node as Element, bundles);
    const text = node.nodeType === 8 ? "" : (node.nodeValue ?? "").replace(/<!doctype html>/i, "");
    return isCode ? text : escapeHtml(text);
  });
  if (tag === "t" || tag === "template") return content.join("");
  const attributes = [...element.attributes]
    .filter(({ name }) => !name.startsWith("t-"))
    .map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`);
  return `<${tag}${attributes.join("")}>${VOID_TAGS.test(tag) ? "" : `${content.join("")}</${tag}>`}`;
}

/** Undefined unless the template exists and loads a bundle. */
export function renderPage(db: Database, xmlId: string): string | undefined {
  const view = db.row(VIEWS, findXmlId(db, xmlId)?.id);
  const bundles = new Set<string>();
  const html = view && render(combinedArch(db, view), bundles);
  return bundles.size ? `<!doctype html>\n<meta charset="utf-8">${html}` : undefined;
}

/** The controller that answers a path on Odoo. Of several, the last addon's wins. */
export const declaredRouteAt = (db: Database, path: string): RouteDeclaration | undefined =>
  db.project.routes.findLast((route) => matchPath(route.path, path));
