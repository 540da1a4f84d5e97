import { cataloguesFor } from "../../formats/languages";
import type { ProjectData } from "../data";
import type { Notify } from "../findings";
import type { LoadedMock } from "../mock";
import type { Recordings } from "../recording";
import type { Field } from "../schema/field";
import type { Model } from "../schema/model";
import type { Schema } from "../schema/schema";
import type { Builtins } from "./call";
import { Store, type Row, type Table } from "./store";

/** All the state of one backend. */
export class Database {
  readonly store = new Store();
  /** Stored computed values that wait to be worked out again. */
  readonly stale = new Map<Field, Set<number>>();
  /** During an onchange nothing is checked, new records have negative ids, and all is undone after. */
  draft?: { lastId: number; virtualIds: Map<number, unknown> };
  isInstalling = false;
  /** While data files load: the fields whose default failed, each with the last record that needed it. */
  lateDefaults?: Map<Field, number>;
  /** The XML ids of records that failed to load. Those that need them follow without another error. */
  readonly leftOut = new Set<string>();
  private readonly terms = new Map<string, Map<string, string>>();

  constructor(
    readonly project: ProjectData,
    public schema: Schema,
    public mocks: LoadedMock[],
    readonly builtins: Builtins,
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

  insert(model: Model | string, columns: Record<string, unknown>): number {
    const id = this.draft ? --this.draft.lastId : this.table(model).nextId;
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
