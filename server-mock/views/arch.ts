import type { Location } from "../../formats/diagnostic";
import { EditedTree } from "../../formats/xml/edited_tree";
import { extendTree, type InheritanceFailure } from "../../formats/xml/inherit";
import { childElements, locationOf, parseXml, type Element } from "../../formats/xml/parse";
import { ValueError } from "../errors";
import type { Database } from "../orm/storage/database";
import type { Row } from "../orm/storage/store";
import { xmlIdOf } from "../orm/storage/xml_ids";

export const VIEWS = "ir.ui.view";

/** `arch_fs` holds where the arch starts in its file. */
export const formatPlace = ({ file, line, column }: Location): string => `${file}:${line}:${column}`;

export function parsePlace(place: unknown): Location | undefined {
  const [, file, line, column] = /^(.*):(\d{1,7}):(\d{1,7})$/.exec(String(place)) ?? [];
  return file ? { file, line: Number(line), column: Number(column) } : undefined;
}

export const viewName = (db: Database, view: Row): string =>
  xmlIdOf(db, VIEWS, view.id) ?? String(view.name ?? view.id);

const parsed = new WeakMap<Row, Element[]>();

/** The arch's top elements, shared between callers. Each node is placed where its file has it. */
export function elementsOf(view: Row): Element[] {
  let elements = parsed.get(view);
  if (!elements) {
    const { file, line, column } = parsePlace(view.arch_fs) ?? { file: "", line: 1, column: 1 };
    const padding = " ".repeat(Math.max(0, column - 1));
    const arch = String(view.arch ?? "").replace(/^\s*<\?xml[^>]*>/, "");
    // The wrapper has a line of its own, just above the arch's first.
    const wrapper = parseXml(`<_>\n${padding}${arch}</_>`, file, line - 2).documentElement as Element;
    elements = childElements(wrapper);
    parsed.set(view, elements);
  }
  return elements;
}

/**
 * Odoo settles a tie by id. Here a view that is added to a data file gets a late id wherever it stands, so
 * those views stay in the table's order, which is that of a fresh install.
 */
const tieBreaker = (view: Row): number => (view.arch_fs ? 0 : view.id);

export const byPriority = (a: Row, b: Row): number =>
  Number(a.priority) - Number(b.priority) || tieBreaker(a) - tieBreaker(b);

/** What was found for earlier views, so that going through all of them costs each parent once. */
export class ViewMemo {
  readonly roots = new Map<Row, Row>();
  readonly archs = new Map<Row, Element>();
}

export function rootOf(db: Database, view: Row, { roots } = new ViewMemo()): Row {
  const seen = new Set([view]);
  for (const current of seen) {
    const parent = db.row(VIEWS, current.inherit_id);
    const root = parent ? roots.get(parent) : current;
    if (root) {
      roots.set(view, root);
      return root;
    }
    seen.add(parent as Row);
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

function applyExtensions(db: Database, tree: EditedTree, view: Row): void {
  const children = db
    .table(VIEWS)
    .where("inherit_id", view.id)
    .filter((child) => child.mode === "extension" && child.active);
  for (const child of children.sort(byPriority)) {
    applyView(db, tree, child);
    applyExtensions(db, tree, child);
  }
}

function applyView(db: Database, tree: EditedTree, view: Row): void {
  extendTree(tree, elementsOf(view), "view", (failure) => reportFailure(db, view, failure));
}

/** The view with all that extends it, fresh unless a `memo` is given. Each node still knows its file and line. */
export function combinedArch(db: Database, view: Row, memo = new ViewMemo()): Element {
  const known = memo.archs.get(view);
  if (known) return known;
  rootOf(db, view, memo);
  const parent = db.row(VIEWS, view.inherit_id);
  if (parent && view.mode === "extension") return combinedArch(db, parent, memo);
  const [own] = elementsOf(view);
  if (!parent && !own) throw new ValueError(`The view ${viewName(db, view)} has no arch.`);
  const tree = new EditedTree(parent ? combinedArch(db, parent, memo) : own);
  if (parent) applyView(db, tree, view);
  applyExtensions(db, tree, view);
  memo.archs.set(view, tree.root);
  return tree.root;
}
