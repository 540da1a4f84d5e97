import type { Browser, Page } from "playwright-core";
import type { LiveSite } from "../../pipeline/live_site";
import type { Report } from "../../base/diagnostics/diagnose";
import { printable } from "../../base/output/format";
import { explainMishap } from "../../server/mishaps";
import { locateFailure } from "../../server/test_places";
import { RUNNER_BINDING, type Failure, type TestEvent, type TestResult } from "../../page/test_events";
import type { TestCounts } from "../../page/test_selection";
import { fullName, runFailure, type Outcome } from "./outcome";
import { openPage } from "./page";
import { saveScreenshot } from "./screenshot";

export interface RunInput {
  /** The page starts to load before the site is built. */
  building: Promise<LiveSite>;
  url: string;
  timeout: number;
  onBegin(counts: TestCounts): void;
  onOutcome(outcome: Outcome): void;
  report: Report;
}

/** QUnit times a test out from inside the page. Past this much more, the page itself is stuck. */
const STUCK_AFTER_MS = 5000;
const LOADING_MS = 60_000;

/** Rewords QUnit's own messages, and puts a place in the sources where the stack was. */
function withLocation(
  site: LiveSite,
  { stack, message, ...values }: Failure,
  declaredAt = "",
): Outcome["failures"][number] {
  const cause = message
    .replace(/^(Died on test #\d+|Promise rejected during ".*?"): /s, "")
    .replace(/^global failure: /, "Uncaught ")
    .replace(/\n\s+at .*/g, "")
    .replace(/^Expected at least one assertion.*/, "The test asserts nothing.")
    .replace(/^Test took longer than (\d+)ms.*/, "The test did not end within $1 ms.");
  return { ...values, message: cause, location: locateFailure(site, stack, declaredAt) };
}

/** A browser tab that runs the tests' page, once or again and again. */
export class HeadlessRunner {
  private listener?: (event: TestEvent) => Promise<void>;
  private opened?: Promise<Page>;

  constructor(private readonly browser: Promise<Browser>) {}

  page(): Promise<Page> {
    return (this.opened ??= this.browser.then(openPage).then(async (page) => {
      await page.exposeFunction(RUNNER_BINDING, (event: TestEvent) => this.listener?.(event));
      return page;
    }));
  }

  /** Settles in every case: false when the page got stuck, crashed or left. */
  async run({ building, url, timeout, onBegin, onOutcome, report }: RunInput): Promise<boolean> {
    const page = await this.page();
    let current: Pick<TestResult, "suite" | "name"> = { suite: [], name: "loading the tests" };
    let screenshot: string | undefined;
    let watchdog: NodeJS.Timeout | undefined;
    let hasBegun = false;
    let end: (reason?: string) => void = () => {};
    const ended = new Promise<string | undefined>((resolve) => (end = resolve));
    const expectNewsIn = (delay: number): void => {
      clearTimeout(watchdog);
      watchdog = setTimeout(end, delay, "The page stopped answering. Look for a loop that never ends.");
    };

    this.listener = async (event) => {
      // A loop may print for ever, so this is no news of the test.
      if (event.type === "printed") return console.log(printable(event.line));
      const site = await building;
      expectNewsIn(
        event.type === "mishap" && !hasBegun ? LOADING_MS : (timeout || LOADING_MS) + STUCK_AFTER_MS,
      );
      switch (event.type) {
        case "begin":
          hasBegun = true;
          return onBegin(event);
        case "start":
          current = event;
          screenshot = undefined;
          return;
        case "screenshot":
          screenshot = await saveScreenshot(page, fullName(current));
          return;
        case "resize":
          return page.setViewportSize(event.size);
        case "result": {
          const { failures, declaredAt, ...result } = event.result;
          return onOutcome({
            ...result,
            screenshot,
            failures: failures.map((failure) => withLocation(site, failure, declaredAt)),
          });
        }
        case "error":
          return onOutcome({
            ...runFailure("an error outside any test", ""),
            failures: [withLocation(site, event.failure)],
          });
        case "mishap":
          return report(explainMishap(site, event.mishap));
        case "end":
          return end();
      }
    };
    const onCrash = (): void => end("The browser crashed or was closed.");
    const onPageError = (error: Error): void => {
      if (!hasBegun) end(`The page could not start: ${error.message}`);
    };
    let documents = 0;
    const onDocument = (): void => {
      documents++;
      if (documents > 1) end("The test made the page load another document.");
    };
    page
      .on("crash", onCrash)
      .on("close", onCrash)
      .on("domcontentloaded", onDocument)
      .on("pageerror", onPageError);
    page.goto(url, { waitUntil: "commit", timeout: 0 }).catch((error: Error) => end(error.message));
    await building;
    expectNewsIn(LOADING_MS);

    const reason = await ended;
    clearTimeout(watchdog);
    this.listener = undefined;
    page
      .off("crash", onCrash)
      .off("close", onCrash)
      .off("domcontentloaded", onDocument)
      .off("pageerror", onPageError);
    if (reason === undefined) return true;
    onOutcome(runFailure(current.name, `${reason} The tests after this did not run.`, current.suite));
    this.opened = undefined;
    await page
      .context()
      .close()
      .catch(() => {});
    return false;
  }
}
