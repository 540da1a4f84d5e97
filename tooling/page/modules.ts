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

/** `odoo.loader.modules`: modules by name, each run when it is first asked for. */
export class NamedModules extends Map<string, unknown> {
  private readonly waiting = new Map<string, Thunk>();
  /** What `odoo.define` was given and nobody has run yet. */
  readonly defined: string[] = [];

  offer(modules: Record<string, Thunk>): void {
    for (const [name, run] of Object.entries(modules)) if (!this.has(name)) this.waiting.set(name, run);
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
    this.offer({ [name]: () => (dependencies.forEach(this.require), factory(this.require)) });
  };
}
