/** What the backend's main thread shares with its watchdog: numbers in memory that both can read at any time. */
export class Pulse {
  constructor(readonly shared = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT))) {}

  /** Rises whenever the event loop turns. */
  get beats(): number {
    return Atomics.load(this.shared, 0);
  }

  beat(): void {
    Atomics.add(this.shared, 0, 1);
  }

  /** A number that stands for the outermost call of Python, or else `NO_PYTHON` or `PYTHON_STARTS`. */
  get pythonCall(): number {
    return Atomics.load(this.shared, 1);
  }

  set pythonCall(serial: number) {
    Atomics.store(this.shared, 1, serial);
  }
}

export const NO_PYTHON = 0;
export const PYTHON_STARTS = -1;

/** The global function of the main thread that gives Python's stack, for the watchdog to call. */
export const PYTHON_FRAMES = "tytoPythonFrames";

/** Likewise, the one that cancels the statement that PostgreSQL is running. It is there once that has started. */
export const CANCEL_SQL = "tytoCancelSql";
