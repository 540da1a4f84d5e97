const isPlain = (value: unknown): value is object =>
  Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);

/** Gives a function that puts back, in place, what the plain objects and arrays under `root` hold now. */
export function restorerOf(root: object): () => void {
  const copies = new Map<object, object>([[root, {}]]);
  // The loop also visits the entries that it adds, and so reaches every depth.
  for (const [object, copy] of copies) {
    Object.assign(copy, object);
    for (const value of Object.values(copy)) {
      if (isPlain(value) && !copies.has(value)) copies.set(value, {});
    }
  }
  return () => {
    for (const [object, copy] of copies) {
      if (Object.isFrozen(object)) continue;
      if (Array.isArray(object)) object.length = 0;
      for (const key of Object.keys(object)) if (!(key in copy)) Reflect.deleteProperty(object, key);
      for (const [key, value] of Object.entries(copy)) Reflect.set(object, key, value);
    }
  };
}

/** A deep copy of plain objects and arrays. Anything else is shared. */
export function copyOf<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) as T;
}
