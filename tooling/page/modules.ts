import type { OdooGlobal } from "../../formats/page";

export type Thunk = () => unknown;

/** What the bundler generates for each bundle. */
export interface BundleModule {
  files: [file: string, run: Thunk][];
  /** Modules that scripts ask for by name. */
  offered: Record<string, Thunk>;
  lazy: Record<string, () => Promise<BundleModule>>;
}

/** The build has already said why this failed. */
export const isReported = (error: unknown): boolean =>
  error instanceof Error && ("isReported" in error || /^Module (parse|build) failed/.test(error.message));

const DEFAULT_EXPORT = Symbol.for("default");

type Require = (name: string) => unknown;

/** The same members as `original`, live, with a mark of its own as to whether it is an ES module. */
function viewOf(original: object, isEsModule: boolean): object {
  const view = Object.defineProperty({}, "__esModule", { value: isEsModule });
  for (const key of Reflect.ownKeys(original).filter((name) => name !== "__esModule")) {
    Object.defineProperty(view, key, {
      enumerable: true,
      configurable: true,
      get: () => Reflect.get(original, key) as unknown,
      set: (value: unknown) => Reflect.set(original, key, value),
    });
  }
  return view;
}

/** `odoo.loader.modules`: modules by name, each run when it is first asked for. */
export class NamedModules extends Map<string, unknown> {
  private readonly waiting = new Map<string, Thunk>();
  /** What `odoo.define` was given and nobody has run yet. */
  readonly defined: string[] = [];

  /** `odoo.loader.factories`. The bundler's modules have their imports resolved, so they list no `deps`. */
  readonly factories = new Map<string, { deps: string[]; fn: (require: Require) => unknown }>();

  offer(modules: Record<string, Thunk>): void {
    for (const [name, run] of Object.entries(modules)) this.add(name, [], run);
  }

  private add(name: string, deps: string[], fn: (require: Require) => unknown): void {
    if (this.has(name)) return;
    this.factories.set(name, { deps, fn });
    this.waiting.set(name, () => {
      for (const dependency of deps) this.require(dependency);
      return this.factories.get(name)?.fn(this.require);
    });
  }

  /**
   * What an `import` of a named module must be given. On Odoo, the default import of a name like `shop.Cart`
   * is the module's whole value, and that of a name like `@shop/cart` is kept under a symbol.
   */
  forImport(name: string, value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    const isEsModule = "__esModule" in value;
    if (!name.startsWith("@")) return isEsModule ? viewOf(value, false) : value;
    if (isEsModule || !(DEFAULT_EXPORT in value)) return value;
    return Object.defineProperty(viewOf(value, true), "default", { value: value[DEFAULT_EXPORT] });
  }

  has(name: string): boolean {
    return super.has(name) || this.waiting.has(name);
  }

  get(name: string): unknown {
    const run = this.waiting.get(name);
    if (run) {
      this.waiting.delete(name);
      this.set(name, run());
    }
    return super.get(name);
  }

  private readonly require = (name: string): unknown => {
    if (this.has(name)) return this.get(name);
    throw Object.assign(new Error(`There is no module ${name}`), { isReported: true });
  };

  readonly define: OdooGlobal["define"] = (name, ...rest) => {
    // Before Odoo 17 the list of dependencies could be left out.
    const [dependencies, factory] = typeof rest[0] === "function" ? [[], rest[0] as (typeof rest)[1]] : rest;
    this.defined.push(name);
    this.add(name, dependencies, factory);
  };
}
