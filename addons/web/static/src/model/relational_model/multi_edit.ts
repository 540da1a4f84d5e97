// One row's change, written on every selected record that can take it.
import { markUndone } from "@web/core/errors/error_utils";
import type { Values } from "@web/core/utils/props";
import type { DynamicList } from "./dynamic_list";
import type { Record } from "./record";

const isConstant = (modifier: string): boolean => ["", "0", "1", "False", "True"].includes(modifier ?? "");

function canTake(record: Record, changes: Values): boolean {
  return Object.entries(changes).every(
    ([name, value]) =>
      !record._isReadonly(name) && !(record._isRequired(name) && (value === false || value === "")),
  );
}

/** The ids to write on. With all of a domain selected, that takes a look at the records which are not shown. */
async function idsToWrite(list: DynamicList, edited: Record, changes: Values): Promise<number[]> {
  const { model, config, activeFields, fields } = list;
  const names = Object.keys(changes);
  // A line of a one2many has one owner, so it cannot be given to the others.
  if (names.some((name) => fields[name].type === "one2many")) return [edited.resId as number];
  const ids = await list.getResIds(true);
  const differsByRecord = names.some(
    (name) => !isConstant(activeFields[name].readonly) || !isConstant(activeFields[name].required),
  );
  if (!differsByRecord) return ids;
  const shown = new Map(list.records.map((record) => [record.resId, record]));
  const hiddenIds = ids.filter((id) => !shown.has(id));
  for (const values of hiddenIds.length ? await model._read(config, hiddenIds) : []) {
    const resId = values.id as number;
    shown.set(resId, new model.Class.Record(model, { ...config, resId }, values));
  }
  return ids.filter((id) => id === edited.resId || (shown.has(id) && canTake(shown.get(id)!, changes)));
}

async function askAndWrite(list: DynamicList, edited: Record, given: Values): Promise<number[]> {
  const { model, resModel, context } = list;
  const changes = edited._getChanges();
  if (!Object.keys(changes).length) return [];
  await list.pinSelection();
  const ids = await idsToWrite(list, edited, changes);
  const written = new Set<unknown>(ids);
  const fit = list.selection.filter(({ resId }) => written.has(resId));
  if ((await model.hooks.onWillSaveMulti?.(edited, given, fit, ids.length)) === false) return [];
  await model.orm.write(resModel, ids, changes, { context });
  return ids;
}

/** Resolves to whether the change was written. The model's mutex must be held. */
export async function saveOnSelection(list: DynamicList, edited: Record, given: Values): Promise<boolean> {
  await edited._update(given, { withoutOnchange: !edited.isNew });
  // A new row's changes include all its defaults, which are not for the others.
  if (edited.isNew) return false;
  if (!edited._checkValidity({ displayNotification: true })) return false;
  let ids: number[] = [];
  try {
    ids = await askAndWrite(list, edited, given);
  } catch (error) {
    throw markUndone(error);
  } finally {
    // A change that stayed on the row would later be saved on that record alone.
    if (!ids.length) edited._discard();
    edited.mode = "readonly";
  }
  if (ids.length) await list._showChanges(ids);
  return ids.length > 0;
}
