import { formatDatetime } from "../../../formats/dates";
import { isDict } from "../../../formats/python";
import type { Values } from "../../data";
import { ValidationError } from "../../errors";
import { isDerived, isToMany, isWorkedOut, type Field } from "../../schema/field";
import { isManaged } from "../../schema/model";
import { fieldsComputedWith } from "../query/batch";
import { visibleIds } from "../query/lines";
import { definitionPath } from "../query/properties";
import type { Env } from "../recordset/env";
import type { Records, Recordset } from "../recordset/records";
import { toColumn } from "../storage/convert";
import { isRecords } from "../storage/record_ids";
import { existingRow, linkedIds } from "../storage/rows";
import { setColumns } from "./columns";
import { applyCommands, idsAfter } from "./commands";
import { checkRecords } from "./constraints";
import { runInverses, writeThrough } from "./inverses";
import { checkedDefinitions, writeProperties } from "./properties";
import { flushIfAlone, settle } from "./recompute";
import { markStale } from "./staleness";
import { writeInLanguage } from "./translations";

/** An onchange of a line brings the unsaved values of its parent, in place of the parent's id. */
function draftParent(env: Env, field: Field, { id, ...values }: Values): number {
  const parent = env.model(field.relation as string).browse(id || []);
  const known = Object.entries(values).filter(([name]) => parent._model.fields.has(name));
  if (!parent.length) return insertRecord(parent, Object.fromEntries(known));
  env.mode.draft?.add(parent._model, parent.id);
  writeRecords(parent, Object.fromEntries(known));
  return parent.id;
}

/** The fields that a write names, but for those that only the ORM sets. Data files may give a record's dates. */
function writtenFields({ env, _model: model }: Recordset, values: Values, isNew: boolean): Field[] {
  const fields = Object.keys(values).flatMap((name) => (values[name] === undefined ? [] : model.field(name)));
  const isWritable = (field: Field) =>
    !isManaged(field) || (env.mode.install && field.name.endsWith("_date"));
  const written = fields.filter(isWritable);
  if (!isNew) return written;
  // As on Odoo, a new record's lines are made in the order of their fields, and may rely on that.
  return [...model.fields.values()].filter((field) => written.includes(field));
}

/** Stores the values that have a column. In a draft, the row also takes those of fields with none. */
function writeColumns(self: Recordset, id: number, fields: Field[], values: Values, columns: Values): Values {
  const { env, _model: model } = self;
  const { draft } = env.mode;
  const hasPlace = (field: Field) => field.store || !isWorkedOut(field) || (draft && !field.isInherited);
  const scalars = fields.filter((field) => !isToMany(field) && hasPlace(field) && !definitionPath(field));
  const before = env.db.row(model, id);
  const amounts: Values = {};
  for (const field of scalars) {
    if (field.type === "monetary") continue;
    let value = values[field.name];
    if (draft && field.type === "many2one" && isDict(value) && !isRecords(value))
      value = draftParent(env, field, value);
    if (field.type === "properties_definition") value = checkedDefinitions(env, value);
    const converted = toColumn(env, field, value, columns);
    columns[field.name] = field.translate ? writeInLanguage(env, field, id, converted) : converted;
  }
  setColumns(env, model, id, columns);
  // An amount is rounded by its currency, which may follow from any of the other columns.
  for (const field of scalars) {
    if (field.type === "monetary")
      amounts[field.name] = toColumn(env, field, values[field.name], existingRow(env.db, model, id));
  }
  if (Object.keys(amounts).length) setColumns(env, model, id, amounts);
  for (const field of model.propertiesFields) {
    const link = definitionPath(field)?.[0];
    const hasNewParent =
      link !== undefined && (!before || (before[link.name] !== columns[link.name] && link.name in columns));
    if (link && (hasNewParent || values[field.name] !== undefined))
      writeProperties(env, field, id, values[field.name], hasNewParent);
  }
  return { ...columns, ...amounts };
}

/** The derived fields that this write keeps from being computed: the given ones, and what is computed with those. */
function overruledFields({ mode }: Env, fields: Field[]): Field[] {
  return fields.filter(isDerived).flatMap((field) => {
    if (!field.computation?.isStrict || mode.draft) return field;
    return field.readonly && !field.inversion ? [] : fieldsComputedWith(field);
  });
}

/**
 * Writes one record: its columns first, then its lines and whatever a related field passes on. Gives a function
 * that makes its given values outrank computed ones, to be called once inverses have run too.
 */
function assign(self: Recordset, id: number, values: Values, stamps: Values): () => void {
  const { env, _model: model } = self;
  const { draft } = env.mode;
  draft?.add(model, id);
  const isNew = !env.db.row(model, id);
  const fields = writtenFields(self, values, isNew);
  const overruled = overruledFields(env, fields);
  // A field that is spared only for its sibling's sake must first get the value that it was waiting for.
  if (!isNew) for (const field of overruled) if (!fields.includes(field)) env.recompute(field, id);
  const columns = writeColumns(self, id, fields, values, stamps);
  const unmark = () => overruled.forEach((field) => env.db.stale.get(field)?.delete(id));
  unmark();
  for (const field of fields) {
    const value = values[field.name];
    if (isToMany(field) && (field.store || !isWorkedOut(field)))
      applyCommands(env, field, id, value, insertRecord);
    else if (isWorkedOut(field) && (!draft || field.isInherited)) writeThrough(self.browse(id), field, value);
    else if (isToMany(field) && field.path) writeThrough(self.browse(id), field, value);
    else if (isToMany(field)) {
      const current = () => visibleIds(env, field, existingRow(env.db, model, id));
      columns[field.name] = idsAfter(env, field, value, current);
    }
  }
  unmark();
  return () => {
    if (!overruled.length || !env.db.row(model, id)) return;
    // Writing the lines may have set a compute off already, or may yet do so through another.
    const kept = overruled.filter((field) => draft || field.computation);
    for (const field of kept) settle(env, field);
    const given = kept.filter(({ name }) => name in columns).map(({ name }) => [name, columns[name]]);
    setColumns(env, model, id, Object.fromEntries(given));
    if (draft) env.db.patch(model, id, Object.fromEntries(given));
    unmark();
  };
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
    if (values[link]) continue;
    const isLent = (field: Field) => field.isInherited && field.path?.[0].name === link;
    const lent = Object.entries(values).filter(([key]) => isLent(model.field(key)));
    for (const [key] of lent) delete values[key];
    const delegate = env.model(name);
    const own = Object.fromEntries(lent);
    values[link] = env.mode.draft ? insertRecord(delegate, own) : delegate.create(own).id;
  }
}

function addRow(self: Recordset, values: Values): [id: number, keepGiven: () => void] {
  const { env, _model: model } = self;
  const { db } = env;
  createDelegates(self, values);
  const { draft, install } = env.mode;
  // Actions of every type share one run of ids, so each is created with the id that it was handed.
  const mayChooseId = install || model.name.startsWith("ir.actions.");
  const wanted = mayChooseId && typeof values.id === "number" ? values.id : undefined;
  if (wanted && db.row(model, wanted))
    throw new ValidationError(`${model.name} already has a record ${wanted}.`);
  const id = draft ? (wanted ?? --draft.lastId) : db.newId(model, values, wanted);
  for (const field of model.fields.values()) if (field.store) markStale(env, field, [id]);
  return [id, assign(self, id, values, stamp(env, "create", "write"))];
}

/** Adds one record with exactly these values, and checks nothing. */
export function insertRecord(self: Recordset, given: Values): number {
  const [id, keepGiven] = addRow(self, { ...given });
  keepGiven();
  return id;
}

/** The given values, over the defaults of the other fields. */
export function withDefaults(self: Recordset, values: Values): Values {
  const { _model: model } = self;
  // A field that is lent by a record which exists has its value there.
  const isDelegated = ({ isInherited, path = [] }: Field): boolean =>
    Boolean(isInherited && (values[path[0].name] || isDelegated(path[1])));
  const missing = [...model.fields.values()].filter(
    (field) => values[field.name] === undefined && !isDelegated(field),
  );
  const complete = self
    .browse([])
    .call<Values>("default_get", { fields_list: missing.map(({ name }) => name) });
  for (const name in values) if (values[name] !== undefined) complete[model.field(name).name] = values[name];
  return complete;
}

export function createRecords(self: Recordset, list: Values[]): Recordset {
  const { env, _model: model } = self;
  const given = new Map<number, Values>();
  const names = new Set<string>();
  const keepers = list.map((partial) => {
    const values = withDefaults(self, partial);
    for (const name in values) names.add(name);
    const [id, keepGiven] = addRow(self, values);
    given.set(id, values);
    return keepGiven;
  });
  if (!env.mode.draft) runInverses(self, given);
  for (const keepGiven of keepers) keepGiven();
  flushIfAlone(env);
  const created = self.browse([...given.keys()]);
  checkRecords(created, [...model.fields.keys()], [...names]);
  return created;
}

/**
 * Takes out of a write what a running compute or inverse assigns to its own fields, and gives the rest. Those are no
 * writes: no override of `write` hears them, and the compute stores them when it is done.
 */
export function withoutAssignments({ env, _model: model, ids }: Records, given: Values): Values {
  const { batch } = env.mode;
  if (!batch) return given;
  const rest: Values = {};
  for (const [name, value] of Object.entries(given)) {
    const field = model.field(name);
    const owners = ids.map((id) => batch.owning(env, field, id));
    if (!owners.every(Boolean)) rest[name] = value;
    ids.forEach((id, index) => owners[index]?.assign(field, id, assignedValue(env, field, id, value)));
  }
  return rest;
}

function assignedValue(env: Env, field: Field, id: number, value: unknown): unknown {
  const row = existingRow(env.db, field.model, id);
  if (!isToMany(field)) return toColumn(env, field, value, row);
  if (isRecords(value)) return value.ids;
  if (!field.store) return idsAfter(env, field, value, () => visibleIds(env, field, row));
  applyCommands(env, field, id, value, insertRecord);
  return linkedIds(env.db, field, id);
}

export function writeRecords(self: Recordset, all: Values): void {
  const { env, _model: model } = self;
  const values = withoutAssignments(self, all);
  const names = Object.keys(values).map((name) => model.field(name).name);
  const records = self.exists();
  if (!names.length) return;
  const keepers = records.ids.map((id) =>
    assign(records, id, values, env.mode.draft || model.sqlSource ? {} : stamp(env, "write")),
  );
  if (!env.mode.draft) runInverses(records, new Map(records.exists().ids.map((id) => [id, values])));
  for (const keepGiven of keepers) keepGiven();
  flushIfAlone(env);
  checkRecords(records.exists(), names);
}
