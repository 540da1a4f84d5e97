const GRACE_MS = 5000;

/** On Ctrl-C or a request to end, cleans up and leaves with `status`. A second signal leaves at once. */
export function onShutdown(status: number, cleanUp: () => Promise<unknown>): void {
  let isLeaving = false;
  const leave = (): never => process.exit(status);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => {
      if (isLeaving) leave();
      isLeaving = true;
      setTimeout(leave, GRACE_MS);
      cleanUp().then(leave, leave);
    });
  }
}
