import { messageOf } from "../errors";
import { defaultValues } from "../orm/mutation/defaults";
import type { Env } from "../orm/recordset/env";
import { isToMany, type Field } from "../schema/field";

function fillDefault(env: Env, field: Field, lastId: number): void {
  const { name, model } = field;
  const records = env.model(model.name);
  const value = defaultValues(records, [name])[name];
  if (value === undefined || !field.store) return;
  const rows = [...env.db.table(model).rows.values()].filter(({ id }) => id <= lastId);
  const lacking = rows.filter((row) =>
    isToMany(field) ? !records.browse(row.id).mapped(name).length : (row[name] ?? null) === null,
  );
  records.browse(lacking.map(({ id }) => id)).write({ [name]: value });
}

/**
 * Odoo adds an addon's field after the records of earlier addons, so its default may read any of them.
 * Here all fields come first: a default that fails during `load` is tried again after it.
 */
export function withLateDefaults(env: Env, load: (env: Env) => void): void {
  const { db } = env;
  const late = new Map<Field, number>();
  load(env.withMode({ install: { lateDefaults: late } }));
  for (const [field, lastId] of late) {
    try {
      env.transaction(() => fillDefault(env, field, lastId));
    } catch (error) {
      const { model, name, location } = field;
      db.notify({
        code: "argument_unmocked",
        location,
        details: [model.name, name, "default", messageOf(error)],
      });
    }
  }
}
