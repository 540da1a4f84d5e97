import { PythonError } from "./ast";

export const LIMITS = {
  /** Characters of one expression. */
  source: 1_000_000,
  /** Brackets inside brackets. */
  depth: 200,
  /** Operators in a row, with no brackets around any of them. */
  operators: 2000,
  /** Nodes evaluated, plus items built or compared, for one expression. */
  work: 2_000_000,
};

let remaining = Infinity;
let running = 0;

/** Runs `task` on the budget of the outermost evaluation, which lambdas and nested calls share. */
export function metered<T>(task: () => T): T {
  if (running > LIMITS.depth) throw new PythonError("The expression calls itself too deeply.");
  if (running++ === 0) remaining = LIMITS.work;
  try {
    return task();
  } finally {
    if (--running === 0) remaining = Infinity;
  }
}

/** Takes work out of the budget. Call it before doing the work, so that a huge result is never allocated. */
export function spend(units: number): void {
  remaining -= units > 0 ? units : 0;
  if (remaining < 0) throw new PythonError(`The expression needs more than ${LIMITS.work} steps.`);
}
