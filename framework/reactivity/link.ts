import { AudienceStore } from "./audience_store";
import { linkTo, observed, toRaw } from "./reactive";
import { announce, ITEMS, KEYS, type Observer, Subscription } from "./subscriptions";

/** Reading this key on a proxy gives its link. */
export const LINK = Symbol("link");

/** Hears of every read, through whichever proxy, while `tracked` runs. */
export interface Tracker {
  observer: Observer;
  /** Collects the observers of the proxies that were read. */
  through?: Set<Observer>;
}

export let tracker: Tracker | null = null;

export function tracked<T>(by: Tracker | null, run: () => T): T {
  const outer = tracker;
  tracker = by;
  try {
    return run();
  } finally {
    tracker = outer;
  }
}

export function notify(target: object, keys: unknown[]): void {
  const audience = AudienceStore.get(target);
  if (audience) announce(audience, keys, tracker?.observer);
}

/** Ties one object to one observer. It is both their subscription and the handler of their proxy. */
export class Link<T extends object = object> extends Subscription implements ProxyHandler<T> {
  readonly proxy: T;

  constructor(
    readonly target: T,
    observer: Observer,
  ) {
    super(observer);
    this.proxy = new Proxy(target, this);
  }

  observe(key: unknown): void {
    this.add(key);
    if (tracker === null) return;
    tracker.through?.add(this.observer);
    linkTo(this.target, tracker.observer)?.add(key);
  }

  /** What `proxy[key]` gives, at a quarter of the cost of springing the trap. */
  property(key: string): unknown {
    return this.get(this.target, key, this.proxy);
  }

  get(target: T, key: string | symbol, receiver: unknown): unknown {
    if (key === LINK) return this;
    this.observe(key);
    const value: unknown = Reflect.get(target, key, receiver);
    if (typeof value !== "object" || value === null) return value;
    // A proxy must give the very value of a property that can never change.
    const property = Reflect.getOwnPropertyDescriptor(target, key);
    return property?.writable === false && !property.configurable ? value : observed(value, this.observer);
  }

  set(target: T, key: string | symbol, value: unknown, receiver: unknown): boolean {
    const raw = toRaw(value);
    const property = Reflect.getOwnPropertyDescriptor(target, key);
    if (property?.writable && receiver === this.proxy) {
      (target as Record<PropertyKey, unknown>)[key] = raw;
      if (!Object.is(toRaw(property.value), raw)) this.changed(key, false);
      return true;
    }
    const before: unknown = Reflect.get(target, key, receiver);
    const done = Reflect.set(target, key, raw, receiver);
    const isAdded = !property && Object.hasOwn(target, key);
    if (isAdded || !Object.is(before, Reflect.get(target, key, receiver))) this.changed(key, isAdded);
    return done;
  }

  deleteProperty(target: T, key: string | symbol): boolean {
    const existed = Object.hasOwn(target, key);
    const done = Reflect.deleteProperty(target, key);
    if (existed && done) this.changed(key, true);
    return done;
  }

  has(target: T, key: string | symbol): boolean {
    this.observe(KEYS);
    return key in target;
  }

  ownKeys(target: T): (string | symbol)[] {
    this.observe(KEYS);
    return Reflect.ownKeys(target);
  }

  protected changed(key: unknown, isAddedOrRemoved: boolean): void {
    if (isAddedOrRemoved) notify(this.target, [KEYS, key, ITEMS]);
    else notify(this.target, [key, ITEMS]);
  }
}
