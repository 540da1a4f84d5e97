// How long `tyto test` takes: npx tsx scripts/build.ts && npx tsx bench/testing.ts [runs]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { launchBrowser } from "../tooling/browser/launch";
import { inPackage } from "../tooling/paths";
import { median, medianTime } from "./median";

const RUNS = Number(process.argv[2] ?? 5);
const FORM_TESTS = 100;
/** What Odoo 18 took for the same test of the same addon, in another run on the same kind of machine. */
const ODOO_MS = { cold: 11_100, save: 2700, form: 200 };

const root = mkdtempSync(path.join(os.tmpdir(), "tyto-bench-"));
const testFile = path.join(root, "library/static/tests/stars_field.test.js");
cpSync(inPackage("addons/library"), path.join(root, "library"), { recursive: true });

function start(cache: string, ...flags: string[]) {
  const child = spawn(process.execPath, [inPackage("dist/node/tyto.js"), "test", "library", ...flags], {
    cwd: root,
    env: { ...process.env, NO_COLOR: "1", TYTO_CACHE: path.join(root, cache) },
  });
  const closed = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  /** What was printed up to the next summary. */
  async function nextRun(): Promise<string> {
    while (!/\d+ failed\n/.test(output) && child.exitCode === null) {
      await Promise.race([once(child.stdout, "data"), closed]);
    }
    const printed = output;
    output = "";
    if (printed.includes(" passed, 0 failed")) return printed;
    child.kill();
    throw new Error(`The tests did not pass:\n${printed}`);
  }
  return {
    nextRun,
    closed,
    stop: () => {
      child.kill();
      return closed;
    },
  };
}

function runOnce(cache: string, ...flags: string[]): Promise<unknown> {
  const { nextRun, closed } = start(cache, ...flags);
  return Promise.all([nextRun(), closed]);
}

async function afterSave(): Promise<number> {
  const watching = start("cache_0", "--watch");
  await watching.nextRun();
  const time = await medianTime(RUNS, (run) => {
    appendFileSync(testFile, `void ${run};\n`);
    return watching.nextRun();
  });
  await watching.stop();
  return time;
}

/** The library's test, which mounts a form, clicks twice and saves, many times over in one page. */
async function formTestTimes(): Promise<number[]> {
  const loop = `for (let i = 0; i < ${FORM_TESTS}; i++) test(i + `;
  writeFileSync(testFile, readFileSync(testFile, "utf8").replace(/^test\(/m, loop));
  await runOnce("cache_0", "--junit", "times.xml");
  const times = readFileSync(path.join(root, "times.xml"), "utf8").matchAll(/<testcase .* time="(.*?)"/g);
  return [...times].map(([, seconds]) => 1000 * Number(seconds));
}

/** Every runner has to start a browser, so this time shows how fast the machine is during the run. */
async function openEmptyPage(): Promise<void> {
  const browser = await launchBrowser();
  await browser.newPage();
  await browser.close();
}

const peer = await medianTime(RUNS, openEmptyPage);
const row = (time: number, odoo: number) => ({
  ms: Math.round(time),
  "× an empty page": (time / peer).toFixed(2),
  "of Odoo's": (time / odoo).toFixed(2),
});

try {
  const cold = await medianTime(RUNS, (run) => runOnce(`cache_${run}`));
  const save = await afterSave();
  const forms = await formTestTimes();
  console.table({
    "one test, empty caches": row(cold, ODOO_MS.cold),
    "from a save, under --watch": row(save, ODOO_MS.save),
    [`a test that mounts a form, of ${FORM_TESTS}`]: row(median(forms), ODOO_MS.form),
    "the first of those": row(forms[0], ODOO_MS.form),
  });
  console.log(
    `An empty page takes ${Math.round(peer)} ms. Load ${os.loadavg()[0].toFixed(1)} on ${os.availableParallelism()} cores.`,
  );
} finally {
  rmSync(root, { recursive: true, force: true });
}
