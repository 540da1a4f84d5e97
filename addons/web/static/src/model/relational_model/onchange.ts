import { AlertDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import type { Values } from "@web/core/utils/props";
import type { Record } from "./record";
import { getFieldContext } from "./utils";

interface OnchangeAnswer {
  value?: Values;
  warning?: { title: string; message: string; type?: string; sticky?: boolean };
}

/** A widget may give a many2one only its id, or only a name to create a record by. */
export async function completeRelations(record: Record, changes: Values): Promise<Values> {
  const completed = { ...changes };
  for (const [name, value] of Object.entries(changes)) {
    const { type, relation = "" } = record.fields[name] ?? {};
    if (type !== "many2one" || !value) continue;
    const { id: givenId, display_name: givenName } = value as { id?: number; display_name?: string };
    const [id, label] = (Array.isArray(value) ? value : [givenId ?? value, givenName]) as [
      number | false,
      string?,
    ];
    const { orm } = record.model;
    const options = () => ({ context: getFieldContext(record, name) });
    if (!id) completed[name] = label ? await orm.call(relation, "name_create", [label], options()) : false;
    else
      completed[name] = [
        id,
        label ?? (await orm.read(relation, [id], ["display_name"], options()))[0]?.display_name,
      ];
  }
  return completed;
}

/** Asks the server what follows from a change to these fields or, with none, for a new record's defaults. */
export async function runOnchange(record: Record, changed: string[]): Promise<void> {
  const { model, resId, _parent: list } = record;
  const values = record._getChanges({ withReadonly: true });
  const owner = list?._parent;
  const inverse = list && owner?.fields[list._fieldName].relation_field;
  if (owner && inverse)
    values[inverse] = {
      ...owner._getChanges({ withReadonly: true }),
      ...(owner.resId && { id: owner.resId }),
    };
  const context = {
    ...record.context,
    ...(changed.length === 1 &&
      record.activeFields[changed[0]].context !== "{}" &&
      getFieldContext(record, changed[0])),
  };
  const args = [resId ? [resId] : [], values, changed, model._specOf(record.config)];
  const { value = {}, warning } = await model.orm.call<OnchangeAnswer>(record.resModel, "onchange", args, {
    context,
  });
  await record._applyChanges(value, { fromServer: true });
  if (warning?.type === "notification")
    model.notification.add(warning.message, {
      title: warning.title,
      sticky: warning.sticky,
      type: "warning",
    });
  else if (warning) model.dialog.add(AlertDialog, { title: warning.title, body: warning.message });
}
