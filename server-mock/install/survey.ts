import { locationOf, type Element } from "../../formats/xml/parse";
import { messageOf } from "../errors";
import type { Database } from "../orm/storage/database";
import type { Row } from "../orm/storage/store";
import { isRelational } from "../schema/field";
import type { Model } from "../schema/model";
import { combinedArch, parsePlace, rootOf, ViewMemo, viewName, VIEWS } from "../views/arch";
import { fieldsInDomain, isInViewScope, namesUsedBy, ownElements, subviewsOf } from "../views/walk";

const FIELD_ATTRIBUTES = ["default_group_by", "date_start", "date_stop", "date"];

/** The fields that an element needs without being a `<field>`: in its expressions, its domain or its grouping. */
function fieldsMentionedBy(element: Element, isInSearchView: boolean): string[] {
  const attribute = (name: string): string => element.getAttribute(name) ?? "";
  // In a search view, an expression's names are the context's keys and not the record's fields.
  const read = isInSearchView ? [] : namesUsedBy(element).map(({ name }) => name);
  const filtered = element.tagName === "filter" ? fieldsInDomain(attribute("domain")) : [];
  const grouped = isInSearchView ? /group_by['"]\s*:\s*['"](\w+)/.exec(attribute("context"))?.[1] : undefined;
  const named = FIELD_ATTRIBUTES.map((name) => attribute(name).split(":")[0]);
  return [...read.filter((name) => !isInViewScope(name)), ...filtered, grouped ?? "", ...named].filter(
    Boolean,
  );
}

/** Looks up each field that an arch uses, which reports it or makes a stand-in for it. */
function surveyArch(db: Database, model: Model, root: Element): void {
  const { schema } = db;
  const mayLackFields = schema.isPartial(model) && (model.isStandIn || db.project.absent.length > 0);
  for (const element of ownElements(root)) {
    for (const name of mayLackFields ? fieldsMentionedBy(element, root.tagName === "search") : [])
      schema.requireField(model, name, locationOf(element));
    if (element.tagName !== "field") continue;
    const subviews = subviewsOf(element);
    const hint = subviews.length ? ({ type: "many2many" } as const) : undefined;
    const field = schema.requireField(
      model,
      element.getAttribute("name") ?? "",
      locationOf(element, "name"),
      hint,
    );
    if (field && isRelational(field))
      for (const subview of subviews) surveyArch(db, field.comodel as Model, subview);
  }
}

function primaryOf(db: Database, view: Row): Row {
  const parent = view.mode === "extension" && db.row(VIEWS, view.inherit_id);
  return parent ? primaryOf(db, parent) : view;
}

/** Builds the addons' views once, to report their mistakes and to make the stand-ins that they and the actions need. */
export function surveyViews(db: Database): void {
  const done = new Set<Row>();
  const memo = new ViewMemo();
  for (const view of [...db.table(VIEWS).rows.values()]) {
    const location = parsePlace(view.arch_fs);
    if (!location || db.schema.builtinAddons.has(location.file.split("/")[0]) || !view.active) continue;
    try {
      if (rootOf(db, view, memo).is_stand_in) continue;
      const primary = primaryOf(db, view);
      if (done.has(primary) || primary.type === "qweb" || !primary.model) continue;
      done.add(primary);
      surveyArch(
        db,
        db.schema.requireModel(String(primary.model), location),
        combinedArch(db, primary, memo),
      );
    } catch (error) {
      db.notify({ code: "view_invalid", location, details: [viewName(db, view), messageOf(error)] });
    }
  }
  for (const action of db.table("ir.actions.act_window").rows.values()) {
    const model = action.res_model && db.schema.requireModel(String(action.res_model));
    if (!model || !db.project.absent.length) continue;
    for (const name of fieldsInDomain(String(action.domain ?? "")))
      db.schema.requireField(model as Model, name);
  }
}
