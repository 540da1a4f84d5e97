import type { Database } from "../orm/storage/database";
import { addXmlId } from "../orm/storage/xml_ids";
import type { Model } from "../schema/model";

/** Gives the model and its fields their `ir.model` and `ir.model.fields` records, if they lack them. */
export function describeModel(db: Database, model: Model): number {
  return db.withOrigin(model.name, undefined, () => insertDescription(db, model));
}

function insertDescription(db: Database, model: Model): number {
  let [id] = db.table("ir.model").idsWhere("model", model.name);
  if (!id) {
    const columns = {
      model: model.name,
      name: model.description,
      state: "base",
      transient: model.kind === "transient",
    };
    id = db.withOrigin(model.name, "ir.model", () => db.insert("ir.model", columns));
    addXmlId(db, `${model.addon || "base"}.model_${model.name.replaceAll(".", "_")}`, {
      model: "ir.model",
      id,
    });
  }
  const described = new Set(
    db
      .table("ir.model.fields")
      .where("model_id", id)
      .map((row) => row.name),
  );
  for (const { name, type, string, relation, required, readonly, store, help } of model.fields.values()) {
    if (described.has(name)) continue;
    const columns = { name, relation, required, readonly, store, help, state: "base" };
    db.insert("ir.model.fields", {
      ...columns,
      model: model.name,
      model_id: id,
      ttype: type,
      field_description: string,
    });
  }
  return id;
}

export function describeModels(db: Database): void {
  for (const model of db.schema.models.values()) describeModel(db, model);
}

export function describeAddons(db: Database): void {
  for (const { name, title, version } of db.project.addons) {
    const id = db.insert("ir.module.module", {
      name,
      shortdesc: title,
      state: "installed",
      installed_version: version,
    });
    addXmlId(db, `base.module_${name}`, { model: "ir.module.module", id });
  }
}
