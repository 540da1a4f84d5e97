import type { Values } from "../../data";
import { asIds, asValues } from "../../narrow";
import type { Field } from "../../schema/field";
import type { Env } from "../recordset/env";
import type { Recordset } from "../recordset/records";
import { refuseValue } from "../storage/convert";
import { CODES, toCommands } from "./command_format";
import { ownership, relink, setLinks } from "./links";

/** Adds a record with exactly these values. It is handed in, since inserting a record also plays its commands. */
type Insert = (lines: Recordset, values: Values) => number;

/** Plays an x2many's commands, which `command_format.ts` describes, on the record `id`. */
export function applyCommands(outer: Env, field: Field, id: number, value: unknown, insert: Insert): void {
  // The defaults in the context are meant for the record itself, and not for its lines.
  const kept = Object.entries(outer.context).filter(([key]) => !key.startsWith("default_"));
  const env = outer.derive({ context: { ...Object.fromEntries(kept), ...field.context } });
  const { draft } = env.mode;
  const lines = env.model(field.relation as string);

  function createLine(virtualId: unknown, given: Values): void {
    const values = { ...given, ...ownership(field, id) };
    // A line that the form already shows has had its defaults.
    const line = draft && virtualId ? insert(lines, values) : lines.create(values).id;
    if (virtualId) draft?.virtualIds.set(line, virtualId);
    if (field.links) relink(env, field, id, [line], []);
  }

  for (const command of toCommands(field, value)) {
    const [code, target, payload] = command;
    if (code === CODES.create) createLine(target, asValues(payload));
    else if (code === CODES.update) lines.browse(target).write(asValues(payload));
    else if (code === CODES.delete && !draft) lines.browse(target).unlink();
    else if (code === CODES.delete || code === CODES.unlink) relink(env, field, id, [], asIds(target));
    else if (code === CODES.link) relink(env, field, id, asIds(target), []);
    else if (code === CODES.clear) setLinks(env, field, id, []);
    else if (code === CODES.set) setLinks(env, field, id, asIds(payload));
    else refuseValue(field, command, "commands from 0 to 6");
  }
}
