/** Of loads that overlap, only the last one's answer is used. The earlier ones settle when it does. */
export class Latest {
  private last: Promise<void> = Promise.resolve();

  run<T>(answer: Promise<T>, commit: (value: T) => void): Promise<void> {
    const followLast = (): Promise<void> => this.last.catch(() => {});
    const own: Promise<void> = answer.then(
      (value) => (this.last === own ? commit(value) : followLast()),
      (error: unknown) => (this.last === own ? Promise.reject(error) : followLast()),
    );
    return (this.last = own);
  }
}
