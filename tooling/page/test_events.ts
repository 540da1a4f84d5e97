import type { Mishap } from "./page";

export interface Failure {
  message: string;
  /** Both are there, as text, when two values were compared. */
  expected?: string;
  actual?: string;
  stack: string;
}

/** What a failed test had to do with the backend. */
export interface BackendTrace {
  calls: string[];
  /** Of the last exception that the addons' Python raised by mistake. */
  traceback?: string;
}

export interface TestResult extends BackendTrace {
  /** The test's file, and the modules it is nested in. */
  suite: string[];
  name: string;
  status: "passed" | "failed" | "skipped";
  milliseconds: number;
  failures: Failure[];
  /** The stack at the place where the test is declared. */
  declaredAt: string;
}

/** What the page tells a headless run. */
export type TestEvent =
  | { type: "begin"; total: number; matching: number }
  | { type: "start"; suite: string[]; name: string }
  /** The page waits for the answer, so that the failed test is still on screen. */
  | { type: "screenshot" }
  /** A test for phones needs the real window at their size, for the media queries. */
  | { type: "resize"; size: { width: number; height: number } }
  | { type: "result"; result: TestResult }
  | { type: "error"; failure: Failure }
  | { type: "mishap"; mishap: Mishap }
  /** A line of Python's output. */
  | { type: "printed"; line: string }
  | { type: "end" };

/** The name of the function through which it does so. */
export const RUNNER_BINDING = "__tytoRunner";

/** Beside the site's index. It takes a stack, and answers with the place in a test that the stack stands for. */
export const PLACE_ROUTE = "place";
