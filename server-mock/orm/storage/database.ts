import { cataloguesFor } from "../../../formats/languages";
import type { Behaviour } from "../../behaviour/behaviour";
import type { ProjectData, Values } from "../../data";
import type { Notify } from "../../findings";
import type { LoadedMock } from "../../mock";
import type { Recordings } from "../../recording";
import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Schema } from "../../schema/schema";
import type { Demand } from "../query/rules";
import type { Env } from "../recordset/env";
import type { Draft } from "./draft";
import { isLinkTable, Store, type Row, type Table } from "./store";

/** Chooses the ids of an install's records. */
export interface IdSource {
  within<T>(key: string, model: string | undefined, task: () => T): T;
  take(table: Table, values: Values, wanted?: number): number;
}

/** Gives their rows to the models that are defined in SQL. */
export interface RowSource {
  refresh(env: Env, model: Model): void;
}

/** All the state of one backend. */
export class Database {
  readonly store = new Store();
  private readonly realStale = new Map<Field, Set<number>>();
  /** By field and id: how many of Python's `env.protecting` blocks keep that value from being marked as stale. */
  readonly protections = new Map<Field, Map<number, number>>();
  /** The addons whose Python runs. */
  readonly runningAddons = new Set<string>();
  /** The records that this transaction has fetched or written: see `query/guard.ts`. */
  readonly fetched = new Map<Model | Field, Set<number>>();
  /** What record rules ask of each user, as this transaction has worked it out: see `query/rules.ts`. */
  readonly demands = new Map<string, Demand[]>();
  /** The draft that lies over the tables now. */
  private laid?: Draft;
  /** Set while an install runs whose ids must be those of earlier installs. */
  idSource?: IdSource;
  rowSource?: RowSource;
  /** The XML ids of records that failed to load. Those that need them follow without another error. */
  readonly leftOut = new Set<string>();
  private readonly terms = new Map<string, Map<string, string>>();

  constructor(
    readonly project: ProjectData,
    public schema: Schema,
    public mocks: LoadedMock[],
    readonly behaviour: Behaviour,
    readonly recordings: Recordings,
    readonly notify: Notify,
  ) {}

  /** Stored computed values that wait to be worked out again. */
  get stale(): Map<Field, Set<number>> {
    return this.laid?.stale ?? this.realStale;
  }

  /** Runs `task` with this draft laid over the tables, or with none. It must be called inside a transaction. */
  showing<T>(draft: Draft | undefined, task: () => T): T {
    const earlier = this.laid;
    if (draft === earlier) return task();
    this.show(draft);
    try {
      return task();
    } finally {
      this.show(earlier);
    }
  }

  private show(draft: Draft | undefined): void {
    if (this.laid) this.store.lift();
    if (draft) this.store.lay(draft.writes);
    this.laid = draft;
  }

  /** Has security look at everything afresh. */
  forgetChecks(): void {
    this.fetched.clear();
    this.demands.clear();
  }

  table(model: Model | string): Table {
    return this.store.table(typeof model === "string" ? model : model.name);
  }

  row(model: Model | string, id: unknown): Row | undefined {
    return this.table(model).rows.get(id as number);
  }

  /** Writes columns, with no conversion, check or recomputation. */
  patch(model: Model | string, id: number, columns: Record<string, unknown>): void {
    const table = this.table(model);
    this.store.put(table, id, { ...table.rows.get(id), ...columns, id });
  }

  /** The id for a new record with these values, unless it brings its own. */
  newId(model: Model | string, values: Values, wanted?: number): number {
    const table = this.table(model);
    if (this.idSource && !isLinkTable(table.name)) return this.idSource.take(table, values, wanted);
    return wanted ?? table.nextId++;
  }

  /** Says where the records that `task` installs come from: a key such as an XML id, and its record's model. */
  withOrigin<T>(key: string, model: string | undefined, task: () => T): T {
    return this.idSource ? this.idSource.within(key, model, task) : task();
  }

  insert(model: Model | string, columns: Record<string, unknown>): number {
    const id = this.newId(model, columns);
    this.patch(model, id, columns);
    return id;
  }

  remove(model: Model | string, id: number): void {
    this.store.put(this.table(model), id, undefined);
  }

  translate(lang: string, term: string): string {
    let terms = this.terms.get(lang);
    if (!terms) {
      const catalogues = cataloguesFor(this.project.translations, lang);
      this.terms.set(lang, (terms = new Map(catalogues.flatMap((catalogue) => catalogue.terms))));
    }
    return terms.get(term) ?? term;
  }
}
