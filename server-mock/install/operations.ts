import type { Domain } from "../../formats/domain";
import { evaluate, toPlain } from "../../formats/python";
import type { DataField, DataOperation, FieldDeclaration, Values } from "../data";
import { messageOf, ValueError } from "../errors";
import { asText, asValues } from "../narrow";
import type { Env } from "../orm/env";
import { scopeWith } from "../orm/python";
import { addXmlId, findXmlId, qualify, splitXmlId } from "../orm/xml_ids";
import { formatPlace, VIEWS } from "../views/arch";
import { valueOf } from "./field_values";
import { Reported, resolveXmlId } from "./references";

type RecordOperation = DataOperation & { type: "record" };

/** A stand-in field must hold whatever the data gives it. */
function hintFor(data: DataField): FieldDeclaration | undefined {
  if (/_ids?$/.test(data.name)) return undefined;
  return { type: data.kind === "ref" ? "many2one" : data.kind === "eval" ? "json" : "text" };
}

function loadRecord(outer: Env, operation: RecordOperation, at: (field?: DataField) => void): void {
  const { addon, location } = operation;
  const env = operation.context
    ? outer.withContext(asValues(toPlain(evaluate(operation.context, scopeWith(outer, {})))))
    : outer;
  const { db } = env;
  const model = db.schema.requireModel(operation.model, location);
  const xmlId = operation.id && qualify(addon, operation.id);
  const values: Values = {};
  for (const data of operation.fields) {
    at(data);
    const field = db.schema.requireField(model, data.name, data.location, hintFor(data));
    if (!field) continue;
    values[field.name] = valueOf(env, addon, field, data);
    if (model.name === VIEWS && data.kind === "markup") values.arch_fs = formatPlace(data.start);
  }
  at();
  let target = xmlId ? findXmlId(db, xmlId) : undefined;
  if (xmlId && !target && splitXmlId(xmlId)[0] !== addon)
    target = { model: model.name, id: resolveXmlId(env, addon, xmlId, location, model.name) };
  if (target && target.model !== model.name)
    throw new ValueError(`${xmlId} is already a ${target.model} record.`);
  if (target) return env.model(model.name).browse(target.id).write(values);
  const { id } = env.model(model.name).create(values);
  if (xmlId) addXmlId(db, xmlId, { model: model.name, id });
}

function deleteRecords(env: Env, { addon, model, id, search }: DataOperation & { type: "delete" }): void {
  const records = env.model(env.db.schema.requireModel(model).name);
  const ref = (xmlId: unknown) => resolveXmlId(env, addon, asText(xmlId));
  if (search) records.search(toPlain(evaluate(search, scopeWith(env, { ref }))) as Domain).unlink();
  const target = id && findXmlId(env.db, qualify(addon, id));
  if (target && target.model === model) records.browse(target.id).unlink();
}

/** A record that fails is reported with the field at fault, and costs only itself. */
export function applyOperation(env: Env, operation: DataOperation): void {
  const { db } = env;
  let current: DataField | undefined;
  try {
    env.transaction(() =>
      operation.type === "record"
        ? loadRecord(env, operation, (field) => (current = field))
        : deleteRecords(env, operation),
    );
  } catch (error) {
    if (operation.id) db.leftOut.add(qualify(operation.addon, operation.id));
    if (error instanceof Reported) return;
    const fields = operation.type === "record" ? operation.fields : [];
    current ??= fields.find((field) => error instanceof ValueError && field.name === error.field);
    const isForeign = operation.id?.includes(".") && !operation.id.startsWith(`${operation.addon}.`);
    db.notify({
      code: "record_invalid",
      location: current?.location ?? operation.location,
      uncertain:
        db.project.absent.length > 0 || isForeign || db.schema.models.get(operation.model)?.isStandIn,
      details: [
        operation.id ?? `A ${operation.model} record`,
        current?.name,
        messageOf(error).split("\n")[0],
      ],
    });
  }
}
