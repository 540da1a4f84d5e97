/** Stands for an object's set of keys. */
export const KEYS = Symbol("keys");
/** Stands for every item of an array or a collection at once. */
export const ITEMS = Symbol("items");

// A counter that goes up with each subscription, which keeps the value as its time. Observers are told in
// that order. It also lets an observer drop all its subscriptions without visiting them: after
// `clearedAt = 7`, those made at times 5 and 7 no longer count, and one made at time 8 does.
let clock = 0;

export interface Listener {
  invalidate(): void;
}

/** Owns proxies. Its listener is called once, at the first change to anything read through them. */
export class Observer {
  /** Subscriptions made up to this time no longer count. */
  clearedAt = 0;
  /** The crowds that list this observer, as pairs of a crowd and a key. */
  listings: unknown[] | null = null;

  /** `listener` is null once disposed of, so that a leftover subscription keeps nothing alive. */
  constructor(public listener: Listener | null) {}

  clear(): void {
    this.clearedAt = clock;
    const { listings } = this;
    if (listings === null) return;
    this.listings = null;
    for (let i = 0; i < listings.length; i += 2) (listings[i] as Crowd).unlist(listings[i + 1], this);
  }

  dispose(): void {
    this.clear();
    this.listener = null;
  }
}

/** The observer of proxies that nobody listens to. */
export const NOBODY = new Observer(null);

type Due = [time: number, observer: Observer];

/** The keys that one observer has read on one object. The first three are fields, which spares most a Map. */
export class Subscription {
  /** The object's next subscription, or the crowd that holds them all. */
  next: Subscription | Crowd | null = null;
  private key0: unknown = undefined;
  private time0 = 0;
  private key1: unknown = undefined;
  private time1 = 0;
  private key2: unknown = undefined;
  private time2 = 0;
  private others: Map<unknown, number> | null = null;

  constructor(readonly observer: Observer) {}

  add(key: unknown): void {
    const { observer } = this;
    const cleared = observer.clearedAt;
    // Fields fill in order and expire together, so the first expired one ends the search.
    if (this.time0 <= cleared) {
      if (observer.listener === null) return;
      this.key0 = key;
      this.time0 = ++clock;
      this.others = null;
    } else if (this.key0 === key) {
      return;
    } else if (this.time1 <= cleared) {
      this.key1 = key;
      this.time1 = ++clock;
    } else if (this.key1 === key) {
      return;
    } else if (this.time2 <= cleared) {
      this.key2 = key;
      this.time2 = ++clock;
    } else if (this.key2 === key || this.others?.has(key)) {
      return;
    } else {
      (this.others ??= new Map()).set(key, ++clock);
    }
    if (this.next !== null && this.next instanceof Crowd) this.next.list(key, observer, clock);
  }

  /** When `key` was subscribed to, or 0 if it is not now. */
  timeOf(key: unknown): number {
    const cleared = this.observer.clearedAt;
    if (this.time0 <= cleared) return 0;
    if (this.key0 === key) return this.time0;
    if (this.key1 === key && this.time1 > cleared) return this.time1;
    if (this.key2 === key && this.time2 > cleared) return this.time2;
    return this.others?.get(key) ?? 0;
  }

  keys(): unknown[] {
    const keys = [this.key0, this.key1, this.key2, ...(this.others?.keys() ?? [])];
    return keys.filter((key) => this.timeOf(key));
  }
}

/**
 * The audience of an object with many observers, such as a store that every row reads. It indexes them
 * by key, so that a write visits only the readers of that key.
 */
export class Crowd {
  readonly members = new WeakMap<Observer, Subscription>();
  readonly readers = new Map<unknown, Map<Observer, number>>();

  join(subscription: Subscription): void {
    const { observer } = subscription;
    subscription.next = this;
    this.members.set(observer, subscription);
    for (const key of subscription.keys()) this.list(key, observer, subscription.timeOf(key));
  }

  list(key: unknown, observer: Observer, time: number): void {
    let readers = this.readers.get(key);
    if (!readers) {
      readers = new Map();
      this.readers.set(key, readers);
    }
    readers.set(observer, time);
    (observer.listings ??= []).push(this, key);
  }

  unlist(key: unknown, observer: Observer): void {
    const readers = this.readers.get(key);
    if (readers?.delete(observer) && readers.size === 0) this.readers.delete(key);
  }
}

/** All the subscriptions to one object: a short chain, or a crowd. */
export type Audience = Subscription | Crowd;

const LONGEST_CHAIN = 16;

export function findSubscription(audience: Audience, observer: Observer): Subscription | undefined {
  if (audience instanceof Crowd) return audience.members.get(observer);
  let one: Subscription | null = audience;
  while (one !== null && one.observer !== observer) one = one.next as Subscription | null;
  return one ?? undefined;
}

/** Adds a subscription, drops those of disposed observers, and returns the new audience. */
export function enlarge(audience: Audience, added: Subscription): Audience {
  if (audience instanceof Crowd) {
    audience.join(added);
    return audience;
  }
  let last = added;
  let length = 1;
  for (let one: Subscription | null = audience; one; one = one.next as Subscription | null) {
    if (one.observer.listener === null && one.observer !== NOBODY) continue;
    last.next = one;
    last = one;
    length++;
  }
  last.next = null;
  if (length <= LONGEST_CHAIN) return added;
  const crowd = new Crowd();
  let member: Subscription | null = added;
  while (member) {
    // Joining overwrites `next`, so it is read first.
    const next = member.next as Subscription | null;
    crowd.join(member);
    member = next;
  }
  return crowd;
}

export function subscribedKeys(audience: Audience): unknown[] {
  if (audience instanceof Crowd) return [...audience.readers.keys()];
  return audience.keys().concat(audience.next ? subscribedKeys(audience.next) : []);
}

/** Tells the readers of any of `keys`, once each, in the order they subscribed. `except` is spared. */
export function announce(audience: Audience, keys: unknown[], except: Observer | undefined): void {
  let due: Due[] | undefined;
  for (const key of keys) {
    if (audience instanceof Crowd) {
      audience.readers.get(key)?.forEach((time, observer) => (due ??= []).push([time, observer]));
      continue;
    }
    for (let one: Subscription | null = audience; one; one = one.next as Subscription | null) {
      const time = one.timeOf(key);
      if (time) (due ??= []).push([time, one.observer]);
    }
  }
  if (!due) return;
  if (due.length > 1) due.sort((a, b) => a[0] - b[0]);
  for (const [time, observer] of due) {
    if (time <= observer.clearedAt || observer === except) continue;
    observer.clear();
    observer.listener?.invalidate();
  }
}
