import { formatDatetime } from "../../../formats/dates";
import { isDict } from "../../../formats/python";
import type { Values } from "../../data";
import { ValidationError } from "../../errors";
import { isDerived, isToMany, type Field } from "../../schema/field";
import { isManaged } from "../../schema/model";
import type { Env } from "../recordset/env";
import type { Records, Recordset } from "../recordset/records";
import { toColumn } from "../storage/convert";
import { isRecords } from "../storage/record_ids";
import { setColumns } from "./columns";
import { applyCommands } from "./commands";
import { checkRecords } from "./constraints";
import { flush } from "./recompute";
import { markStale } from "./staleness";

/** An onchange of a line brings the unsaved values of its parent, in place of the parent's id. */
function draftParent(env: Env, field: Field, { id, ...values }: Values): number {
  const parent = env.model(field.relation as string).browse(id || []);
  const known = Object.entries(values).filter(([name]) => parent._model.fields.has(name));
  if (!parent.length) return insertRecord(parent, Object.fromEntries(known));
  writeRecords(parent, Object.fromEntries(known));
  return parent.id;
}

/** Hands a value to the inverse of a compute, or to the record that a related field reads from. */
function writeThrough(record: Recordset, field: Field, value: unknown): void {
  if (field.computation?.set) return field.computation.set(record, value);
  if (!field.path || (field.readonly && !field.isInherited)) return;
  const owner = field.path
    .slice(0, -1)
    .reduce<Records>((found, step) => found.get<Records>(step.name).at(0), record);
  if (owner.length) owner.write({ [field.path[field.path.length - 1].name]: value });
}

const isWorkedOut = (field: Field): boolean => Boolean(field.path || field.computation);

/** The fields that a write names, but for those that only the ORM sets. Data files may give a record's dates. */
function writtenFields({ env, _model: model }: Recordset, values: Values): Field[] {
  const fields = Object.keys(values).flatMap((name) => (values[name] === undefined ? [] : model.field(name)));
  const isWritable = (field: Field) =>
    !isManaged(field) || (env.mode.install && field.name.endsWith("_date"));
  // An amount is rounded by its currency, so that goes first.
  return fields
    .filter(isWritable)
    .sort((a, b) => Number(a.type === "monetary") - Number(b.type === "monetary"));
}

/** Adds the converted values to `columns`. In an onchange, the row also takes those of fields with no column. */
function convert(record: Recordset, id: number, fields: Field[], values: Values, columns: Values): void {
  const { env, _model: model } = record;
  const { draft } = env.mode;
  for (const field of fields) {
    if (isToMany(field) || (isWorkedOut(field) && !field.store && !draft)) continue;
    let value = values[field.name];
    if (draft && field.type === "many2one" && isDict(value) && !isRecords(value))
      value = draftParent(env, field, value);
    const others = field.type === "monetary" ? { ...env.db.row(model, id), ...columns } : columns;
    columns[field.name] = toColumn(env, field, value, others);
  }
}

/** Writes one record: its columns first, then its lines and whatever goes through an inverse. */
function assign(self: Recordset, id: number, values: Values, columns: Values): void {
  const { env, _model: model } = self;
  const { draft } = env.mode;
  const fields = writtenFields(self, values);
  convert(self, id, fields, values, columns);
  setColumns(env, model, id, columns);
  // A value that the caller gives outranks the one that would be computed.
  const overruled = fields.filter(isDerived);
  const keepGiven = () => overruled.forEach((field) => env.db.stale.get(field)?.delete(id));
  keepGiven();
  for (const field of fields) {
    const value = values[field.name];
    if (isToMany(field) && (field.store || !isWorkedOut(field)))
      applyCommands(env, field, id, value, insertRecord);
    else if (isToMany(field) || (isWorkedOut(field) && !draft)) writeThrough(self.browse(id), field, value);
  }
  keepGiven();
  if (draft && overruled.length) env.db.patch(model, id, columns);
  // Writing the lines may have set a compute off already, or may yet do so through another.
  const stored = draft ? [] : overruled.filter((field) => field.computation && field.name in columns);
  if (!stored.length) return;
  flush(env);
  setColumns(env, model, id, Object.fromEntries(stored.map(({ name }) => [name, columns[name]])));
}

/** The columns that say who created or wrote a record, and when. */
function stamp(env: Env, ...events: string[]): Values {
  const now = formatDatetime(Date.now());
  const columns: Values = {};
  for (const event of events) Object.assign(columns, { [`${event}_uid`]: env.uid, [`${event}_date`]: now });
  return columns;
}

/** Moves the values of `_inherits` delegates to them, creating those that are not given. */
function createDelegates(self: Recordset, values: Values): void {
  const { env, _model: model } = self;
  for (const [name, link] of Object.entries(model.inherits)) {
    if (values[link] || env.mode.draft) continue;
    const isLent = (field: Field) => field.isInherited && field.path?.[0].name === link;
    const lent = Object.entries(values).filter(([key]) => isLent(model.field(key)));
    for (const [key] of lent) delete values[key];
    values[link] = env.model(name).create(Object.fromEntries(lent)).id;
  }
}

/** Adds one record with exactly these values, and checks nothing. */
export function insertRecord(self: Recordset, given: Values): number {
  const { env, _model: model } = self;
  const { db } = env;
  const values = { ...given };
  createDelegates(self, values);
  const { draft, install } = env.mode;
  // Actions of every type share one run of ids, so each is created with the id that it was handed.
  const mayChooseId = install || model.name.startsWith("ir.actions.");
  const wanted = mayChooseId && typeof given.id === "number" ? given.id : undefined;
  if (wanted && db.row(model, wanted))
    throw new ValidationError(`${model.name} already has a record ${wanted}.`);
  const id = draft ? (wanted ?? --draft.lastId) : db.newId(model, values, wanted);
  for (const field of model.fields.values()) if (field.store) markStale(env, field, [id]);
  assign(self, id, values, stamp(env, "create", "write"));
  return id;
}

export function createRecords(self: Recordset, list: Values[]): Recordset {
  const names = [...self._model.fields.keys()];
  const ids = list.map((values) => {
    const missing = names.filter((name) => values[name] === undefined);
    const defaults = self.browse([]).call<Values>("default_get", { fields_list: missing });
    const isDelegated = (name: string) => {
      const field = self._model.fields.get(name);
      return field?.isInherited && values[field.path?.[0].name ?? ""];
    };
    for (const name of Object.keys(defaults)) if (isDelegated(name)) delete defaults[name];
    for (const name in values)
      if (values[name] !== undefined) defaults[self._model.field(name).name] = values[name];
    return insertRecord(self, defaults);
  });
  flush(self.env);
  checkRecords(self.browse(ids), names);
  return self.browse(ids);
}

export function writeRecords(self: Recordset, values: Values): void {
  const names = Object.keys(values).map((name) => self._model.field(name).name);
  const records = self.exists();
  if (!names.length) return;
  for (const id of records.ids)
    assign(records, id, values, self.env.mode.draft ? {} : stamp(self.env, "write"));
  flush(self.env);
  checkRecords(records.exists(), names);
}
