/**
 * Registries are how addons extend the client. Each is a category of the one root: `services`, `fields`, `views`,
 * `actions`, `systray`, `main_components` and so on. The client reads them, and so names none of their entries.
 */
import { EventBus, validate } from "@odoo/owl";
import { nearest } from "@tyto/formats/nearest";

export class KeyNotFoundError extends Error {}
export class DuplicatedKeyError extends Error {}

export interface RegistryUpdate {
  operation: "add" | "delete";
  key: string;
  value: unknown;
}

const DEFAULT_SEQUENCE = 50;

/** Named values, ordered by sequence. Every change triggers `UPDATE`. */
export class Registry<T = unknown> extends EventBus {
  content: Record<string, [sequence: number, value: T]> = {};
  subRegistries: Record<string, Registry> = {};
  validationSchema?: Parameters<typeof validate>[1];

  constructor(readonly name = "root") {
    super();
  }

  add(key: string, value: T, { force = false, sequence }: { force?: boolean; sequence?: number } = {}): this {
    const previous = this.contains(key) ? this.content[key] : undefined;
    if (previous && !force) {
      throw new DuplicatedKeyError(
        `"${key}" is already in the "${this.name}" registry. Pass { force: true } to replace it.`,
      );
    }
    if (this.validationSchema && odoo.debug)
      validate(value as Record<string, unknown>, this.validationSchema);
    this.content[key] = [sequence ?? previous?.[0] ?? DEFAULT_SEQUENCE, value];
    this.trigger("UPDATE", { operation: "add", key, value });
    return this;
  }

  get(key: string): T;
  get<Fallback>(key: string, fallback: Fallback): T | Fallback;
  get(key: string, ...fallback: unknown[]): unknown {
    if (this.contains(key)) return this.content[key][1];
    if (fallback.length) return fallback[0];
    const guess = nearest(String(key), Object.keys(this.content));
    throw new KeyNotFoundError(
      `Cannot find "${key}" in the "${this.name}" registry.${guess ? ` Did you mean "${guess}"?` : ""}`,
    );
  }

  contains(key: string): boolean {
    return Object.hasOwn(this.content, key);
  }

  getAll(): T[] {
    return this.getEntries().map(([, value]) => value);
  }

  getEntries(): [string, T][] {
    return Object.entries(this.content)
      .sort(([, a], [, b]) => a[0] - b[0])
      .map(([key, [, value]]) => [key, value]);
  }

  remove(key: string): void {
    const value = this.content[key]?.[1];
    delete this.content[key];
    this.trigger("UPDATE", { operation: "delete", key, value });
  }

  category<Item = unknown>(name: string): Registry<Item> {
    return (this.subRegistries[name] ??= new Registry(name)) as Registry<Item>;
  }

  /** In debug mode, later entries are checked against this props-like schema. */
  addValidation(schema: Parameters<typeof validate>[1]): void {
    this.validationSchema = schema;
  }
}

export const registry = new Registry();
