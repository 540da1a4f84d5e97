import type { Database } from "./database";

const TABLE = "ir.model.data";

export interface Target {
  model: string;
  id: number;
}

export const qualify = (addon: string, xmlId: string): string =>
  xmlId.includes(".") ? xmlId : `${addon}.${xmlId}`;

export function splitXmlId(xmlId: string): [addon: string, name: string] {
  const dot = xmlId.indexOf(".");
  return [xmlId.slice(0, Math.max(0, dot)), xmlId.slice(dot + 1)];
}

/** Every addon that touches a model or a field names it, so `model_x` and `field_x__y` are found under any. */
function findImplicit(db: Database, name: string): Target | undefined {
  const [, model, field] = /^field_(\w+?)__(\w+)$/.exec(name) ?? [];
  const [named] = db.table(TABLE).where("name", model ? `model_${model}` : name);
  if (named?.model !== "ir.model") return undefined;
  if (!field) return { model: "ir.model", id: named.res_id as number };
  const row = db
    .table("ir.model.fields")
    .where("model_id", named.res_id)
    .find((row) => row.name === field);
  return row && { model: "ir.model.fields", id: row.id };
}

export function findXmlId(db: Database, xmlId: string): Target | undefined {
  const [addon, name] = splitXmlId(xmlId);
  const row = db
    .table(TABLE)
    .where("name", name)
    .find((row) => row.module === addon);
  return row ? { model: row.model as string, id: row.res_id as number } : findImplicit(db, name);
}

export function addXmlId(db: Database, xmlId: string, { model, id }: Target): void {
  const [module, name] = splitXmlId(xmlId);
  const columns = { module, name, model, res_id: id, complete_name: xmlId };
  db.withOrigin(xmlId, TABLE, () => db.insert(TABLE, columns));
}

const rowsNaming = (db: Database, model: string, id: number) =>
  db
    .table(TABLE)
    .where("res_id", id)
    .filter((row) => row.model === model);

export function xmlIdOf(db: Database, model: string, id: number): string | undefined {
  return rowsNaming(db, model, id)[0]?.complete_name as string | undefined;
}

export function removeXmlIds(db: Database, model: string, id: number): void {
  for (const row of rowsNaming(db, model, id)) db.remove(TABLE, row.id);
}
