import type { Store, Write } from "./store";

/** Applies `next` at once, or when the value comes if it is a promise. */
export function whenSettled(value: unknown, next: (value: unknown) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value);
}

/**
 * One call from outside, until it is answered.
 *
 * A transaction cannot stay open while an `async` mock waits, since other calls run meanwhile and the mock
 * may be waiting for one of them. So each stretch of the call is committed as it ends and noted here, and
 * all are undone if the call fails.
 */
export class OpenCall {
  /** Once true, whatever the call's mocks still write is thrown away. */
  hasFailed = false;
  private writes?: Write[] = [];
  private readonly promises: Promise<unknown>[] = [];
  private reject?: (error: unknown) => void;

  constructor(private readonly store: Store) {}

  /** The call is not answered before this settles, even if the code that called the mock ignores its result. */
  waitFor(result: unknown): void {
    if (!(result instanceof Promise)) return;
    result.catch(() => {});
    this.promises.push(result);
  }

  /** What the call has written so far, and would undo if it failed now. */
  get unconfirmedWrites(): Write[] {
    return this.writes ?? [];
  }

  committed(writes: Write[]): void {
    for (const write of writes) this.writes?.push(write);
  }

  /** Gives a promise only if a mock did. */
  run(task: () => unknown): unknown {
    let result: unknown;
    try {
      result = task();
    } catch (error) {
      this.fail(error);
      throw error;
    }
    this.waitFor(result);
    if (!this.promises.length) {
      this.writes = undefined;
      return result;
    }
    return new Promise((resolve, reject) => {
      this.reject = reject;
      this.finish(result).then(resolve, (error: unknown) => this.fail(error));
    });
  }

  /** Undoes the call, and rejects its answer if that is still awaited. */
  fail(error: unknown): void {
    this.hasFailed = true;
    this.store.undo(this.writes?.splice(0) ?? []);
    this.reject?.(error);
  }

  private async finish(result: unknown): Promise<unknown> {
    // The list grows as it is read, since a mock may call another after it has waited.
    for (const promise of this.promises) await promise;
    this.writes = undefined;
    return result;
  }
}
