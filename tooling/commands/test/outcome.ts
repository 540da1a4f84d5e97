import type { Location } from "../../../formats/diagnostic";
import type { Failure, TestResult } from "../../page/test_events";

export interface Outcome extends Omit<TestResult, "failures" | "declaredAt"> {
  failures: (Omit<Failure, "stack"> & { location?: Location })[];
  /** The path of a picture of the page when the test failed. */
  screenshot?: string;
}

export const fullName = ({ suite, name }: Pick<Outcome, "suite" | "name">): string =>
  [...suite, name].join(" > ");

/** A failure of the run itself, counted as a failed test so that no summary can hide it. */
export function runFailure(name: string, message: string, suite: string[] = []): Outcome {
  return { suite, name, status: "failed", milliseconds: 0, failures: [{ message }], calls: [] };
}
