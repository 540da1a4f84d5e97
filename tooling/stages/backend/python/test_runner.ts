import type { FoundTests, PythonTestResult, TestClass } from "../../../../server-mock/python/tests";
import type { Diagnostic } from "../../../../formats/diagnostic";
import { Unanswered, type Ending } from "../process/backend_process";
import type { Answer, Question } from "../process/messages";

/** The command's end of `server-mock/python/tests.ts`. It carries on after a test that ends the backend's process. */
export class PythonTestRunner {
  /** While it is, an end of the process is told as the failure of a test. */
  isBusy = false;
  private listener?: (result: PythonTestResult) => void;

  constructor(
    private readonly askBackend: (question: Question) => Promise<Answer>,
    private readonly explain: (work: string, ending: Ending) => Diagnostic,
  ) {}

  /** Results come as messages of their own, so that those before a crash are not lost with it. */
  hear(result: PythonTestResult): void {
    this.listener?.(result);
  }

  async find(addons: string[]): Promise<FoundTests> {
    try {
      return (await this.ask({ findTests: addons })).tests as FoundTests;
    } catch (error) {
      return { classes: [], problems: [this.toFailure(error, [], "loading the Python tests")] };
    }
  }

  async run(tests: TestClass, onResult: (result: PythonTestResult) => void): Promise<void> {
    const waiting = new Set(tests.names);
    this.listener = (result) => {
      waiting.delete(result.name);
      onResult(result);
    };
    while (waiting.size) {
      try {
        await this.ask({ runTests: { ...tests, names: [...waiting] } });
        return;
      } catch (error) {
        const [culprit = "tearDownClass"] = waiting;
        this.hear(this.toFailure(error, tests.suite, culprit));
      }
    }
  }

  private async ask(question: Question): Promise<Answer> {
    this.isBusy = true;
    try {
      return await this.askBackend(question);
    } finally {
      this.isBusy = false;
    }
  }

  private toFailure(error: unknown, suite: string[], name: string): PythonTestResult {
    if (!(error instanceof Unanswered)) throw error;
    const { message, location } = this.explain("It", error.ending);
    return {
      suite,
      name,
      status: "failed",
      milliseconds: 0,
      failures: [{ message, places: location ? [location] : [] }],
    };
  }
}
