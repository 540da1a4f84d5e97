import { LINK, Link, linkOf, notify, toRaw } from "./link";
import { ITEMS, KEYS } from "./subscriptions";

/** A Map, a Set or a WeakMap. A method is only offered where the target has it. */
type Collection = Map<unknown, unknown> & Set<unknown>;

// Subscriptions compare keys with `===`, under which NaN differs from itself, so a symbol stands for it.
const NAN = Symbol("NaN");
const comparable = (key: unknown): unknown => (Number.isNaN(key) ? NAN : key);

/** The link of a collection. Native methods refuse a proxy as `this`, so it hands out those of `methods`. */
export class CollectionLink extends Link<Collection> {
  get(target: Collection, key: string | symbol): unknown {
    if (key === LINK) return this;
    if (Object.hasOwn(methods, key) && key in target) return methods[key as keyof typeof methods];
    this.observe(key === "size" ? KEYS : key);
    const value: unknown = Reflect.get(target, key);
    if (typeof value === "function" && SET_OPERATION.test(String(key))) {
      this.observe(ITEMS);
      return value.bind(target);
    }
    return this.view(value);
  }

  /** A collection that was filled before it became reactive may hold proxies as keys. */
  storedKey(key: unknown): unknown {
    return this.target.has(key) ? key : toRaw(key);
  }

  read(method: "has" | "get", key: unknown): unknown {
    const stored = this.storedKey(key);
    this.observe(comparable(toRaw(key)));
    return this.view(this.target[method](stored));
  }

  write(method: "set" | "add" | "delete", key: unknown, value?: unknown): boolean {
    const { target } = this;
    const stored = this.storedKey(key);
    const existed = target.has(stored);
    const isReplaced = method === "set" && !Object.is(target.get(stored), toRaw(value));
    target[method](stored, toRaw(value));
    const isAddedOrRemoved = existed !== target.has(stored);
    if (isAddedOrRemoved || isReplaced) this.changed(comparable(toRaw(key)), isAddedOrRemoved);
    return existed;
  }

  *iterate(method: "keys" | "values" | "entries"): Generator<unknown> {
    this.observe(ITEMS);
    const view = (value: unknown): unknown => this.view(value);
    for (const item of this.target[method]()) {
      yield method === "entries" ? (item as unknown[]).map(view) : view(item);
    }
  }
}

const SET_OPERATION = /^(union|intersection|(symmetricD|d)ifference|is(Subset|Superset)Of|isDisjointFrom)$/;

const link = (proxy: unknown): CollectionLink => linkOf(proxy) as CollectionLink;

const methods = {
  has(key: unknown): unknown {
    return link(this).read("has", key);
  },
  get(key: unknown): unknown {
    return link(this).read("get", key);
  },
  set(key: unknown, value: unknown): unknown {
    link(this).write("set", key, value);
    return this;
  },
  add(key: unknown): unknown {
    link(this).write("add", key);
    return this;
  },
  delete(key: unknown): boolean {
    return link(this).write("delete", key);
  },
  clear(): void {
    const { target } = link(this);
    const keys = Array.from(target.keys(), (key) => comparable(toRaw(key)));
    target.clear();
    if (keys.length) notify(target, [KEYS, ITEMS, ...keys]);
  },
  keys(): Generator<unknown> {
    return link(this).iterate("keys");
  },
  values(): Generator<unknown> {
    return link(this).iterate("values");
  },
  entries(): Generator<unknown> {
    return link(this).iterate("entries");
  },
  [Symbol.iterator](): Generator<unknown> {
    return link(this).iterate("get" in link(this).target ? "entries" : "values");
  },
  forEach(visit: (value: unknown, key: unknown, all: unknown) => void, self?: unknown): void {
    for (const [key, value] of link(this).iterate("entries") as Iterable<unknown[]>) {
      visit.call(self, value, key, this);
    }
  },
};
