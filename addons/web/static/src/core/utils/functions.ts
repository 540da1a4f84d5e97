/** Caches a function's results by its first argument. */
export function memoize<Args extends unknown[], Result>(func: (...args: Args) => Result) {
  const cache = new Map<unknown, Result>();
  return (...args: Args): Result => {
    if (!cache.has(args[0])) cache.set(args[0], func(...args));
    return cache.get(args[0]) as Result;
  };
}

let lastId = 0;

export function uniqueId(prefix = ""): string {
  return `${prefix}${++lastId}`;
}
