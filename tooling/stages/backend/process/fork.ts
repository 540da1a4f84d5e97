import { fork, type ChildProcess } from "node:child_process";
import { backendEntry } from "./entry_points";

/** Half of what a main thread has. With V8's own 1 MB, Python would run out of stack before its recursion limit. */
const STACK_KILOBYTES = 4000;

/** Once Python's large buffers have been freed, glibc would otherwise keep some 30 MB that nothing uses. */
const THRIFTY_MALLOC = { MALLOC_MMAP_THRESHOLD_: "2000000", MALLOC_TRIM_THRESHOLD_: "4000000" };

let early: ChildProcess | undefined;

function forkAnew(): ChildProcess {
  const { script, execArgv } = backendEntry();
  return fork(script, {
    execArgv: [...execArgv, `--stack-size=${STACK_KILOBYTES}`],
    env: { ...THRIFTY_MALLOC, ...process.env },
    serialization: "advanced",
    stdio: ["ignore", "inherit", "inherit", "ipc", "pipe"],
  });
}

/**
 * Starts the process before it is asked for, so that it loads its code while the command loads its own. If nobody
 * takes it, it ends with the command.
 */
export function forkBackendEarly(): void {
  // One that fails is not taken, and the failure of the next is reported.
  early ??= forkAnew().on("error", () => {});
}

/** A backend's process that has been sent nothing yet. */
export function forkBackend(): ChildProcess {
  const waiting = early;
  early = undefined;
  return waiting?.connected ? waiting : forkAnew();
}
