/** Sends an error the way of any uncaught one, without stopping the caller. */
export function reportError(error: unknown): void {
  void Promise.reject(error);
}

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
