import { restoreStacks } from "./test_preconfig";
import QUnit from "qunit";
import { linkTo } from "./elements";
import followEdits from "./hot";
import type { Page } from "./page";
import { QUNIT_CSS, TESTS_BUNDLE } from "./site_index";
import { RUNNER_BINDING, type TestEvent } from "./test_events";
import { showPlacesInPanel } from "./test_panel";
import { reportTests } from "./test_reporter";
import { selectTests } from "./test_selection";

restoreStacks();

// The transform makes the fixture the frame of what is fixed inside it, such as a dialog.
const FIXTURE_STYLE = `
  html body #qunit-fixture { position: fixed; inset: 0; width: auto; height: auto; overflow: auto; background: #fff; }
  html body:has(#qunit) #qunit-fixture { left: 40%; border-left: 1px solid #c7ccd4; transform: translateZ(0); }
  html body #qunit { position: fixed; inset: 0 60% 0 0; height: auto; margin: 0; overflow: auto; background: #fff; }`;

function addElements(withPanel: boolean): void {
  if (withPanel) document.head.append(linkTo(QUNIT_CSS));
  document.head.append(Object.assign(document.createElement("style"), { textContent: FIXTURE_STYLE }));
  for (const id of withPanel ? ["qunit", "qunit-fixture"] : ["qunit-fixture"]) {
    document.body.append(Object.assign(document.createElement("div"), { id }));
  }
}

/** Each test file is a module of its own, so that its hooks reach its own tests only. */
function runAsModule(page: Page, file: string, run: () => unknown): void {
  QUnit.module(
    file.replace(/\/(static\/)?tests\//, "/").replace(/([._]tests?)?(\.esm)?\.\w+$/, ""),
    (hooks) => {
      hooks.before(() => page.beforeTestIn(file));
      hooks.beforeEach(() => page.beforeTestIn(file));
      try {
        run();
      } catch (error) {
        QUnit.test(`${file} loads`, (assert) => {
          const source = error instanceof Error ? error.stack : undefined;
          const result = { result: false, message: `The file threw as it loaded: ${String(error)}`, source };
          assert.pushResult(result as unknown as Parameters<Assert["pushResult"]>[0]);
        });
      }
    },
  );
}

/** Runs the page's tests under QUnit: for a headless run, or with QUnit's panel beside the fixture. */
export default function startHarness(page: Page): void {
  const tell = Reflect.get(globalThis, RUNNER_BINDING) as ((event: TestEvent) => Promise<void>) | undefined;
  odoo.tyto.staysPut = true;
  const query = new URLSearchParams(location.search);
  const selection = selectTests(query.get("match") ?? "", query.get("shard") ?? "1/1");
  Object.assign(QUnit.config, {
    reorder: false,
    failOnZeroTests: !tell,
    maxDepth: 10,
    testTimeout: Number(query.get("timeout") ?? 10_000),
    testFilter: ({ module, testName }: { module: string; testName: string }) =>
      selection.includes(`${module} > ${testName}`),
  });
  // Frames of the helpers and the framework can fill the usual ten before the test's own is reached.
  Error.stackTraceLimit = 50;
  const { onUncaughtException } = QUnit;
  // An error that the client has handled, as by showing its dialog, does not fail the test.
  QUnit.onUncaughtException = (error) => {
    if (!window.event?.defaultPrevented) onUncaughtException(error);
  };

  if (tell) {
    page.onMishap = (mishap) => void tell({ type: "mishap", mishap });
    page.onPrint = (line) => void tell({ type: "printed", line });
    odoo.__resizeWindow__ = (size: { width: number; height: number }) => tell({ type: "resize", size });
  } else followEdits(page);
  page.runFile = (file, run, bundle) => (bundle === TESTS_BUNDLE ? runAsModule(page, file, run) : run());
  page.afterLoad.push(async () => {
    addElements(!tell);
    if (!tell) showPlacesInPanel(page);
    if (TESTS_BUNDLE in page.index.pages[page.bundleName].lazy) await page.loadBundle(TESTS_BUNDLE);
    if (tell) {
      reportTests(tell, () => page.takeBackendTrace());
      await tell({ type: "begin", ...selection.counts() });
    }
    QUnit.start();
  });
}
