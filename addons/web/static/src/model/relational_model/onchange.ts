/**
 * The client's side of onchange. When a field marked `on_change` changes, the record sends all its unsaved values
 * and the names of those that just changed. The server plays them without saving, and answers with the values that
 * follow, which become changes like any other. A line also sends its owner's unsaved values, under the field that
 * points at the owner, and then the owner runs an onchange of its own for the x2many. With no names, the same call
 * gives a new record its defaults. The model's mutex is held throughout, so later edits land on top of the answer.
 */
import { AlertDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { ConnectionLostError } from "@web/core/network/rpc";
import { omit } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import type { Record } from "./record";
import { getFieldContext } from "./utils";

interface OnchangeAnswer {
  value?: Values;
  warning?: { title: string; message: string; type?: string; sticky?: boolean };
}

/** Makes each many2one an `[id, name]`. A widget may give only the id, or only a name to create a record by. */
export async function completeRelations(record: Record, changes: Values): Promise<Values> {
  const completed = { ...changes };
  for (const [name, value] of Object.entries(changes)) {
    const { type, relation = "" } = record.fields[name] ?? {};
    if (type !== "many2one" || !value) continue;
    const { id: givenId, display_name: givenName } = value as { id?: number; display_name?: string };
    const pair = Array.isArray(value) ? value : [givenId ?? value, givenName];
    const [id, label] = pair as [number | false, string?];
    const { orm } = record.model;
    const options = () => ({ context: getFieldContext(record, name) });
    const readName = async (resId: number) =>
      (await orm.read(relation, [resId], ["display_name"], options()))[0]?.display_name;
    if (!id) completed[name] = label ? await orm.call(relation, "name_create", [label], options()) : false;
    else completed[name] = [id, label ?? (await readName(id))];
  }
  return completed;
}

/**
 * Asks the server what follows from a change to these fields or, with none, for a new record's defaults.
 * The answer does not touch the fields in `kept`.
 */
export async function runOnchange(record: Record, changed: string[], kept: string[] = []): Promise<void> {
  const { model, resId, _parent: list } = record;
  const values = {
    ...(!changed.length && record.config.initialValues),
    ...record._getChanges({ withReadonly: true }),
  };
  const owner = list?._parent;
  const inverse = list && owner?.fields[list._fieldName].relation_field;
  if (owner && inverse)
    values[inverse] = {
      ...owner._getChanges({ withReadonly: true }),
      ...(owner.resId && { id: owner.resId }),
    };
  const hasFieldContext = changed.length === 1 && record.activeFields[changed[0]].context !== "{}";
  const context = { ...record.context, ...(hasFieldContext ? getFieldContext(record, changed[0]) : {}) };
  const args = [resId ? [resId] : [], values, changed, model._specOf(record.config)];
  let answer: OnchangeAnswer;
  try {
    answer = await model.orm.call<OnchangeAnswer>(record.resModel, "onchange", args, { context });
  } catch (error) {
    if (error instanceof ConnectionLostError && changed.length) {
      record._owedOnchange ??= { changed: [], editedSince: [...kept] };
      record._owedOnchange.changed.push(...changed);
    }
    throw error;
  }
  const { value = {}, warning } = answer;
  await record._applyChanges(omit(value, ...kept), { fromServer: true });
  if (warning?.type === "notification")
    model.notification.add(warning.message, {
      title: warning.title,
      sticky: warning.sticky,
      type: "warning",
    });
  else if (warning) model.dialog.add(AlertDialog, { title: warning.title, body: warning.message });
}

/**
 * Before a save, asks again for the onchanges that were lost with the connection, so that no value is saved without
 * what follows from it.
 */
export async function runOwedOnchanges(record: Record): Promise<void> {
  for (const line of record._lists.flatMap((list) => list.records)) await runOwedOnchanges(line);
  const owed = record._owedOnchange;
  record._owedOnchange = undefined;
  if (owed) await runOnchange(record, [...new Set(owed.changed)], owed.editedSince);
}
