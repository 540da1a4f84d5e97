import QUnit from "qunit";
import { catchErrors } from "../support/errors";
import { currentAssert, perTest } from "../support/lifecycle";
import { waitUntil } from "../support/wait";
import { matchers, type Options, type Verdict } from "./matchers";

type Matchers<Result> = {
  [Name in keyof typeof matchers]: (typeof matchers)[Name] extends (
    value: unknown,
    ...args: infer Args
  ) => unknown
    ? (...args: Args) => Result
    : never;
} & { readonly not: Matchers<Result> };

type Expectation = Matchers<void> & Record<"resolves" | "rejects", Matchers<Promise<void>>>;

const pending = perTest((): { steps: unknown[]; errors?: number; verified: number } => ({
  steps: [],
  verified: 0,
}));

/** The claims that pass when no element matches. For any other, that is taken as a mistake in the selector. */
const HOLD_FOR_NOTHING = ["not.toBeVisible", "not.toBeDisplayed"];

/** Runs a matcher, and reports its verdict to QUnit. With several elements, the first that fails is shown. */
function judge(name: string, value: unknown, args: unknown[], negative: boolean): void {
  const matcher = Reflect.get(matchers, name) as (...args: unknown[]) => Verdict | Verdict[];
  const outcome = matcher(value, ...args);
  const verdicts = (typeof outcome[0] === "boolean" ? [outcome] : outcome) as Verdict[];
  const claim = (negative ? "not." : "") + name;
  const own = /^(toBe|toEqual|toMatchObject)$/.test(name) ? args[1] : args.at(-1);
  const subject = typeof value === "string" && value.length < 200 ? JSON.stringify(value) : "…";
  const message =
    (!(own instanceof Error) && (own as Options | undefined)?.message) || `expect(${subject}).${claim}`;
  if (!verdicts.length) {
    return currentAssert().ok(HOLD_FOR_NOTHING.includes(claim), `${message}: no element matches.`);
  }
  const verdict = verdicts.find(([holds]) => holds === negative) ?? verdicts[0];
  const [holds, actual, expected] = verdict;
  // A matcher such as `toBeTruthy` has no expected value, so the report shows its name there.
  const hasExpected = verdict.length > 2;
  const result = {
    result: holds !== negative,
    actual,
    expected: hasExpected ? expected : claim,
    message,
    negative: negative && hasExpected,
  };
  currentAssert().pushResult(result);
}

/** `check` is given a function that judges a value. */
function matchersFor<Result>(
  check: (judge: (value: unknown) => void) => Result,
  negative = false,
): Matchers<Result> {
  const bound = Object.keys(matchers).map((name) => [
    name,
    (...args: unknown[]) => check((value) => judge(name, value, args, negative)),
  ]);
  return Object.defineProperty(Object.fromEntries(bound), "not", {
    get: () => matchersFor(check, !negative),
  });
}

export function expect(value: unknown): Expectation {
  const fail = (message: string) => () => currentAssert().ok(false, message);
  return Object.defineProperties(
    matchersFor((judge) => judge(value)),
    {
      resolves: {
        get: () => matchersFor((judge) => Promise.resolve(value).then(judge, fail("It was rejected."))),
      },
      rejects: {
        get: () => matchersFor((judge) => Promise.resolve(value).then(fail("It was not rejected."), judge)),
      },
    },
  ) as Expectation;
}

expect.assertions = (count: number): void => currentAssert().expect(count);

expect.step = (step: unknown): void => void pending().steps.push(step);

expect.verifySteps = (steps: unknown[], { message = "The steps differ." }: Options = {}): void =>
  currentAssert().deepEqual(pending().steps.splice(0), steps, message);

expect.waitForSteps = async (steps: unknown[], options?: Options): Promise<void> => {
  // After a time-out, `verifySteps` reports which steps differ, which says more than the time-out would.
  await waitUntil(() => QUnit.equiv(pending().steps, steps)).catch(() => {});
  expect.verifySteps(steps, options);
};

/** Lets the test have that many uncaught errors. */
expect.errors = (count: number): void => {
  pending().errors = count;
  catchErrors();
};

expect.verifyErrors = (patterns: unknown[]): void => {
  const errors = catchErrors().slice(pending().verified);
  pending().verified += errors.length;
  const isLike = (error: Error, pattern: unknown): boolean =>
    matchers.toMatch(error, pattern)[0] || (error.cause instanceof Error && isLike(error.cause, pattern));
  const seen = errors.map((error, index) =>
    isLike(error, patterns[index]) ? patterns[index] : String(error),
  );
  currentAssert().deepEqual(seen, patterns, "The uncaught errors differ.");
};

export function checkExpectations(): void {
  const { steps, errors } = pending();
  if (steps.length) expect.verifySteps([], { message: "These steps were never verified." });
  if (errors !== undefined && errors !== catchErrors().length) {
    currentAssert().strictEqual(catchErrors().length, errors, `The uncaught errors: ${catchErrors()}`);
  }
}
