// How long `tyto test` takes: npx tsx scripts/build.ts && npx tsx bench/testing.ts [runs]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { inPackage } from "../tooling/paths";
import { medianTime } from "./median";

const RUNS = Number(process.argv[2] ?? 5);
const FORM_TESTS = 30;
/** Odoo 18, for the same test of the same addon. */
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
    while (!/\d+ failed\n/.test(output) && child.exitCode === null)
      await Promise.race([once(child.stdout, "data"), closed]);
    const printed = output;
    output = "";
    if (printed.includes(" passed, 0 failed")) return printed;
    child.kill();
    throw new Error(`The tests did not pass:\n${printed}`);
  }
  return { nextRun, closed, stop: () => (child.kill(), closed) };
}

async function runOnce(cache: string): Promise<string> {
  const { nextRun, closed } = start(cache);
  return (await Promise.all([nextRun(), closed]))[0];
}

async function afterSave(): Promise<number> {
  const watching = start("cache_0", "--watch");
  await watching.nextRun();
  const time = await medianTime(
    RUNS,
    (run) => (appendFileSync(testFile, `void ${run};\n`), watching.nextRun()),
  );
  await watching.stop();
  return time;
}

/** The library's test, which mounts a form, clicks twice and saves, many times over in one page. */
async function perFormTest(): Promise<number> {
  const loop = `for (let i = 0; i < ${FORM_TESTS}; i++) test(i + `;
  writeFileSync(testFile, readFileSync(testFile, "utf8").replace(/^test\(/m, loop));
  const times = [...(await runOnce("cache_0")).matchAll(/(\d+) ms\)/g)];
  return times.reduce((sum, [, time]) => sum + Number(time), 0) / FORM_TESTS;
}

const row = (time: number, odoo: number) => ({ ms: Math.round(time), "of Odoo's": (time / odoo).toFixed(2) });

try {
  console.table({
    "one test, empty caches": row(await medianTime(RUNS, (run) => runOnce(`cache_${run}`)), ODOO_MS.cold),
    "from a save, under --watch": row(await afterSave(), ODOO_MS.save),
    "a test that mounts a form": row(await perFormTest(), ODOO_MS.form),
  });
  console.log(`Load ${os.loadavg()[0].toFixed(1)} on ${os.availableParallelism()} cores.`);
} finally {
  rmSync(root, { recursive: true, force: true });
}
