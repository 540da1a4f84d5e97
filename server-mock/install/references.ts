import type { Location } from "../../formats/diagnostic";
import { nearest } from "../../formats/nearest";
import type { Env } from "../orm/recordset/env";
import { ADMIN_ID } from "../orm/storage/known_ids";
import { addXmlId, findXmlId, qualify, splitXmlId } from "../orm/storage/xml_ids";
import { labelFor, UNKNOWN_MODEL } from "../schema/field";
import { describeModel } from "./reflect";

/** Thrown once the cause has been reported. */
export class Reported extends Error {}

/** For an XML id in an expression, where no field says what it names. */
function guessModel(name: string): string {
  if (/group/.test(name)) return "res.groups";
  if (/menu/.test(name)) return "ir.ui.menu";
  return /view/.test(name) && !/action/.test(name) ? "ir.ui.view" : "ir.actions.act_window";
}

function createStandIn(env: Env, xmlId: string, modelName: string): number {
  const { db } = env;
  const [addon, name] = splitXmlId(xmlId);
  if (modelName === "ir.model")
    return describeModel(db, db.schema.requireModel(name.replace(/^model_/, "").replaceAll("_", ".")));
  const label =
    labelFor(name.replace(/(^|_)(menu|root|action|group|view|module_category)(?=_|$)/g, "")) ||
    labelFor(addon);
  const model = modelName === "ir.actions.actions" ? "ir.actions.act_window" : modelName;
  if (model.startsWith("ir.actions.")) return env.model(model).create({ name: label, is_stand_in: true }).id;
  const id = db.insert(model, {
    [db.schema.model(model).recName ?? "name"]: label,
    active: true,
    sequence: 100,
    is_stand_in: true,
  });
  // What an absent addon's groups guard should be seen.
  if (model === "res.groups")
    env
      .model(model)
      .browse(id)
      .write({ users: [[4, ADMIN_ID]] });
  return id;
}

/** The id that an XML id names. One of an absent addon, or of one that Tyto only sketches, gets a stand-in. */
export function resolveXmlId(
  env: Env,
  addon: string,
  written: string,
  location?: Location,
  model?: string,
): number {
  const { db } = env;
  const xmlId = qualify(addon, written);
  const found = findXmlId(db, xmlId);
  if (found) {
    // A stand-in's relations are guesses, so one that points elsewhere gets a record there.
    const isGuessed = model && model !== found.model && [model, found.model].includes(UNKNOWN_MODEL);
    return isGuessed ? createStandIn(env, xmlId, model) : found.id;
  }
  if (db.leftOut.has(xmlId)) throw new Reported();
  const [owner, name] = splitXmlId(xmlId);
  const installed = db.project.addons.find((candidate) => candidate.name === owner);
  const isAbsentModel = name.startsWith("model_") && db.project.absent.length > 0;
  if (owner === addon || (installed && !installed.isBuiltin)) {
    if (!isAbsentModel) {
      const known = [...db.table("ir.model.data").rows.values()].map((row) => row.complete_name as string);
      const uncertain = /^(model|field)_/.test(name);
      db.notify({ code: "xml_id_unknown", location, uncertain, details: [xmlId, nearest(xmlId, known)] });
      throw new Reported();
    }
  }
  db.notify({ code: "xml_id_absent", location, details: [xmlId] });
  const target = model ?? (name.startsWith("model_") ? "ir.model" : guessModel(name));
  const id = db.withOrigin(xmlId, target, () => createStandIn(env, xmlId, target));
  addXmlId(db, xmlId, { model: target === "ir.actions.actions" ? "ir.actions.act_window" : target, id });
  return id;
}
