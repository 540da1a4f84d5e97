/**
 * Runs the addons' Python tests, which `python/_tyto/testing.py` finds and judges.
 *
 * Each test is a call of its own, and so has its own time limit. One transaction is around all the calls of a
 * class, and is rolled back whatever became of them.
 */
import type { Location } from "../../formats/diagnostic";
import { Env } from "../orm/recordset/env";
import type { Database } from "../orm/storage/database";
import { SUPERUSER_ID } from "../orm/storage/known_ids";
import { PythonException } from "./exceptions";
import type { Python } from "./python";
import { thawClock } from "./requests/clock";

export interface TestClass {
  /** By which Python knows it. */
  key: string;
  /** Its file and its name. */
  suite: string[];
  names: string[];
}

interface Verdict {
  status: "passed" | "failed" | "skipped";
  /** Why it was skipped. */
  reason?: string;
  /** The places are the lines of addons that the failure passed through, the innermost first. */
  failures: { message: string; places: Location[] }[];
}

export interface PythonTestResult extends Verdict {
  suite: string[];
  name: string;
  milliseconds: number;
}

export interface FoundTests {
  classes: TestClass[];
  /** One for each file of tests that could not be imported. */
  problems: PythonTestResult[];
}

/** Thrown to have a transaction rolled back. */
const UNDO = new Error("The tests are over.");

export class PythonTests {
  constructor(
    private readonly db: Database,
    private readonly python: Python,
  ) {}

  find(addons: string[]): FoundTests {
    return this.undone((env) => this.python.run<FoundTests>(env, "find_tests", addons));
  }

  run({ key, suite, names }: TestClass, onResult: (result: PythonTestResult) => void): void {
    const waiting = [...names];
    let started = performance.now();
    const tell = (name: string, verdict: Verdict): void => {
      onResult({ suite, name, milliseconds: performance.now() - started, ...verdict });
      started = performance.now();
    };
    // A crash of the interpreter loses what `setUpClass` made, so the class starts again with the tests that are left.
    while (waiting.length) {
      this.undone((env) => {
        const obstacle = this.step(env, "set_up_tests", key).verdict;
        for (let name = waiting.shift(); name; name = waiting.shift()) {
          const { verdict, hasCrashed } = obstacle
            ? { verdict: obstacle, hasCrashed: false }
            : this.step(env, "run_test", key, name);
          tell(name, verdict as Verdict);
          if (hasCrashed) return;
        }
        const { verdict } = this.step(env, "tear_down_tests", key, !obstacle);
        if (verdict) tell("tearDownClass", verdict);
      });
    }
  }

  private step(env: Env, name: string, ...args: unknown[]): { verdict: Verdict | null; hasCrashed: boolean } {
    try {
      return { verdict: this.python.run<Verdict | null>(env, name, ...args), hasCrashed: false };
    } catch (error) {
      if (!(error instanceof PythonException)) throw error;
      const { message, location } = error.failure;
      const failures = [{ message, places: location ? [location] : [] }];
      return { verdict: { status: "failed", failures }, hasCrashed: true };
    }
  }

  private undone<Result>(task: (env: Env) => Result): Result {
    let result: Result | undefined;
    try {
      this.db.store.transaction(() => {
        const env = new Env(this.db, SUPERUSER_ID);
        result = task(env);
        if (this.python.beforeAddedModels) this.python.run(env, "remove_added_classes");
        throw UNDO;
      });
    } catch (error) {
      if (error !== UNDO) throw error;
    } finally {
      this.db.stale.clear();
      thawClock();
    }
    return result as Result;
  }
}
