/**
 * `tyto test` serves the tests' site as `dev` would, and opens it in a browser. There `page/test_harness.ts` runs
 * QUnit, and sends events to `headless.ts`, which makes them outcomes for `printer.ts` and `junit.ts`.
 * Before that, `python.ts` has the backend run the Python tests.
 * With `--smoke`, `smoke.ts` visits the client itself instead.
 */
import { once } from "node:events";
import { launchBrowser } from "../../browser/launch";
import { planCore } from "../../stages/bundler/core";
import { beginCore } from "../../stages/bundler/core_script";
import { onShutdown } from "../../base/shutdown";
import { TESTS_PATH } from "../../server/routes";
import { serve } from "../../server/server";
import { followDiagnostics } from "../../pipeline/terminal";
import { Workspace, type WorkspaceOptions } from "../../pipeline/workspace";
import type { LiveSite } from "../../pipeline/live_site";
import { TESTS_BUNDLE } from "../../page/site_index";
import type { TestCounts } from "../../page/test_selection";
import { isError } from "../../base/output/format";
import { reportCoverage } from "./coverage";
import { HeadlessRunner } from "./headless";
import { writeJunit } from "./junit";
import { failureToFind, runFailure } from "./outcome";
import { Printer } from "./printer";
import { runPythonTests } from "./python";
import { runSmoke } from "./smoke";

export interface TestOptions extends WorkspaceOptions {
  filter?: string;
  watch?: boolean;
  ui?: boolean;
  shard?: [index: number, count: number];
  junit?: string;
  coverage?: boolean;
  smoke?: boolean;
  seed?: string;
  timeout: number;
}

const INTERRUPTED = 130;

function testsUrl(origin: string, { filter, shard, seed, timeout }: TestOptions): string {
  const query = Object.entries({ match: filter, shard: shard?.join("/"), seed, timeout: String(timeout) });
  return `${origin}${TESTS_PATH}?${new URLSearchParams(query.filter((pair): pair is [string, string] => !!pair[1]))}`;
}

const hasPageTests = ({ index }: LiveSite): boolean =>
  Object.values(index?.pages ?? {}).some(({ lazy }) => TESTS_BUNDLE in lazy);

export async function test(options: TestOptions): Promise<number> {
  const workspace = new Workspace(options);
  // The install starts first, to run beside all the rest. Where edits are watched, it must not read before that.
  if (!options.watch && !options.ui) void workspace.pipeline.install();
  const server = await serve(workspace);
  const url = testsUrl(server.url, options);
  // esbuild gets a head start, since Playwright takes half a second to load.
  await beginCore(planCore(workspace.project, !options.smoke));
  let launching = options.ui ? undefined : launchBrowser();
  const close = (): Promise<unknown> =>
    Promise.allSettled([launching?.then((browser) => browser.close()), server.close()]);
  let running: Printer | undefined;
  let isInterrupted = false;
  onShutdown(INTERRUPTED, async () => {
    // Closing the browser would fail the test in it, so the run is summed up first.
    isInterrupted = true;
    const printer = running;
    printer?.interrupt();
    try {
      if (printer && options.junit) writeJunit(options.junit, workspace.project, printer.outcomes);
    } finally {
      await close();
    }
  });
  /** After Ctrl-C nothing more is reported, and the handler above ends the process. */
  const unlessInterrupted = (): Promise<never> | undefined =>
    isInterrupted ? new Promise(() => {}) : undefined;
  followDiagnostics(workspace);
  let runner: HeadlessRunner | undefined;

  async function runTests(printer: Printer): Promise<void> {
    const building = workspace.site("test");
    // A failure to build is met where it is awaited.
    building.catch(() => {});
    const inPython = await runPythonTests(workspace.pipeline, options, printer.add);
    const requireTests = (...inPage: TestCounts[]): void => {
      const failure = failureToFind([inPython, ...inPage], options.filter);
      if (failure) printer.add(failure);
    };
    // Python tests alone need no browser.
    if (inPython.total && !hasPageTests(await building)) return requireTests();
    runner ??= new HeadlessRunner(launching!);
    const { coverage } = await runner.page();
    if (options.coverage) await coverage.startJSCoverage({ resetOnNavigation: false });
    const isWhole = await runner.run({
      ...options,
      building,
      url,
      onBegin: requireTests,
      onOutcome: printer.add,
      report: workspace.report,
    });
    printer.flush();
    if (options.coverage && isWhole) reportCoverage(await building, await coverage.stopJSCoverage());
  }

  async function runOnce(): Promise<number> {
    const printer = new Printer(workspace.project);
    running = printer;
    const run = options.smoke
      ? runSmoke(workspace, launching!, server.url, options, printer)
      : runTests(printer);
    await run.finally(unlessInterrupted);
    running = undefined;
    for (const { code, message } of workspace.diagnostics.filter(isError)) {
      printer.add(runFailure(code, `${message.split("\n")[0]} (see above)`, ["the addons load"]));
    }
    if (options.junit) writeJunit(options.junit, workspace.project, printer.outcomes);
    return printer.finish();
  }

  try {
    // The browser starts while the site builds. A failure to start it is met where it is awaited.
    launching?.catch(() => {});
    if (options.watch || options.ui) await workspace.watch(options.junit ? [options.junit] : []);
    if (options.ui) {
      await workspace.site("test");
      console.log(`Open this page. The tests run again as you save.\n${url}`);
      return await new Promise<never>(() => {});
    }
    if (!options.watch) return await runOnce();
    for (;;) {
      await workspace.site(options.smoke ? "dev" : "test");
      const edited = once(workspace, "built");
      await runOnce();
      await edited;
      console.log("\nRunning again.");
      if (!(await launching)?.isConnected()) {
        launching = launchBrowser();
        runner = undefined;
      }
    }
  } finally {
    await close();
  }
}
