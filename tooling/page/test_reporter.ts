import QUnit from "qunit";
import type { BackendTrace, Failure, TestEvent, TestResult } from "./test_events";

const MAX_DUMP_LENGTH = 20_000;

const dump = (value: unknown): string =>
  (typeof value === "string" && value.includes("\n") ? value : QUnit.dump.parse(value)).slice(
    0,
    MAX_DUMP_LENGTH,
  );

export function failureOf(error: unknown): Failure {
  return { message: String(error), stack: error instanceof Error ? (error.stack ?? "") : "" };
}

const splitSuite = (module: string | undefined): string[] => (module ? module.split(" > ") : []);

/** Passes QUnit's results on. Call it last: hooks run in reverse, and the screenshot must precede any clean-up. */
export function reportTests(
  tell: (event: TestEvent) => Promise<void>,
  takeBackendTrace: () => BackendTrace,
): void {
  let failures: Failure[] = [];
  let trace: BackendTrace = { calls: [] };
  QUnit.testStart(({ module, name }) => {
    failures = [];
    trace = { calls: [] };
    // This drops the calls of earlier tests.
    takeBackendTrace();
    return tell({ type: "start", suite: splitSuite(module), name });
  });
  QUnit.log((details) => {
    if (details.result) return;
    const { message, source, expected, actual, negative } = details as typeof details & {
      negative?: boolean;
    };
    const values =
      "expected" in details
        ? { expected: (negative ? "NOT " : "") + dump(expected), actual: dump(actual) }
        : {};
    failures.push({ message: message || "The values differ.", stack: source ?? "", ...values });
  });
  QUnit.hooks.afterEach(async () => {
    if (!failures.length) return;
    trace = takeBackendTrace();
    await tell({ type: "screenshot" });
  });
  QUnit.testDone((details) => {
    const { module, name, failed, runtime, skipped, todo, source } = details as typeof details & {
      skipped: boolean;
      todo: boolean;
      source?: string;
    };
    // A test marked as still to do is expected to fail.
    let status: TestResult["status"] = failed || todo ? "failed" : "passed";
    if (skipped || (todo && failed)) status = "skipped";
    const declaredAt = status === "failed" ? (source ?? "") : "";
    const result = {
      suite: splitSuite(module),
      name,
      status,
      milliseconds: runtime,
      failures,
      ...trace,
      declaredAt,
    } as const;
    return tell({ type: "result", result });
  });
  // QUnit's published types leave out its events.
  const events = QUnit as unknown as { on(name: "error", listener: (error: unknown) => void): void };
  events.on("error", (error) => void tell({ type: "error", failure: failureOf(error) }));
  QUnit.done(() => tell({ type: "end" }));
}
