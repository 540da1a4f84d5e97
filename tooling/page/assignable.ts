/** Odoo's modules are plain objects, and addons assign to their exports or patch them. Bundlers make them read-only. */
function copyAssignably(original: object, exports: object): object {
  for (const name of Object.getOwnPropertyNames(original).filter((key) => !Object.hasOwn(exports, key))) {
    Object.defineProperty(exports, name, {
      enumerable: name !== "__esModule",
      configurable: true,
      get: () => Reflect.get(original, name) as unknown,
      set: (value: unknown) => Object.defineProperty(exports, name, { value, writable: true }),
    });
  }
  if (Object.hasOwn(original, "default"))
    Object.defineProperty(exports, Symbol.for("default"), {
      configurable: true,
      get: () => Reflect.get(exports, "default") as unknown,
    });
  return exports;
}

export interface WebpackRuntime {
  /** Defines a module's exports. Absent when webpack compiled no ES module. */
  d?(exports: object, ...definitions: unknown[]): void;
}

/** Wraps webpack's own function for defining exports, so that every ES module gets assignable ones. */
export function makeExportsAssignable(runtime: WebpackRuntime): void {
  const define = runtime.d;
  if (!define) return;
  runtime.d = (exports, ...definitions) => {
    const original = {};
    define(original, ...definitions);
    copyAssignably(original, exports);
  };
}

/** Gives the core's modules by id: a package as it is, and a file's exports as one object for all who ask. */
export function coreLookup(modules: Record<string, () => object>): (id: string) => object {
  const given: Record<string, object> = {};
  return (id) => (given[id] ??= id.startsWith(".") ? copyAssignably(modules[id](), {}) : modules[id]());
}
