/**
 * The addons' own Python, as the engine reaches it.
 *
 * The engine keeps the records and does all that can be done without the addon's code. Python holds the classes.
 * Either side calls the other, and the calls nest:
 *
 *     web_save ─► seam (`source.ts`) ─► run("call", …)    ─► the addon's create()
 *                                                               └─ super().create(…)
 *                 built-in create ◄─ requests/records.ts ◄─ ask("call", …) ─┘
 *
 * `run` asks Python one of the things in `python/_tyto/entry.py`, and `requests/` answers what Python asks meanwhile.
 * `load.ts` imports the addons and reads their classes, `wire.ts` carries values, and `exceptions.ts` errors.
 */
import { own } from "../../formats/python/values";
import type { Behaviour } from "../behaviour/behaviour";
import { ServerError } from "../errors";
import type { Notify } from "../findings";
import { flushIfAlone } from "../orm/mutation/recompute";
import { markStale } from "../orm/mutation/staleness";
import { Env, type Mode } from "../orm/recordset/env";
import { Records } from "../orm/recordset/records";
import { Draft } from "../orm/storage/draft";
import type { Field } from "../schema/field";
import type { Schema } from "../schema/schema";
import type { Sql } from "../sql/sql";
import { InterpreterCrash } from "./crash";
import { callersIn, failureOfCrash, PythonException, toFailure, type Failure } from "./exceptions";
import type { PythonOptions } from "./interpreter";
import type { ModelCode } from "./load";
import { requests } from "./requests";
import { Wire, type Scene } from "./wire";

/** Each level takes much of the machine's stack, and the interpreter does not survive running out of that. */
const MAX_NESTING = 80;

type Reply = { result: unknown } | { failure: Failure } | { isUnloaded: true };

let engineCount = 0;

export class Python {
  /** While true, the engine answers as it does without Python. */
  isPaused = false;
  /** Hears of each exception that is a mistake of an addon's. A finding tells only of the first of its kind. */
  onRaised = (_traceback: string): void => {};
  /** What the addons' classes do, by model. */
  code = new Map<string, ModelCode>();
  /** Set while a test has added models of its own. */
  beforeAddedModels?: { schema: Schema; code: Map<string, ModelCode> };
  /** The addons that could be imported. */
  imported: string[] = [];
  /** While data files load, only the addons up to this one count, as on Odoo. */
  installing?: string;
  /** The stored fields that were to be computed before their addon's turn in the install. */
  readonly postponed = new Set<Field>();
  /** What `load` was given. The interpreter forgets the addons when it crashes, or when another engine uses it. */
  loadArguments: unknown[] = [];
  /** Where the host has started PostgreSQL. */
  sql?: Sql;
  /** The savepoint at which the outermost call began. */
  firstMark = 0;
  private readonly engineId = ++engineCount;
  private readonly wire = new Wire();
  /** One for each call into Python that has not returned, the innermost last. */
  private readonly scenes: (Scene | undefined)[] = [];
  private schemaSeen?: { schema: Schema; layerCount: number };
  private schemaVersion = 0;

  constructor(
    readonly options: PythonOptions,
    /** The sources that come after Python, which its `super()` ends in. */
    readonly below: Behaviour,
    readonly notify: Notify,
  ) {}

  /** False while addons are imported. */
  get hasScene(): boolean {
    return this.scenes.at(-1) !== undefined;
  }

  /** The work that the running Python is part of. */
  get scene(): Scene {
    const scene = this.scenes.at(-1);
    if (!scene)
      throw new ServerError("builtins.RuntimeError", "There are no records yet while addons are imported.");
    return scene;
  }

  /** Calls the function of that name in `entry.py`. Only what happens before an install has no `env`. */
  run<Result = unknown>(env: Env | undefined, name: string, ...args: unknown[]): Result {
    if (this.scenes.length >= MAX_NESTING)
      throw new ServerError("builtins.RecursionError", `Calls are nested more than ${MAX_NESTING} deep.`);
    if (env && !env.db.store.isInTransaction) {
      const result = env.db.store.transaction(() => this.run<Result>(env, name, ...args));
      if (!env.mode.batch) flushIfAlone(env);
      return result;
    }
    const reply = this.send(env, name, args);
    if ("result" in reply) return reply.result as Result;
    if ("failure" in reply) throw new PythonException(reply.failure);
    this.run(undefined, "load", ...this.loadArguments);
    return this.run(env, name, ...args);
  }

  private send(env: Env | undefined, name: string, args: unknown[]): Reply {
    const draft = env?.mode.draft ?? this.scenes.at(-1)?.draft ?? new Draft();
    const scene = env && { db: env.db, mode: env.mode, draft };
    const stage = [this.engineId, env && this.versionOf(env.db.schema), this.installing];
    const message = JSON.stringify([stage, this.wire.encode([name, env, args])]);
    if (env && !this.scenes.length) this.firstMark = env.db.store.realMark();
    this.scenes.push(scene);
    try {
      return this.wire.decode(this.options.interpreter.call(message, this.answer), scene) as Reply;
    } catch (error) {
      if (!(error instanceof InterpreterCrash)) throw error;
      env?.db.protections.clear();
      return { failure: failureOfCrash(error) };
    } finally {
      this.scenes.pop();
      if (!this.scenes.length) this.wire.forgetContexts();
    }
  }

  /**
   * Runs `task`, which uses Python for `subject`. If that stops at a gap in Tyto, what it wrote is undone, and
   * `fallback` answers instead. Where Python itself is the caller, the gap is that caller's too.
   */
  attempt<Result>(env: Env, subject: string, task: (env: Env) => Result, fallback: () => Result): Result {
    if (this.isPaused) return fallback();
    if (this.scenes.length) return task(env);
    const recomputed: Mode["recomputed"] = [];
    try {
      const result = env.db.store.transaction(() => task(env.withMode({ recomputed })));
      if (!env.mode.batch) flushIfAlone(env);
      return result;
    } catch (error) {
      if (!(error instanceof PythonException)) throw error;
      for (const [field, ids] of recomputed) markStale(env, field, ids);
      const { gap, location, name, message, isForUser, traceback = "" } = error.failure;
      if (!gap && !isForUser && !env.mode.install) {
        this.notify({
          code: "python_raised",
          location,
          details: [subject, name, message, callersIn(traceback)],
        });
        this.onRaised(traceback);
      }
      if (!gap) throw error;
      this.notify({ code: "python_gap", location, details: [subject, gap] });
      return fallback();
    }
  }

  /** Python keeps what it was told of each model, until this number changes. */
  private versionOf(schema: Schema): number {
    const layerCount = schema.layers.length;
    if (this.schemaSeen?.schema !== schema || this.schemaSeen.layerCount !== layerCount) {
      this.schemaSeen = { schema, layerCount };
      this.schemaVersion++;
    }
    return this.schemaVersion;
  }

  /** A request sees unsaved records only if its first argument is some. */
  private readonly answer = (message: string): string => {
    const scene = this.scenes.at(-1);
    try {
      const [name, ...args] = this.wire.decode(message, scene) as [string, ...unknown[]];
      const request = own(requests, name);
      if (!request) throw new Error(`Python asked for ${name}, which nothing answers.`);
      const [subject] = args;
      const draft = subject instanceof Records ? subject.env.mode.draft : undefined;
      const respond = () => this.wire.encode([request(this, ...args)]);
      return scene ? scene.db.showing(draft, respond) : respond();
    } catch (error) {
      return JSON.stringify([null, toFailure(error, scene?.db.schema)]);
    }
  };
}
