import { cataloguesFor } from "../../../formats/languages";
import type { Behaviour } from "../../behaviour/behaviour";
import type { ProjectData, Values } from "../../data";
import type { Notify } from "../../findings";
import type { LoadedMock } from "../../mock";
import type { Recordings } from "../../recording";
import type { Field } from "../../schema/field";
import type { Model } from "../../schema/model";
import type { Schema } from "../../schema/schema";
import { isLinkTable, Store, type Row, type Table } from "./store";

/** Chooses the ids of an install's records. */
export interface IdSource {
  within<T>(key: string, model: string | undefined, task: () => T): T;
  take(table: Table, values: Values, wanted?: number): number;
}

/** All the state of one backend. */
export class Database {
  readonly store = new Store();
  /** Stored computed values that wait to be worked out again. */
  readonly stale = new Map<Field, Set<number>>();
  /** Set while an install runs whose ids must be those of earlier installs. */
  idSource?: IdSource;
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
