import { AudienceStore } from "./audience_store";
import { announce, ITEMS, KEYS, type Observer, Subscription } from "./subscriptions";

/** Reading this key on a proxy gives its link. */
export const LINK = Symbol("link");

/** While `tracked` runs, its observer is subscribed to every read, whoever owns the proxy that is read. */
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

/** Tells the readers of these keys that they have changed. A tracker does not hear of its own writes. */
export function notify(target: object, keys: unknown[]): void {
  const audience = AudienceStore.get(target);
  if (audience) announce(audience, keys, tracker?.observer);
}

/** The link behind a reactive proxy. */
export function linkOf(value: unknown): Link | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  try {
    const link = (value as { [LINK]?: Link })[LINK];
    // An object that only inherits from a proxy reads the link too, and is not itself reactive.
    return link?.proxy === value ? link : undefined;
  } catch {
    // A window of another origin refuses every read.
    return undefined;
  }
}

/** The object behind a reactive proxy. Any other value is returned as it is. */
export function toRaw<T>(value: T): T {
  return (linkOf(value)?.target as T | undefined) ?? value;
}

/** Finds or makes the link between an object and an observer, unless the object cannot be reactive. */
export type LinkFinder = (value: object, observer: Observer) => Link | undefined;

/** Ties one object to one observer. It is both their subscription and the handler of their proxy. */
export class Link<T extends object = object> extends Subscription implements ProxyHandler<T> {
  readonly proxy: T;

  /** `linkTo` links nested objects. It is passed in because it chooses among this class's subclasses. */
  constructor(
    readonly target: T,
    observer: Observer,
    protected readonly linkTo: LinkFinder,
  ) {
    super(observer);
    this.proxy = new Proxy(target, this);
  }

  observe(key: unknown): void {
    this.add(key);
    if (tracker === null) return;
    tracker.through?.add(this.observer);
    this.linkTo(this.target, tracker.observer)?.add(key);
  }

  /** A nested value as this link's observer sees it: its proxy if it can be reactive, or else itself. */
  view(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    return this.linkTo(value, this.observer)?.proxy ?? value;
  }

  /** Does what `proxy[key]` does. Calling the handler directly costs a quarter of going through the proxy. */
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
    return property?.writable === false && !property.configurable ? value : this.view(value);
  }

  set(target: T, key: string | symbol, value: unknown, receiver: unknown): boolean {
    const raw = toRaw(value);
    const property = Reflect.getOwnPropertyDescriptor(target, key);
    // The usual write, to a plain property that exists, has no setter to run.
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
