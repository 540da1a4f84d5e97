import { DateTime, IANAZone } from "luxon";
import { evaluate, type Expression } from "../../../formats/python";
import type { Values } from "../../data";
import { ValueError } from "../../errors";
import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import { flush, flushField, recomputeStale, settle } from "../mutation/recompute";
import type { Batch } from "../query/batch";
import type { Database } from "../storage/database";
import type { Draft } from "../storage/draft";
import type { OpenCall } from "../storage/open_call";
import { findXmlId } from "../storage/xml_ids";
import { scopeWith } from "./python";
import { Records, type Recordset } from "./records";

/** What kind of work is being done. Every environment that is derived from another keeps its mode. */
export interface Mode {
  /** The call from outside that the work is part of. */
  call?: OpenCall;
  /** Access rights and record rules apply at each step: see `query/access.ts`. */
  isGuarded?: boolean;
  /** Unsaved records, on which nothing is checked. */
  draft?: Draft;
  /** An install, which may choose ids and is spared some checks. */
  install?: {
    /** While data files load: the fields whose default failed, each with the last record that needed it. */
    lateDefaults?: Map<Field, number>;
  };
  /** A compute that is assigning to its records. */
  batch?: Batch;
  /** Lists the stale values that are worked out, for work that may be undone and must then mark them again. */
  recomputed?: [field: Field, ids: number[]][];
}

interface Identity {
  uid?: number;
  context?: Values;
  su?: boolean;
}

/**
 * Who is asking, and with which context: Odoo's `self.env`. The lower layers of the ORM are handed one, and it is
 * their only way up: to a recordset by `browse`, and to recomputing by `flush` and `recompute`.
 */
export class Env {
  #privileged?: Env;
  #unguarded?: Env;

  constructor(
    readonly db: Database,
    readonly uid: number,
    readonly context: Values = {},
    readonly mode: Mode = {},
    /** Python's `sudo()`: the user stays the same, and is refused nothing. */
    readonly su = false,
  ) {}

  /** The model's empty recordset. */
  model<Fields = Values>(name: string): Recordset<Fields> {
    return this.browse(this.db.schema.model(name), []) as Recordset<Fields>;
  }

  browse(model: Model, ids: number[]): Recordset {
    return new Records(this, model, ids) as Recordset;
  }

  ref<Fields = Values>(xmlId: string): Recordset<Fields> {
    const found = findXmlId(this.db, xmlId);
    if (!found) throw new ValueError(`No record has the XML id ${xmlId}.`);
    return this.model<Fields>(found.model).browse(found.id);
  }

  get user(): Recordset {
    return this.model("res.users").browse(this.uid);
  }

  get companies(): Recordset {
    const allowed = this.model("res.company").browse(this.context.allowed_company_ids).exists();
    return allowed.length ? allowed : this.user.get<Recordset>("company_ids");
  }

  get company(): Recordset {
    if (this.context.allowed_company_ids) return this.companies.at(0);
    const id = this.db.row("res.users", this.uid)?.company_id ?? 1;
    return this.model("res.company").browse(id).exists();
  }

  get lang(): string {
    return typeof this.context.lang === "string" ? this.context.lang : "en_US";
  }

  get timeZone(): string {
    const { tz } = this.context;
    return typeof tz === "string" && tz !== "UTC" && IANAZone.create(tz).isValid ? tz : "utc";
  }

  /** Today where the user is, as `YYYY-MM-DD`. */
  get today(): string {
    return DateTime.fromMillis(Date.now(), { zone: this.timeZone, locale: "en-US" }).toISODate() as string;
  }

  translate(term: string): string {
    return this.db.translate(this.lang, term);
  }

  withContext(added: Values): Env {
    return this.derive({ context: { ...this.context, ...added } });
  }

  withMode(added: Mode): Env {
    return new Env(this.db, this.uid, this.context, { ...this.mode, ...added }, this.su);
  }

  /** The same work, with nothing refused. */
  sudo(): Env {
    if (this.su || !this.mode.isGuarded) return this;
    return (this.#privileged ??= this.derive({ su: true }));
  }

  /** As a mock's body has it: nothing is refused, but the user's access rights can still be asked about. */
  unguarded(): Env {
    return this.mode.isGuarded ? (this.#unguarded ??= this.withMode({ isGuarded: false })) : this;
  }

  /** The value of a Python expression that may use `user`, `time` and the like, and these names. */
  evaluate(expression: Expression, names: Values): unknown {
    return evaluate(expression, scopeWith(this, names));
  }

  /** The same work, by another user or with a wholly other context. */
  derive({ uid = this.uid, context = this.context, su = this.su }: Identity): Env {
    return new Env(this.db, uid, context, this.mode, su);
  }

  /** Works out the stored values that wait to be: all of them, or those of one field. */
  flush(field?: Field): void {
    if (field) flushField(this, field);
    else flush(this);
  }

  /** Brings the rows of a model that is defined in SQL up to date, because they are about to be used. */
  refresh(model: Model): void {
    if (model.sqlSource) this.db.rowSource?.refresh(this, model);
  }

  /** Brings one stored value up to date, because it is being read. */
  recompute(field: Field, id: number): void {
    settle(this, field);
    if (this.db.stale.get(field)?.has(id)) recomputeStale(this, field, id);
  }

  /** Runs `task` whole or not at all. With `keep` false, it is undone in any case. */
  transaction<T>(task: () => T, keep = true): T {
    const { db } = this;
    const { call, draft } = this.mode;
    // An `async` mock may still write after its call has failed, or after its onchange was undone.
    const isTooLate = call?.hasFailed || (draft && !db.store.isInTransaction);
    const runAndFlush = (): T => {
      const result = task();
      this.flush();
      return result;
    };
    // A failure forgets all that is stale, which must not cost the work around this transaction.
    if (db.store.isInTransaction) this.flush();
    else db.forgetChecks();
    try {
      return db.store.transaction(runAndFlush, keep && !isTooLate, (writes) => call?.committed(writes));
    } finally {
      db.stale.clear();
    }
  }
}
