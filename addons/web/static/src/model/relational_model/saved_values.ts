// How a record takes in what the server holds: on a load, after a save, and under edits that are still unsaved.
import { toRaw } from "@odoo/owl";
import type { Values } from "@web/core/utils/props";
import type { Command } from "./line_commands";
import type { Record } from "./record";
import { startOver } from "./record_changes";
import type { StaticList } from "./static_list";
import { formatServerValue, isX2Many, parseServerValue } from "./values";

/**
 * Starts again from what the server gave for these fields, and takes the others as saved.
 * An x2many keeps its list, so that its widget keeps its state.
 */
export function takeSavedValues(record: Record, values: Values, names: string[]): void {
  const raw = toRaw(record);
  if (!raw.data) {
    // Nothing observes it yet, and a long list makes thousands.
    const data = record._parse(values, names);
    Object.assign(raw, { data, dirty: false, _original: {}, _invalidFields: [], _unsetFields: [] });
    return;
  }
  record.data = { ...raw.data, ...record._parse(values, names, record.data) };
  startOver(record, {}, false);
}

/** Takes newer saved values from the server, and keeps the changes on top of them. */
export function rebaseOn(record: Record, values: Values): void {
  for (const name of record.fieldNames.filter((name) => name in values)) {
    const field = record.fields[name];
    if (isX2Many(field)) (record.data[name] as StaticList)._rebase((values[name] || []) as unknown[]);
    else if (name in record._original) record._original[name] = parseServerValue(field, values[name]);
    else record.data[name] = parseServerValue(field, values[name]);
  }
}

/** Forgets the changes that a save is known to have written, unless they were changed again since. */
export function markSaved(record: Record, sent: Values, withLines: boolean): void {
  // Nothing is known of the ids of a line's own new lines, so they give way to the server's rows.
  for (const list of withLines ? record._lists : [])
    list._markSaved((sent[list._fieldName] ?? []) as Command[], new Map());
  for (const name of Object.keys(record._original)) {
    const isSame = formatServerValue(record.fields[name], record.data[name]) === sent[name];
    if (isSame || (!(name in sent) && record._isReadonly(name))) delete record._original[name];
  }
}

export function parseValues(record: Record, values: Values, names: string[], previous: Values): Values {
  const data: Values = { id: values.id ?? false };
  const { fields } = toRaw(record);
  for (const name of names) {
    if (!isX2Many(fields[name])) data[name] = parseServerValue(fields[name], values[name]);
    else if (previous[name])
      data[name] = (previous[name] as StaticList)._reset((values[name] || []) as unknown[]);
    else data[name] = record._createStaticListDatapoint((values[name] || []) as unknown[], name);
  }
  return data;
}
