export interface Variable {
  /** The code that reads it. */
  code: string;
  /** Whether a `t-set` may change it, in which case a closure must take a copy. */
  isMutable: boolean;
  /** False where no `t-set` is sure to have run yet: the name may still mean what it does outside. */
  isAssigned: boolean;
  /** For the item of a loop, the code of its reactive link, or of null if it has none. */
  link?: string;
}

/** Each template variable becomes a JavaScript local. A scope gives the local for a variable's name. */
export class Scope {
  readonly variables = new Map<string, Variable>();

  /**
   * The outermost scope of a closure is given `copy`, which saves a value where the closure is created.
   * A slot renders later, and must see what a variable held then, whatever a later `t-set` does.
   */
  constructor(
    readonly parent: Scope | null,
    private readonly copy?: (code: string) => string,
  ) {}

  declare(name: string, code: string, isMutable = false, isAssigned = true): void {
    this.variables.set(name, { code, isMutable, isAssigned });
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }

  /** The code that reads a variable. `outside` gives the code for a name that is no variable. */
  read(name: string, outside: () => string): string {
    const own = this.variables.get(name);
    if (own?.isAssigned) return own.code;
    const inherited = this.inherit(name, outside);
    return own ? `(${own.code}===$.UNSET?${inherited}:${own.code})` : inherited;
  }

  private readonly copies = new Map<string, string>();

  private inherit(name: string, outside: () => string): string {
    if (!this.parent) return outside();
    const code = this.parent.read(name, outside);
    if (!this.copy || !this.parent.find(name)?.isMutable) return code;
    if (!this.copies.has(name)) this.copies.set(name, this.copy(code));
    return this.copies.get(name)!;
  }

  names(): string[] {
    return [...new Set([...(this.parent?.names() ?? []), ...this.variables.keys()])];
  }
}
