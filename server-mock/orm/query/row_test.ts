import type { Row } from "../storage/store";

/** As in SQL, null means unknown: a row is not found by such a condition, nor by its denial. */
export type Verdict = boolean | null;

/** A compiled domain. */
export type Test = (row: Row) => Verdict;

export const ALWAYS: Test = () => true;
export const NEVER: Test = () => false;

/** Finds every row that `test` does not. */
export function not(test: Test): Test {
  return (row) => !test(row);
}
