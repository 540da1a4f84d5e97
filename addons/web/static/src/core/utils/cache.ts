/** Keeps what `getValue` gives, by its arguments. A promise that fails is forgotten, so the next read tries again. */
export class Cache<Args extends unknown[], Value> {
  private readonly values = new Map<unknown, Value>();

  constructor(
    private readonly getValue: (...args: Args) => Value,
    private readonly getKey: (...args: Args) => unknown = (...args) => JSON.stringify(args),
  ) {}

  read(...args: Args): Value {
    const key = this.getKey(...args);
    if (!this.values.has(key)) {
      const value = this.getValue(...args);
      if (value instanceof Promise) value.catch(() => this.values.delete(key));
      this.values.set(key, value);
    }
    return this.values.get(key)!;
  }

  clear(...args: Args): void {
    this.values.delete(this.getKey(...args));
  }

  invalidate(): void {
    this.values.clear();
  }
}
