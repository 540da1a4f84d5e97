import type { Values } from "../../data";
import { asIds, asValues } from "../../narrow";
import type { Field } from "../../schema/field";
import type { Env } from "../recordset/env";
import type { Recordset } from "../recordset/records";
import { refuseValue } from "../storage/convert";
import { linkedIds } from "../storage/rows";
import { CODES, toCommands } from "./command_format";
import { ownership, relink, setLinks } from "./links";

/** Adds a record with exactly these values. It is handed in, since inserting a record also plays its commands. */
type Insert = (lines: Recordset, values: Values) => number;

/** The defaults in the context are meant for the record itself, and not for its lines. */
function linesModel(outer: Env, field: Field): Recordset {
  const kept = Object.entries(outer.context).filter(([key]) => !key.startsWith("default_"));
  const env = outer.derive({ context: { ...Object.fromEntries(kept), ...field.context } });
  return env.model(field.relation as string);
}

/** Plays an x2many's commands, which `command_format.ts` describes, on the record `id`. */
export function applyCommands(outer: Env, field: Field, id: number, value: unknown, insert: Insert): void {
  const lines = linesModel(outer, field);
  const { env } = lines;
  const { draft } = env.mode;
  /** Lines are created together, so that their constraints see them all. */
  const waiting: Values[] = [];

  /** Linking these again is no write. A form sends such a link for each line that it leaves as it was. */
  const held = new Set(field.holder ? linkedIds(env.db, field, id) : []);

  function link(created: number[]): void {
    if (field.links) relink(env, field, id, created, []);
  }

  function createWaiting(): void {
    if (waiting.length) link(lines.create(waiting.splice(0)).ids);
  }

  function createLine(virtualId: unknown, given: Values): void {
    const values = { ...given, ...ownership(field, id) };
    if (!draft) return void waiting.push(values);
    // A line that the form already shows has had its defaults.
    const line = virtualId ? insert(lines, values) : lines.create(values).id;
    if (virtualId) draft.virtualIds.set(line, virtualId);
    link([line]);
  }

  for (const command of toCommands(field, value)) {
    const [code, target, payload] = command;
    if (code === CODES.link && held.has(target as number)) continue;
    if (code === CODES.unlink) held.delete(target as number);
    if (code === CODES.clear || code === CODES.set) {
      held.clear();
      createWaiting();
    }
    if (code === CODES.create) createLine(target, asValues(payload));
    else if (code === CODES.update) lines.browse(target).write(asValues(payload));
    else if (code === CODES.delete && !draft) lines.browse(target).unlink();
    else if (code === CODES.delete || code === CODES.unlink) relink(env, field, id, [], asIds(target));
    else if (code === CODES.link) relink(env, field, id, asIds(target), []);
    else if (code === CODES.clear) setLinks(env, field, id, []);
    else if (code === CODES.set) setLinks(env, field, id, asIds(payload));
    else refuseValue(field, command, "commands from 0 to 6");
  }
  createWaiting();
}

/**
 * For an x2many that stores nothing itself: the ids that it holds after these commands. Lines are still created
 * and written. `current` is asked only if the commands add to what is there.
 */
export function idsAfter(outer: Env, field: Field, value: unknown, current: () => number[]): number[] {
  const lines = linesModel(outer, field);
  const commands = toCommands(field, value);
  const startsOver = commands[0]?.[0] === CODES.set || commands[0]?.[0] === CODES.clear;
  let ids = new Set(startsOver ? [] : current());
  for (const command of commands) {
    const [code, target, payload] = command;
    if (code === CODES.create) ids.add(lines.create(asValues(payload)).id);
    else if (code === CODES.update) lines.browse(target).write(asValues(payload));
    else if (code === CODES.delete || code === CODES.unlink) ids.delete(target as number);
    else if (code === CODES.link) ids.add(target as number);
    else if (code === CODES.clear) ids = new Set();
    else if (code === CODES.set) ids = new Set(asIds(payload));
    else refuseValue(field, command, "commands from 0 to 6");
  }
  return [...ids];
}
