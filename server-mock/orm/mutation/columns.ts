import type { Values } from "../../data";
import { UserError } from "../../errors";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import { withoutCompanyValues } from "../storage/company_values";
import { notifyChange } from "./staleness";

/** `parent_path` lists a record's ancestors and itself, as `1/4/9/`. Its descendants follow when it moves. */
function updateParentPaths(env: Env, model: Model, id: number): void {
  const table = env.db.table(model);
  const parentOf = (child: unknown) => table.rows.get(child as number)?.[model.parentName];
  const lineage = new Set([id]);
  for (let parent = parentOf(id); parent; parent = parentOf(parent)) {
    if (lineage.has(parent as number))
      throw new UserError(`A ${model.description} record cannot be its own ancestor.`);
    lineage.add(parent as number);
  }
  env.db.patch(model, id, { parent_path: `${[...lineage].reverse().join("/")}/` });
  for (const child of [...table.idsWhere(model.parentName, id)]) updateParentPaths(env, model, child);
}

/** Stores converted values, and tells what depends on those that changed. */
export function setColumns(env: Env, model: Model, id: number, columns: Values): void {
  const old = env.db.row(model, id);
  env.db.patch(model, id, model.perCompany.length ? withoutCompanyValues(env, model, id, columns) : columns);
  for (const name in columns) {
    const before = old?.[name] ?? null;
    const after = columns[name];
    const field = model.fields.get(name);
    if (!field || (before === after && !field.company_dependent)) continue;
    if (field.triggers.length) notifyChange(env, field, [id]);
    for (const mirror of field.mirrors)
      notifyChange(env, mirror, [before, after].filter(Boolean) as number[]);
  }
  const hasMoved = !old || model.parentName in columns;
  if (hasMoved && !env.mode.draft && model.option("parentStore")) updateParentPaths(env, model, id);
}
