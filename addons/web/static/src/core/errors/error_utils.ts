/** Sends an error the way of any uncaught one, without stopping the caller. */
export function reportError(error: unknown): void {
  void Promise.reject(error);
}

const undoingErrors = new WeakSet<object>();

/** Notes that a change was taken back from the screen because of this error, so that the person is told so. */
export function markUndone(error: unknown): unknown {
  if (error instanceof Error) undoingErrors.add(error);
  return error;
}

export const hasUndone = (error: Error): boolean => undoingErrors.has(error);

/** An error, then what caused it, and so on. */
export function causesOf(error: unknown): unknown[] {
  const chain = [error];
  while (error instanceof Error && error.cause && !chain.includes(error.cause))
    chain.push((error = error.cause));
  return chain;
}

export function formatTraceback(error: unknown): string {
  const describe = (link: unknown) => {
    if (!(link instanceof Error)) return String(link);
    return link.stack?.includes(link.message) ? link.stack : `${link.name}: ${link.message}\n${link.stack}`;
  };
  return causesOf(error).map(describe).join("\n\nCaused by: ");
}
