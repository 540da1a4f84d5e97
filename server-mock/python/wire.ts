/**
 * What crosses to Python and back is JSON, in which a recordset and an environment are objects with a key that
 * starts with NUL. `python/_tyto/wire.py` is the other end.
 *
 * Dates cross as text, which a field turns into Python's own. Where a method's argument must be a `date`, the engine
 * passes a Luxon `DateTime`, which arrives as its day.
 *
 * An id is a positive number for a saved record, and a negative one for a record that never was. A saved record
 * that is being edited in a draft has its id as a string. Python makes a `NewId` of either.
 */
import { DateTime } from "luxon";
import { PyObject, toPlain } from "../../formats/python";
import type { Values } from "../data";
import { entryOf } from "../maps";
import { Env, type Mode } from "../orm/recordset/env";
import { Records } from "../orm/recordset/records";
import type { Database } from "../orm/storage/database";
import type { Draft } from "../orm/storage/draft";

const RECORDS = "\0records";
const ENV = "\0env";
const DAY = "\0day";

export type WireId = number | string;

/** The context is the text of its JSON, so that each side parses a context once, and knows it again. */
type WireEnv = [uid: number, su: boolean, context: string];
type WireRecords = [model: string, ids: WireId[], env: WireEnv];

/** The work that Python's records belong to when they arrive. */
export interface Scene {
  db: Database;
  mode: Mode;
  /** Where its unsaved records are. */
  draft: Draft;
}

const isUnsaved = (id: WireId): boolean => typeof id === "string" || id < 0;

export class Wire {
  private readonly contexts = new Map<string, Values>();
  private readonly texts = new WeakMap<Values, string>();
  /** Environments are made once for each scene, since what is worked out about one is kept with it. */
  private readonly envs = new WeakMap<Scene, Map<string, Env>>();

  /** Call this when no Python is running. */
  forgetContexts(): void {
    this.contexts.clear();
  }

  encode(value: unknown): string {
    const encodeOne = (item: unknown, converted: unknown): unknown => {
      if (typeof item !== "object" || item === null) return converted;
      if (item instanceof Records) return { [RECORDS]: this.fromRecords(item) };
      if (item instanceof Env) return { [ENV]: this.fromEnv(item) };
      if (DateTime.isDateTime(item)) return { [DAY]: item.toISODate() };
      return item instanceof PyObject ? toPlain(item) : converted;
    };
    // A replacer is given what `toJSON` made of a recordset, so the recordset itself is taken from its holder.
    return JSON.stringify(value, function (this: Values, key, converted: unknown) {
      return encodeOne(this[key], converted);
    });
  }

  decode(text: string, scene: Scene | undefined): unknown {
    const value: unknown = JSON.parse(text);
    return scene && text.includes("\\u0000") ? this.revive(value, scene) : value;
  }

  private revive(value: unknown, scene: Scene): unknown {
    if (typeof value !== "object" || value === null) return value;
    const holder = value as Values;
    if (RECORDS in holder) return this.toRecords(holder[RECORDS] as WireRecords, scene);
    if (ENV in holder) return this.toEnv(holder[ENV] as WireEnv, scene, false);
    for (const key of Object.keys(holder)) holder[key] = this.revive(holder[key], scene);
    return value;
  }

  /** Python is always guarded. So what a mock calls, which is to be refused nothing, runs under `sudo()`. */
  private fromEnv({ uid, su, context, mode }: Env): WireEnv {
    const text = entryOf(this.texts, context, () => this.encode(context));
    if (!this.contexts.has(text)) this.contexts.set(text, context);
    return [uid, su || !mode.isGuarded, text];
  }

  private fromRecords({ env, _model: model, ids }: Records): WireRecords {
    const { draft } = env.mode;
    const toWire = (id: number): WireId => (id > 0 && draft?.covers(env.db, model, id) ? String(id) : id);
    return [model.name, draft ? ids.map(toWire) : ids, this.fromEnv(env)];
  }

  private toEnv([uid, su, text]: WireEnv, scene: Scene, isInDraft: boolean): Env {
    const known = entryOf(this.envs, scene, () => new Map<string, Env>());
    return entryOf(known, `${uid} ${su} ${isInDraft} ${text}`, () => {
      const context = entryOf(this.contexts, text, () => this.decode(text, scene) as Values);
      this.texts.set(context, text);
      return new Env(
        scene.db,
        uid,
        context,
        { ...scene.mode, isGuarded: true, draft: isInDraft ? scene.draft : undefined },
        su,
      );
    });
  }

  private toRecords([name, ids, env]: WireRecords, scene: Scene): Records {
    const model = scene.db.schema.model(name);
    return this.toEnv(env, scene, ids.some(isUnsaved)).browse(model, ids.map(Number));
  }
}
