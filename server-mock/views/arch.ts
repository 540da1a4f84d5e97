import type { Location } from "../../formats/diagnostic";
import { applyInheritance, isolate, type InheritanceFailure } from "../../formats/xml/inherit";
import { childElements, locationOf, parseXml, type Element } from "../../formats/xml/parse";
import { ValueError } from "../errors";
import type { Database } from "../orm/database";
import type { Row } from "../orm/store";
import { xmlIdOf } from "../orm/xml_ids";

export const VIEWS = "ir.ui.view";

/** `arch_fs` holds where the arch starts in its file. */
export const formatPlace = ({ file, line, column }: Location): string => `${file}:${line}:${column}`;

export function parsePlace(place: unknown): Location | undefined {
  const [, file, line, column] = /^(.*):(\d{1,7}):(\d{1,7})$/.exec(String(place)) ?? [];
  return file ? { file, line: Number(line), column: Number(column) } : undefined;
}

/** Odoo 17's `tree` is 18's `list`. */
export const viewType = (name: unknown): string => (name === "tree" ? "list" : String(name));

export const viewName = (db: Database, view: Row): string =>
  xmlIdOf(db, VIEWS, view.id) ?? String(view.name ?? view.id);

const parsed = new WeakMap<Row, Element[]>();

/** The arch's top elements, shared between callers. Blank space before it puts each node where its file has it. */
export function elementsOf(view: Row): Element[] {
  let elements = parsed.get(view);
  if (!elements) {
    const { file, line, column } = parsePlace(view.arch_fs) ?? { file: "", line: 1, column: 1 };
    const padding = "\n".repeat(line - 1) + " ".repeat(Math.max(0, column - (line > 1 ? 1 : 4)));
    const arch = String(view.arch ?? "").replace(/^\s*<\?xml[^>]*>/, "");
    parsed.set(
      view,
      (elements = childElements(parseXml(`<_>${padding}${arch}</_>`, file).documentElement as Element)),
    );
  }
  return elements;
}

export const byPriority = (a: Row, b: Row): number => Number(a.priority) - Number(b.priority) || a.id - b.id;

export function rootOf(db: Database, view: Row): Row {
  const seen = new Set([view]);
  for (const current of seen) {
    const parent = db.row(VIEWS, current.inherit_id);
    if (!parent) return current;
    seen.add(parent);
  }
  throw new ValueError(`The view ${viewName(db, view)} inherits from itself.`);
}

function reportFailure(db: Database, view: Row, failure: InheritanceFailure): void {
  const root = rootOf(db, view);
  if (root.is_stand_in) return;
  const owner = xmlIdOf(db, VIEWS, root.id)?.split(".")[0] ?? "";
  const uncertain = db.project.absent.length > 0 || db.schema.builtinAddons.has(owner);
  const location = locationOf(failure.spec, "expr");
  const name = viewName(db, db.row(VIEWS, view.inherit_id) ?? view);
  if (failure.kind === "invalid")
    db.notify({ code: "view_invalid", location, details: [viewName(db, view), failure.cause ?? ""] });
  else
    db.notify({
      code: "view_no_match",
      location,
      uncertain,
      details: [name, failure.locator, failure.suggestion],
    });
}

function extend(db: Database, arch: Element, view: Row): Element {
  const children = db
    .table(VIEWS)
    .where("inherit_id", view.id)
    .filter((child) => child.mode === "extension" && child.active);
  return children
    .sort(byPriority)
    .reduce((result, child) => extend(db, applyView(db, result, child), child), arch);
}

function applyView(db: Database, arch: Element, view: Row): Element {
  return applyInheritance(arch, elementsOf(view), (failure) => reportFailure(db, view, failure));
}

/** A fresh tree of the view with all that extends it. Each node still knows its file and line. */
export function combinedArch(db: Database, view: Row): Element {
  rootOf(db, view);
  const parent = db.row(VIEWS, view.inherit_id);
  if (parent && view.mode === "extension") return combinedArch(db, parent);
  const [own] = elementsOf(view);
  if (!parent && !own) throw new ValueError(`The view ${viewName(db, view)} has no arch.`);
  return extend(db, parent ? applyView(db, combinedArch(db, parent), view) : isolate(own), view);
}
