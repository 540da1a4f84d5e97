import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Row } from "../storage/store";
import { compileDomain, readableTest } from "./filter";
import { sortIds } from "./order";
import { overriddenSearch } from "./overridden_search";
import { domainOf, hidesArchived, rawValue } from "./values";

/** Odoo reads a one2many by a search, so a `_search` of the lines' model decides which are seen. */
function allowedLines(env: Env, field: Field, id: number): Set<number> | undefined {
  const { holder, comodel } = field;
  if (!holder || field.computation || env.mode.draft) return undefined;
  return overriddenSearch(env.withContext({ active_test: false }), comodel as Model, [
    [holder.name, "in", [id]],
  ]);
}

/** Leaves out the lines that a record rule hides. One that is being edited stays, whatever its values are now. */
export function readableLines(env: Env, model: Model, ids: number[]): number[] {
  const isReadable = ids.length ? readableTest(env, model) : undefined;
  if (!isReadable) return ids;
  return ids.filter((id) => {
    const row = env.db.row(model, id);
    return !row || env.mode.draft?.has(model, id) || isReadable(row) === true;
  });
}

/** The ids of a relation as reading shows them: in the comodel's order, without archived lines. */
export function visibleIds(env: Env, field: Field, row: Row): number[] {
  const value = rawValue(env, field, row);
  if (!Array.isArray(value)) return value ? [value as number] : [];
  if (!value.length) return [];
  const comodel = field.comodel as Model;
  if (field.model.isForgiving && field.links)
    return (value as number[]).filter((id) => env.db.row(comodel, id));
  // A domain also hides what is linked already, but not what a form has just been given.
  const isFiltered = field.holder || (field.store && !env.mode.draft?.has(field.model, row.id));
  const domain = isFiltered ? domainOf(env, field) : undefined;
  const active = hidesArchived(env, field) ? comodel.activeField : undefined;
  const isInDomain = domain?.length ? compileDomain(env, comodel, domain) : undefined;
  const allowed = env.db.behaviour.isOverridden(comodel, "_search")
    ? allowedLines(env, field, row.id)
    : undefined;
  const isFetched = field.store || field.isInherited;
  const readable = isFetched ? readableLines(env, comodel, value) : (value as number[]);
  const ids = readable.filter((id) => {
    const line = env.db.row(comodel, id);
    if (!line || allowed?.has(id) === false) return false;
    // A line that was just added in a form stays in it, whatever is still to be typed.
    return id < 0 || ((!active || rawValue(env, active, line)) && (!isInDomain || isInDomain(line)));
  });
  // A compute with no column gives its records in an order of its own.
  return field.computation && !field.store ? ids : sortIds(env, comodel, ids);
}
