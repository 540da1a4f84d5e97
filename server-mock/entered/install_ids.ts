import type { Values } from "../data";
import type { IdSource } from "../orm/storage/database";
import type { Table } from "../orm/storage/store";
import type { Change, Ledger } from "./ledger";

interface Origin {
  key: string;
  /** The model of the record that the origin declares, until that record is made. */
  awaitedModel?: string;
}

/**
 * Gives each record of an install the id that it had in earlier installs.
 *
 * A record is known by its origin, which is usually its XML id. One origin may make several records. Those
 * that its own record needs first, such as a user's contact, are known by their order. Those that come
 * after, such as an order's lines, are known by their name too, so that a new line moves no other:
 *
 *     shop.order_1           the order
 *     shop.order_1/Chair     its line named Chair
 *     shop.order_1/Chair#1   a second line of that name
 */
export class InstallIds implements IdSource {
  private origin: Origin = { key: "" };
  /** By table: the keys that the ledger does not have yet. */
  private readonly added = new Map<string, Map<string, number>>();
  /** By table and key: where the search for a free `#number` last ended. */
  private readonly lastOrdinals = new Map<string, number>();

  constructor(private readonly ledger: Ledger) {}

  within<T>(key: string, model: string | undefined, task: () => T): T {
    const outer = this.origin;
    this.origin = { key, awaitedModel: model };
    try {
      return task();
    } finally {
      this.origin = outer;
    }
  }

  take(table: Table, { name }: Values, wanted?: number): number {
    const { origin } = this;
    const isNamed = !origin.awaitedModel && typeof name === "string";
    if (origin.awaitedModel === table.name) origin.awaitedModel = undefined;
    return wanted ?? this.idFor(table, isNamed ? `${origin.key}/${name}` : origin.key);
  }

  get changes(): Change[] {
    return [...this.added].map(([model, ids]) => ({ type: "ids", model, ids: [...ids] }));
  }

  /** A key is free while no row has its id, so a record that was rolled back uses up none. */
  private idFor(table: Table, stem: string): number {
    const remembered = this.ledger.models.get(table.name)?.installedIds;
    const place = `${table.name} ${stem}`;
    for (let ordinal = this.lastOrdinals.get(place) ?? 0; ; ordinal++) {
      const key = ordinal ? `${stem}#${ordinal}` : stem;
      const id = remembered?.get(key) ?? this.added.get(table.name)?.get(key) ?? this.add(table, key);
      if (table.rows.has(id)) continue;
      this.lastOrdinals.set(place, ordinal);
      return id;
    }
  }

  private add(table: Table, key: string): number {
    const id = table.nextId++;
    const ids = this.added.get(table.name) ?? new Map<string, number>();
    this.added.set(table.name, ids.set(key, id));
    return id;
  }
}
