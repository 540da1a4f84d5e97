/**
 * A record's unsaved changes. `data` holds what is on screen, and `_original` the saved value of each field that was
 * changed. Renaming "Barn" to "Oak" gives `data.name === "Oak"` and `_original.name === "Barn"`: the keys of
 * `_original` say what to send, and its values what Discard brings back. An x2many keeps its own changes.
 */
import { toRaw } from "@odoo/owl";
import type { Values } from "@web/core/utils/props";
import type { Command } from "./line_commands";
import type { Record } from "./record";
import type { StaticList } from "./static_list";
import { formatServerValue, isX2Many, parseServerValue } from "./values";

/** Text that does not parse is input, so it stays invalid whatever becomes of the values. */
export function startOver(record: Record, original: Values, dirty: boolean): void {
  const { invalidNames } = record._input;
  record._original = original;
  record._invalidFields = invalidNames;
  record._unsetFields = [];
  record.dirty = dirty || invalidNames.length > 0;
}

/** Takes values as widgets give them, or as the server does. An x2many's are commands. */
export async function applyChanges(record: Record, changes: Values, fromServer: boolean): Promise<void> {
  for (const [name, value] of Object.entries(changes)) {
    if (!(name in record.activeFields) || name === "id") continue;
    if (isX2Many(record.fields[name])) {
      if (Array.isArray(value)) await (record.data[name] as StaticList)._applyCommands(value as Command[]);
    } else {
      record._setValue(name, fromServer ? parseServerValue(record.fields[name], value) : value);
    }
    if (!fromServer && !record._input.invalidNames.includes(name)) record.resetFieldValidity(name);
  }
  record._unmarkMendedFields();
}

/** The changes as the server takes them. */
export function changesForServer(record: Record, withReadonly: boolean): Values {
  const changes: Values = {};
  for (const name of record.fieldNames) {
    const field = record.fields[name];
    const commands = isX2Many(field)
      ? (record.data[name] as StaticList)._getCommands({ withReadonly })
      : undefined;
    if (commands ? !commands.length : !(name in record._original)) continue;
    if (!withReadonly && record._isReadonly(name) && !record.activeFields[name].forceSave) continue;
    changes[name] = commands ?? formatServerValue(field, record.data[name]);
  }
  return changes;
}

/** Gives a function that brings the record back to how it is now. */
export function snapshotOf(record: Record): () => void {
  const { dirty } = record;
  const data = { ...toRaw(record.data) };
  const original = { ...toRaw(record._original) };
  const lists = record._lists.map((list) => list._snapshot());
  return () => {
    Object.assign(record.data, data);
    startOver(record, { ...original }, dirty);
    for (const restore of lists) restore();
  };
}

/** Back to the saved values. */
export function revertChanges(record: Record): void {
  Object.assign(record.data, record._original);
  startOver(record, {}, false);
  for (const list of record._lists) list._revert();
}
