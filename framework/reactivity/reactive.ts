// The link classes import this module in turn, so other folders must reach them through it.
import { OwlError } from "../owl_error";
import { describeValue } from "../utils";
import { ArrayLink } from "./array_link";
import { AudienceStore } from "./audience_store";
import { CollectionLink } from "./collection_link";
import { LINK, Link } from "./link";
import { enlarge, findSubscription, NOBODY, Observer } from "./subscriptions";

export { Link, notify, tracked, tracker } from "./link";

/** Instances are never made reactive: `markRaw` at no cost for each object. */
export class RawObject {}

type LinkClass = new (target: never, observer: Observer) => Link;

function linkClassFor(target: object): LinkClass | undefined {
  if (Array.isArray(target)) return ArrayLink;
  if (Object.getPrototypeOf(target) === Object.prototype && !(Symbol.toStringTag in target)) return Link;
  const type = Object.prototype.toString.call(target).slice(8, -1);
  if (type === "Object") return Link;
  return type === "Map" || type === "Set" || type === "WeakMap" ? CollectionLink : undefined;
}

/** The link behind a reactive proxy. */
export function linkOf(value: unknown): Link | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  try {
    const link = (value as { [LINK]?: Link })[LINK];
    return link?.proxy === value ? link : undefined;
  } catch {
    // A window of another origin refuses every read.
    return undefined;
  }
}

/** The link between an object (or its proxy) and an observer, unless it cannot be reactive. */
export function linkTo(value: object, observer: Observer): Link | undefined {
  const audience = AudienceStore.get(value);
  if (audience === null) return undefined;
  if (observer.listener === null) observer = NOBODY;
  if (audience === undefined) {
    const other = linkOf(value);
    if (other) return other.observer === observer ? other : linkTo(other.target, observer);
    if (value instanceof RawObject) return undefined;
  } else {
    const known = findSubscription(audience, observer);
    if (known) return known as Link;
  }
  const Class = linkClassFor(value);
  if (!Class) return undefined;
  const link = new Class(value as never, observer);
  AudienceStore.set(value, audience ? enlarge(audience, link) : link);
  return link;
}

/** `value` as `observer` sees it: a proxy where it can be reactive, else itself. */
export function observed<T>(value: T, observer: Observer): T {
  if (typeof value !== "object" || value === null) return value;
  return (linkTo(value, observer)?.proxy as T | undefined) ?? value;
}

/** Like `observed`, but refuses what can never be reactive. */
export function observedRoot<T extends object>(value: T, observer: Observer): T {
  const proxy = observed(value, observer);
  if (proxy === value && (typeof value !== "object" || value === null || !linkClassFor(toRaw(value)))) {
    throw new OwlError(`Cannot make the given value reactive: it is ${describeValue(value)}`);
  }
  return proxy;
}

const callbackObservers = new WeakMap<() => void, Observer>();

/**
 * A deep proxy of `target`. `callback` is called at the first change to anything that was read
 * through that proxy, and then not until something is read again.
 */
export function reactive<T extends object>(target: T, callback?: () => void): T {
  if (!callback) return observedRoot(target, NOBODY);
  let observer = callbackObservers.get(callback);
  if (!observer) callbackObservers.set(callback, (observer = new Observer({ invalidate: () => callback() })));
  return observedRoot(target, observer);
}

/** Keeps an object from ever being made reactive. */
export function markRaw<T extends object>(value: T): T {
  AudienceStore.set(value, null);
  return value;
}

/** The object behind a reactive proxy. Any other value is returned as it is. */
export function toRaw<T>(value: T): T {
  return (linkOf(value)?.target as T | undefined) ?? value;
}

/** The items of an array, for a loop that visits them all. Those of a reactive array come as links. */
export function entriesOf(array: unknown[]): unknown[] {
  const link = linkOf(array);
  return link instanceof ArrayLink ? link.entries() : array;
}
