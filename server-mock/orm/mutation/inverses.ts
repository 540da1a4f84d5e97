/** Values that are given to a computed or related field, and have to be passed on to where it reads them from. */
import type { Values } from "../../data";
import { entryOf } from "../../maps";
import { isToMany, type Field } from "../../schema/field";
import { Batch, fieldsComputedWith } from "../query/batch";
import { visibleIds } from "../query/lines";
import type { Records, Recordset } from "../recordset/records";
import { toColumn } from "../storage/convert";
import { existingRow } from "../storage/rows";
import { idsAfter } from "./commands";

/** Hands a value to a mock's `set`, or to the record that a related field reads from. */
export function writeThrough(record: Recordset, field: Field, value: unknown): void {
  if (field.computation?.set) return field.computation.set(record, value);
  if (!field.path || field.inversion || (field.readonly && !field.isInherited)) return;
  const owner = field.path
    .slice(0, -1)
    .reduce<Records>((found, step) => found.get<Records>(step.name).at(0), record);
  if (owner.length) owner.write({ [field.path[field.path.length - 1].name]: value });
}

/** What a field is to read as while its inverse runs. A stored one has been written already. */
function heldValue({ env }: Recordset, field: Field, id: number, value: unknown): unknown {
  const row = existingRow(env.db, field.model, id);
  if (!isToMany(field)) return field.store ? (row[field.name] ?? null) : toColumn(env, field, value, row);
  const current = () => visibleIds(env, field, row);
  return field.store ? current() : idsAfter(env, field, value, current);
}

/** The stored fields that are computed with a given one are not computed meanwhile either. */
function holdSiblings(
  self: Recordset,
  field: Field,
  ids: number[],
  held: Map<Field, Map<number, unknown>>,
): void {
  const siblings = field.computation?.batch ? fieldsComputedWith(field).filter(({ store }) => store) : [];
  for (const sibling of siblings) {
    const byId = entryOf(held, sibling, () => new Map());
    for (const id of ids) if (!byId.has(id)) byId.set(id, heldValue(self, sibling, id, undefined));
  }
}

/**
 * Runs each inverse once, on all the records that were given one of its fields. Meanwhile those fields read as they
 * were given, whatever the inverse writes to what they depend on.
 */
export function runInverses(self: Recordset, given: Map<number, Values>): void {
  const { env, _model: model } = self;
  const held = new Map<Field, Map<number, unknown>>();
  for (const [id, values] of given) {
    for (const name in values) {
      const field = model.fields.get(name);
      if (!field?.inversion || field.computation?.set || values[name] === undefined) continue;
      const byId = held.get(field) ?? new Map<number, unknown>();
      held.set(field, byId.set(id, heldValue(self, field, id, values[name])));
    }
  }
  if (!held.size) return;
  for (const [field, byId] of [...held]) holdSiblings(self, field, [...byId.keys()], held);
  const holding = env.withMode({ batch: Batch.holding(env, held) });
  const done = new Set<unknown>();
  for (const { inversion } of held.keys()) {
    if (!inversion || done.has(inversion.key)) continue;
    done.add(inversion.key);
    const isGiven = ([name, value]: [string, unknown]) =>
      value !== undefined && model.fields.get(name)?.inversion?.key === inversion.key;
    const ids = [...given].flatMap(([id, values]) => (Object.entries(values).some(isGiven) ? id : []));
    if (ids.length) inversion.run(holding.browse(model, ids));
  }
}
