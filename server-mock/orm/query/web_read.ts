/**
 * `web_read` reads records along a specification, which may go on into their relations:
 *
 *     { name: {}, author_id: { fields: { display_name: {} } }, loan_ids: { fields: { fee: {} }, limit: 40 } }
 *
 * It calls `read` once for the records, and then `web_read` once for all that each relation leads to. So an
 * override of either is heard at every depth, and a compute gets whole batches.
 */
import type { Values } from "../../data";
import { AccessError } from "../../errors";
import { asCount, asText, asValues, isNothing } from "../../narrow";
import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Records } from "../recordset/records";
import { toIds } from "../storage/record_ids";
import { readableLines } from "./lines";
import { sortIds } from "./order";
import { namesOf } from "./read";

function readById(env: Env, model: Model, ids: number[], specification: Values): Map<unknown, Values> {
  const records = env.browse(model, [...new Set(ids)]);
  const answers = ids.length ? records.call<Values[]>("web_read", { specification }) : [];
  return new Map(answers.map((values) => [values.id, values]));
}

/** As in Odoo, a name is given without a read, and so also to a user who may not read its record. */
function expandMany2one(
  env: Env,
  field: Field,
  answers: Values[],
  { display_name, ...others }: Values,
): void {
  const comodel = field.comodel as Model;
  const ids = answers.flatMap((values) => toIds(values[field.name]));
  const targets = readById(env, comodel, ids, others);
  const names = display_name ? namesOf(env, comodel, ids) : undefined;
  for (const values of answers) {
    const id = values[field.name] as number;
    const target = targets.get(id);
    values[field.name] = target ? { ...target, ...(names && { display_name: names.get(id) }) } : false;
  }
}

function expandLines(env: Env, field: Field, answers: Values[], { fields, order, limit }: Values): void {
  const comodel = field.comodel as Model;
  const lists = answers
    .map((values) => toIds(values[field.name]))
    .map((ids) => (field.store || fields === undefined ? ids : readableLines(env, comodel, ids)));
  const ordered = order ? lists.map((ids) => sortIds(env, comodel, ids, asText(order))) : lists;
  const count = limit === undefined || limit === null ? Infinity : asCount(limit);
  const shown = ordered.flatMap((ids) => ids.slice(0, count));
  const lines = fields === undefined ? undefined : readById(env, comodel, shown, asValues(fields));
  // A line past the limit is given by its id alone.
  const expand = (id: number, place: number): Values => ({ id, ...(place < count && lines?.get(id)) });
  answers.forEach(
    (values, index) => (values[field.name] = lines ? ordered[index].map(expand) : ordered[index]),
  );
}

/** A record that may be read must not be refused for what it refers to. */
function readReferred(env: Env, model: Model, id: number, specification: Values): Values | undefined {
  try {
    return readById(env, model, [id], specification).get(id);
  } catch (error) {
    if (!(error instanceof AccessError)) throw error;
    return {
      id,
      ...("display_name" in specification && {
        display_name: env.translate("A record that you may not read"),
      }),
    };
  }
}

/** Each record may refer to another model, so these are read one by one. */
function expandReference(env: Env, field: Field, values: Values, specification: Values): void {
  const value = values[field.name];
  const [name, id] =
    field.type === "reference"
      ? String(value).split(",")
      : [env.db.row(field.model, values.id)?.[field.model_field ?? ""], value];
  const model = env.db.schema.models.get(name as string);
  const target = model && !isNothing(value) ? readReferred(env, model, Number(id), specification) : undefined;
  if (!target && value && field.model_field && field.model_field in values) values[field.model_field] = false;
  if (!target) values[field.name] = false;
  else
    values[field.name] =
      field.type === "reference" ? { ...target, id: { id: target.id, model: name } } : target;
}

function expand(outer: Env, field: Field, answers: Values[], specification: Values): void {
  const env = specification.context ? outer.withContext(asValues(specification.context)) : outer;
  const fields = specification.fields === undefined ? undefined : asValues(specification.fields);
  if (field.type === "one2many" || field.type === "many2many")
    return expandLines(env, field, answers, specification);
  if (!fields) return;
  if (field.type === "many2one") return expandMany2one(env, field, answers, fields);
  if (field.type.endsWith("reference"))
    for (const values of answers) expandReference(env, field, values, fields);
}

export function webRead(records: Records, specification: Values): Values[] {
  const { env, _model: model } = records;
  const fields = Object.keys(specification).map((name) => model.field(name));
  if (fields.every(({ name }) => name === "id")) return records.exists().ids.map((id) => ({ id }));
  const answers = records.call<Values[]>("read", { fields: Object.keys(specification), load: null });
  for (const field of fields) expand(env, field, answers, asValues(specification[field.name]));
  return answers;
}
