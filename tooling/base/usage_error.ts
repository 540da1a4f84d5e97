/** A mistake in how the command was called. It is shown as one line and a hint, with exit status 2. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}
