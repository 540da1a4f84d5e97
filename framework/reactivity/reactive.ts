// Reactivity: whoever reads an object through a proxy is told when what they read changes.
//
// An observer (a component, say) gets its own proxy of each object. The proxy's handler is a `Link`, which
// also records the keys that this observer has read. The links of one object are its audience.
//
//     const book = { title: "Emma", author: { name: "Austen" } };
//     const a = reactive(book, onA);   // link (book, A)
//     const b = reactive(book, onB);   // link (book, B): the audience of `book` is now both links
//     a.title;                         // (book, A) records "title"
//     b.author.name;                   // (book, B) records "author"; a new link (author, B) records "name"
//     b.title = "Persuasion";          // in the audience of `book`, only A has read "title": onA runs
//     b.title = "Sanditon";            // nothing runs, since telling A dropped all its subscriptions
//
// An observer that is told is expected to read again, as a component does when it renders, and that
// subscribes it afresh. `link.ts` and its two subclasses trap reads and writes; `subscriptions.ts` keeps
// who read what; `audience_store.ts` finds an object's audience; this file makes the links.
import { OwlError } from "../owl_error";
import { describeValue } from "../utils";
import { ArrayLink } from "./array_link";
import { AudienceStore } from "./audience_store";
import { CollectionLink } from "./collection_link";
import { Link, type LinkFinder, linkOf, toRaw } from "./link";
import { enlarge, findSubscription, NOBODY, Observer } from "./subscriptions";

/** Instances of this class are never made reactive, which spares calling `markRaw` on each of them. */
export class RawObject {}

type LinkClass = new (target: never, observer: Observer, linkTo: LinkFinder) => Link;

function linkClassFor(target: object): LinkClass | undefined {
  if (Array.isArray(target)) return ArrayLink;
  if (Object.getPrototypeOf(target) === Object.prototype && !(Symbol.toStringTag in target)) return Link;
  const type = Object.prototype.toString.call(target).slice(8, -1);
  if (type === "Object") return Link;
  return type === "Map" || type === "Set" || type === "WeakMap" ? CollectionLink : undefined;
}

/** The link between an object (or its proxy) and an observer, unless it cannot be reactive. */
export function linkTo(value: object, observer: Observer): Link | undefined {
  const audience = AudienceStore.get(value);
  if (audience === null) return undefined;
  // Observers that are disposed of will never be told anything, so they can all share one link.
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
  const link = new Class(value as never, observer, linkTo);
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
  if (!observer) {
    observer = new Observer({ invalidate: () => callback() });
    callbackObservers.set(callback, observer);
  }
  return observedRoot(target, observer);
}

/** Keeps an object from ever being made reactive. */
export function markRaw<T extends object>(value: T): T {
  AudienceStore.set(value, null);
  return value;
}

/** The items of an array, for a loop that visits them all. Those of a reactive array come as links. */
export function entriesOf(array: unknown[]): unknown[] {
  const link = linkOf(array);
  return link instanceof ArrayLink ? link.entries() : array;
}
