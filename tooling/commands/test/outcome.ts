import type { Location } from "../../../formats/diagnostic";
import type { Failure, TestResult } from "../../page/test_events";
import type { TestCounts } from "../../page/test_selection";

export interface Outcome extends Omit<TestResult, "failures" | "declaredAt"> {
  failures: (Omit<Failure, "stack"> & { location?: Location; callers?: Location[] })[];
  /** Why it was skipped. */
  reason?: string;
  /** The path of a picture of the page when the test failed. */
  screenshot?: string;
}

export const fullName = ({ suite, name }: Pick<Outcome, "suite" | "name">): string =>
  [...suite, name].join(" > ");

/** A failure of the run itself, counted as a failed test so that no summary can hide it. */
export function runFailure(name: string, message: string, suite: string[] = []): Outcome {
  return { suite, name, status: "failed", milliseconds: 0, failures: [{ message }], calls: [] };
}

/** The failure of a run that has nothing to run, if this is one. */
export function failureToFind(kinds: TestCounts[], filter: string | undefined): Outcome | undefined {
  if (kinds.some(({ matching }) => matching)) return undefined;
  const total = kinds.reduce((sum, counts) => sum + counts.total, 0);
  return runFailure(
    "finding tests",
    total
      ? `No test matches --filter "${filter}", out of ${total}.`
      : "There are no tests. Put them in static/tests/*.test.js or tests/test_*.py, or try --smoke.",
  );
}
