import { formatDatetime } from "../../../formats/dates";
import { isDict } from "../../../formats/python";
import type { Values } from "../../data";
import { UserError, ValidationError } from "../../errors";
import { isDerived, isToMany, type Field } from "../../schema/field";
import { isManaged, type Model } from "../../schema/model";
import { applyCommands } from "./commands";
import { checkRecords } from "./constraints";
import { toColumn } from "../storage/convert";
import type { Env } from "../recordset/env";
import { flush, markStale, notifyChange } from "./recompute";
import { Records, type Recordset } from "../recordset/records";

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
  env.db.patch(model, id, columns);
  for (const name in columns) {
    const [before, after] = [old?.[name] ?? null, columns[name]];
    const field = model.fields.get(name);
    if (!field || before === after) continue;
    if (field.triggers.length) notifyChange(env, field, [id]);
    for (const mirror of field.mirrors)
      notifyChange(env, mirror, [before, after].filter(Boolean) as number[]);
  }
  const hasMoved = !old || model.parentName in columns;
  if (hasMoved && !env.db.draft && model.option("parentStore")) updateParentPaths(env, model, id);
}

/** An onchange of a line brings the unsaved values of its parent, in place of the parent's id. */
function draftParent(env: Env, field: Field, { id, ...values }: Values): number {
  const parent = env.model(field.relation as string).browse(id || []);
  const known = Object.entries(values).filter(([name]) => parent._model.fields.has(name));
  if (!parent.length) return insertRecord(parent, Object.fromEntries(known));
  writeRecords(parent, Object.fromEntries(known));
  return parent.id;
}

function writeThrough(record: Recordset, field: Field, value: unknown): void {
  if (field.computation?.set) return field.computation.set(record, value);
  if (!field.path || (field.readonly && !field.isInherited)) return;
  const owner = field.path
    .slice(0, -1)
    .reduce<Records>((found, step) => found.get<Records>(step.name).at(0), record);
  if (owner.length) owner.write({ [field.path[field.path.length - 1].name]: value });
}

function assign(record: Recordset, id: number, values: Values, columns: Values): void {
  const { env, _model: model } = record;
  const { db } = env;
  const later: Field[] = [];
  const fields = Object.keys(values).flatMap((name) => (values[name] === undefined ? [] : model.field(name)));
  // An amount is rounded by its currency, so that goes first.
  fields.sort((a, b) => Number(a.type === "monetary") - Number(b.type === "monetary"));
  for (const field of fields) {
    if (isManaged(field) && !(field.name.endsWith("_date") && db.isInstalling)) continue;
    let value = values[field.name];
    const isWorkedOut = Boolean(field.path || field.computation);
    if (isToMany(field) || (isWorkedOut && !db.draft)) later.push(field);
    if (isToMany(field) || (isWorkedOut && !field.store && !db.draft)) continue;
    if (db.draft && field.type === "many2one" && isDict(value) && !(value instanceof Records)) {
      value = draftParent(env, field, value);
    }
    const others = field.type === "monetary" ? { ...db.row(model, id), ...columns } : columns;
    columns[field.name] = toColumn(env, field, value, others);
  }
  setColumns(env, model, id, columns);
  // A value that the caller gives outranks the one that would be computed.
  const given = fields.filter(isDerived);
  const keepGiven = () => given.forEach((field) => db.stale.get(field)?.delete(id));
  keepGiven();
  for (const field of later) {
    if (isToMany(field) && (field.store || !(field.path || field.computation)))
      applyCommands(env, field, id, values[field.name]);
    else writeThrough(record.browse(id), field, values[field.name]);
  }
  keepGiven();
  if (db.draft && given.length) db.patch(model, id, columns);
  // Writing the lines may have set a compute off already, or may yet do so through another.
  const overruled = db.draft ? [] : given.filter((field) => field.computation && field.name in columns);
  if (!overruled.length) return;
  flush(env);
  setColumns(env, model, id, Object.fromEntries(overruled.map(({ name }) => [name, columns[name]])));
}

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
    if (values[link] || env.db.draft) continue;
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
  const wanted =
    (db.isInstalling || model.name.startsWith("ir.actions.")) && typeof given.id === "number"
      ? given.id
      : undefined;
  if (wanted && db.row(model, wanted))
    throw new ValidationError(`${model.name} already has a record ${wanted}.`);
  const id = db.newId(model, values, wanted);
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
    assign(records, id, values, self.env.db.draft ? {} : stamp(self.env, "write"));
  flush(self.env);
  checkRecords(records.exists(), names);
}
