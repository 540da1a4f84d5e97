import { browser } from "../browser/browser";

export function delay(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => browser.setTimeout(resolve, milliseconds));
}

/** Of loads that overlap, only the last one's answer is used. The earlier ones settle when it does. */
export class Latest {
  private last: Promise<void> = Promise.resolve();

  run<T>(answer: Promise<T>, commit: (value: T) => void): Promise<void> {
    const followLast = (): Promise<void> => this.last.catch(() => {});
    const own: Promise<void> = answer.then(
      (value) => (this.last === own ? commit(value) : followLast()),
      (error: unknown) => (this.last === own ? Promise.reject(error) : followLast()),
    );
    this.last = own;
    return own;
  }
}

/** Odoo's form of `Latest`: only the last promise added ever settles, and the earlier ones wait for ever. */
export class KeepLast {
  private readonly latest = new Latest();

  add<T>(promise: Promise<T> | T): Promise<T> {
    return new Promise((resolve, reject) => {
      this.latest.run(Promise.resolve(promise), resolve).catch(reject);
    });
  }
}

/** Runs tasks one after the other, whether or not the earlier ones failed. */
export class Mutex {
  private tail: Promise<unknown> = Promise.resolve();
  private taskCount = 0;

  get isLocked(): boolean {
    return this.taskCount > 0;
  }

  exec<T>(task: () => T | Promise<T>): Promise<T> {
    const result = this.tail.then(task);
    const release = () => void this.taskCount--;
    this.taskCount++;
    this.tail = result.then(release, release);
    // The caller gets a promise that nothing else handles, so that a failure which nobody awaits is still
    // reported.
    return result.then((value) => value);
  }

  /** Settles once no task is left, those queued meanwhile included. */
  async getUnlockedDef(): Promise<void> {
    let awaited;
    while (awaited !== this.tail) await (awaited = this.tail);
  }
}

/**
 * Each `add` gives the same promise, which settles as the first of the added ones does. Then a new round
 * starts.
 */
export class Race<T = unknown> {
  private round: Deferred<T> | null = null;

  add(promise: Promise<T>): Promise<T> {
    const round = (this.round ??= new Deferred<T>());
    const end = () => this.round === round && (this.round = null);
    promise.finally(end).then(round.resolve, round.reject);
    return round;
  }

  getCurrentProm(): Promise<T> | null {
    return this.round;
  }
}

export type Deferred<T = void> = Promise<T> & { resolve(value: T): void; reject(reason?: unknown): void };

/** A promise that is settled from outside. */
export const Deferred = function () {
  let controls = {};
  const promise = new Promise((resolve, reject) => (controls = { resolve, reject }));
  return Object.assign(promise, controls);
} as unknown as new <T = void>() => Deferred<T>;
