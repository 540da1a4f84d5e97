import type { Domain } from "../../formats/domain";
import { toPlain } from "../../formats/python";
import type {
  DataField,
  DataOperation,
  FieldDeclaration,
  FunctionOperation,
  RecordOperation,
  Values,
} from "../data";
import { messageOf, ValueError } from "../errors";
import { asValues } from "../narrow";
import { ownership } from "../orm/mutation/links";
import type { Env } from "../orm/recordset/env";
import { addXmlId, findXmlId, qualify, splitXmlId } from "../orm/storage/xml_ids";
import type { Field } from "../schema/field";
import { formatPlace, VIEWS } from "../views/arch";
import { evaluateInData } from "./data_scope";
import { valueOf } from "./field_values";
import { callFunction } from "./functions";
import { Reported, resolveXmlId } from "./references";

/** What a one2many's line takes from the record that it is written in. */
interface Owner {
  /** The columns that point back at that record. */
  values: Values;
  /** The last sequence that `auto_sequence` gave out, shared by the record and all of its lines. */
  counter: { sequence: number };
}

type Line = [operation: RecordOperation, owner: Owner];

const SEQUENCE_STEP = 10;

/** A stand-in field must hold whatever the data gives it. */
function hintFor(data: DataField): FieldDeclaration | undefined {
  if (data.kind === "lines") return { type: "many2many", relation: data.records[0]?.model || undefined };
  if (/_ids?$/.test(data.name)) return undefined;
  if (data.kind === "ref") return { type: "many2one" };
  return { type: data.kind === "eval" ? "json" : "text" };
}

function envFor(outer: Env, { addon, location, context, user }: RecordOperation | FunctionOperation): Env {
  const uid = user ? resolveXmlId(outer, addon, user, location, "res.users") : outer.uid;
  const added = context && asValues(toPlain(evaluateInData(outer, context, { addon, location })));
  return user || added ? outer.derive({ uid, context: { ...outer.context, ...(added || {}) } }) : outer;
}

/** `forcecreate="0"` asks to leave a record out when what it updates, or refers to, is not there. */
function isSkipped({ db }: Env, { addon, id, fields, forceCreate }: RecordOperation): boolean {
  if (forceCreate !== false) return false;
  const needed = fields.flatMap((data) => (data.kind === "ref" ? data.ids : []));
  if (id && splitXmlId(qualify(addon, id))[0] !== addon) needed.push(id);
  return needed.some((xmlId) => !findXmlId(db, qualify(addon, xmlId)));
}

function saveRecord(env: Env, operation: RecordOperation, model: string, values: Values): number {
  const { addon, location } = operation;
  const xmlId = operation.id && qualify(addon, operation.id);
  let target = xmlId ? findXmlId(env.db, xmlId) : undefined;
  if (xmlId && !target && splitXmlId(xmlId)[0] !== addon && !operation.forceCreate)
    target = { model, id: resolveXmlId(env, addon, xmlId, location, model) };
  if (target && target.model !== model) throw new ValueError(`${xmlId} is already a ${target.model} record.`);
  if (target) {
    env.model(model).browse(target.id).write(values);
    return target.id;
  }
  const { id } = env.model(model).create(values);
  if (xmlId) addXmlId(env.db, xmlId, { model, id });
  return id;
}

/** Gives the record's lines, which are still to load. `at` is told which field is being read. */
function loadRecord(outer: Env, [operation, owner]: Line, at: (field?: DataField) => void): Line[] {
  if (isSkipped(outer, operation)) return [];
  const env = envFor(outer, operation);
  const { schema } = env.db;
  const model = schema.requireModel(operation.model, operation.location);
  const values: Values = {};
  const nested: [Field, RecordOperation[]][] = [];
  for (const data of operation.fields) {
    at(data);
    const field = schema.requireField(model, data.name, data.location, hintFor(data));
    if (!field) continue;
    if (data.kind === "lines") {
      if (!field.holder && !schema.isPartial(model))
        throw new ValueError(`Only a one2many can hold records, and ${field.name} is a ${field.type}.`);
      nested.push([field, data.records]);
    } else if (!field.holder || data.kind !== "text") {
      values[field.name] = valueOf(env, operation.addon, field, data);
    }
    if (model.name === VIEWS && data.kind === "markup") values.arch_fs = formatPlace(data.start);
  }
  at();
  const { counter } = owner;
  if (operation.autoSequence && model.fields.has("sequence"))
    values.sequence ??= counter.sequence += SEQUENCE_STEP;
  const id = saveRecord(env, operation, model.name, { ...values, ...owner.values });
  return nested.flatMap(([field, records]) =>
    records.map((line): Line => [
      { ...line, model: line.model || (field.relation ?? "") },
      { values: ownership(field, id), counter },
    ]),
  );
}

function deleteRecords(env: Env, operation: DataOperation & { type: "delete" }): void {
  const { addon, model, id, search } = operation;
  const records = env.model(env.db.schema.requireModel(model).name);
  if (search) records.search(toPlain(evaluateInData(env, search, operation)) as Domain).unlink();
  const target = id && findXmlId(env.db, qualify(addon, id));
  if (target && target.model === model) records.browse(target.id).unlink();
}

/** The XML ids of a record and of the lines written in it. */
function xmlIdsIn(operation: DataOperation): string[] {
  const fields = operation.type === "record" ? operation.fields : [];
  const inLines = fields.flatMap((data) => (data.kind === "lines" ? data.records.flatMap(xmlIdsIn) : []));
  return operation.id ? [qualify(operation.addon, operation.id), ...inLines] : inLines;
}

/** A record that fails is reported with the field at fault, and costs only itself. */
export function applyOperation(
  env: Env,
  operation: DataOperation,
  owner: Owner = { values: {}, counter: { sequence: 0 } },
): void {
  const { db } = env;
  let current: DataField | undefined;
  try {
    if (operation.type === "delete") return env.transaction(() => deleteRecords(env, operation));
    if (operation.type === "function") {
      env.transaction(() => callFunction(envFor(env, operation), operation));
      return;
    }
    const lines = env.transaction(() => loadRecord(env, [operation, owner], (field) => (current = field)));
    for (const line of lines) applyOperation(env, ...line);
  } catch (error) {
    for (const xmlId of xmlIdsIn(operation)) db.leftOut.add(xmlId);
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
        operation.id ??
          (operation.type === "function" ? `The call of ${operation.method}` : `A ${operation.model} record`),
        current?.name,
        messageOf(error).split("\n")[0],
      ],
    });
  }
}
