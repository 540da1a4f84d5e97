/** Runs a task unless the last one is still running, and then gives that one's result. So two clicks act once. */
export class OneAtATime {
  private running?: Promise<unknown>;

  run<T>(task: () => Promise<T>): Promise<T> {
    this.running ??= (async () => task())().finally(() => (this.running = undefined));
    return this.running as Promise<T>;
  }
}
