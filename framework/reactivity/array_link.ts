import { AudienceStore } from "./audience_store";
import { Link, linkOf, notify, toRaw } from "./link";
import { ITEMS, KEYS, subscribedKeys } from "./subscriptions";

type Method = (this: unknown[], ...args: unknown[]) => unknown;
const native = Array.prototype as unknown as Record<string, Method>;

/** The link of an array. It reports changes of length, and replaces the commonest array methods. */
export class ArrayLink extends Link<unknown[]> {
  get(target: unknown[], key: string | symbol, receiver: unknown): unknown {
    const value = super.get(target, key, receiver);
    return (typeof value === "function" && replacements.get(value)) || value;
  }

  set(target: unknown[], key: string | symbol, value: unknown, receiver: unknown): boolean {
    const { length } = target;
    const done = super.set(target, key, value, receiver);
    if (target.length < length) this.rangeChanged(target.length, length, true);
    else if (target.length > length && key !== "length") notify(target, ["length"]);
    return done;
  }

  /** Lists the items, with a link in place of each reactive one. It subscribes once, not to each index. */
  entries(): unknown[] {
    const { target, observer } = this;
    this.observe(ITEMS);
    const items = target.slice();
    if (Object.isFrozen(target)) return items;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (typeof item === "object" && item !== null) items[i] = this.linkTo(item, observer) ?? item;
    }
    return items;
  }

  /** Tells the readers of the indexes from `start` up to, but not including, `end`. */
  rangeChanged(start: number, end: number, isResized: boolean): void {
    const audience = AudienceStore.get(this.target);
    if (!audience) return;
    const keys = subscribedKeys(audience).filter(
      (key) => typeof key === "string" && +key >= start && +key < end,
    );
    notify(this.target, isResized ? [ITEMS, KEYS, "length", ...keys] : [ITEMS, ...keys]);
  }
}

// Called on a proxy, a native method goes through two or three traps for each item, and shows observers
// every step of a change. So the proxy hands out these replacements, which work on the raw array.
const replacements = new Map<unknown, Method>();

function replaceMethods(
  names: string[],
  run: (link: ArrayLink, args: unknown[], method: Method) => unknown,
): void {
  for (const name of names) {
    const method = native[name];
    replacements.set(method, function (...args) {
      const link = linkOf(this);
      return link instanceof ArrayLink ? run(link, args, method) : method.apply(this, args);
    });
  }
}

replaceMethods(["map", "filter", "flatMap", "reduce", "concat", "join"], (link, args, method) =>
  method.apply(
    link.entries().map((entry) => (entry instanceof Link ? entry.proxy : entry)),
    args,
  ),
);

// An item is found whether it is given raw or as a proxy.
replaceMethods(["includes", "indexOf", "lastIndexOf"], (link, [item, ...from], method) => {
  link.observe(ITEMS);
  return method.call(link.target.map(toRaw), toRaw(item), ...from);
});

// These may stop early, so an item only gets a proxy once it is visited.
replaceMethods(["find", "findIndex", "some", "every"], (link, [test, self], method) => {
  link.observe(ITEMS);
  const { target, proxy } = link;
  const view = (item: unknown): unknown => (Object.isFrozen(target) ? item : link.view(item));
  const result = method.call(target, (item: unknown, index: number) =>
    (test as Method).call(self as unknown[], view(item), index, proxy),
  );
  return view(result);
});

replaceMethods(["push", "pop", "shift", "unshift", "splice"], (link, args, method) => {
  const { target } = link;
  const { length } = target;
  // Like the native methods, these read the length, so the owner of the proxy hears of the change.
  link.add("length");
  const result = method.apply(target, args.map(toRaw));
  const isResized = target.length !== length;
  const end = Math.max(length, target.length);
  if (method !== native.splice) {
    const isAtEnd = method === native.push || method === native.pop;
    if (isResized) link.rangeChanged(isAtEnd ? Math.min(length, target.length) : 0, end, true);
    return link.view(result);
  }
  const removed = result as unknown[];
  const from = Math.trunc(Number(args[0])) || 0;
  const start = from < 0 ? Math.max(length + from, 0) : Math.min(from, length);
  if (isResized || removed.length) link.rangeChanged(start, isResized ? end : start + removed.length, true);
  return removed.map((item) => link.view(item));
});
