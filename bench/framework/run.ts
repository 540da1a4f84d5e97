// The framework beside Owl, Solid and plain DOM calls, each in a page of its own in one browser.
// Run: npx tsx bench/framework/run.ts [--rounds N] [--only script,collected,layout,heap,scaling,leak,size]
import assert from "node:assert/strict";
import os from "node:os";
import { parseArgs } from "node:util";
import type { Page } from "playwright-core";
import { launchBrowser } from "../../tooling/browser/launch";
import { median } from "../median";
import type { Contender, Method, Round } from "./in_page";
import { bundle, openPage } from "./page";
import { allSteps, rowCount, type Shape, SHAPES, type Step, USUAL_STEPS } from "./workload";

const CONTENDERS: Contender[] = ["tyto", "owl", "solid", "plain"];
const WARM_UPS = 3;
const { values: flags } = parseArgs({
  options: { rounds: { type: "string", default: "15" }, only: { type: "string" } },
});
const rounds = Number(flags.rounds);

const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
const rounded = (value: number): number => Number(value.toPrecision(3));

const browser = await launchBrowser({ args: ["--js-flags=--expose-gc"] });
const script = await bundle(new URL("in_page.ts", import.meta.url));

async function open(contender: Contender, shape: Shape): Promise<Page> {
  const page = await openPage(browser, script);
  await page.evaluate(`entry.start("${contender}", "${shape}")`);
  return page;
}

interface Entrant {
  page: Page;
  rows: number;
}

/** Milliseconds, by the name of a step or of a contender. */
type Times = Record<string, number>;

/** The median time of each step on each page. Pages take turns, so that noise falls on all alike. */
async function race(entrants: Entrant[], steps: Step[], count: number, method: Method): Promise<Times[]> {
  const results: Round[][] = entrants.map(() => []);
  const haveSameRows = entrants.every(({ rows }) => rows === entrants[0].rows);
  // Rounds below zero warm up. The first also compares what the pages show, and only the last has layout.
  for (let i = -WARM_UPS; i < count; i++) {
    const isChecked = haveSameRows && i === -WARM_UPS;
    const withLayout = method.withLayout && i >= -1;
    let reference: string | undefined;
    for (const [index, { page, rows }] of entrants.entries()) {
      const args = JSON.stringify([steps, rows, { ...method, withLayout }, isChecked]);
      const round: Round = await page.evaluate(`entry.round(...${args})`);
      reference ??= String(round.shown);
      assert.ok(String(round.shown) === reference, "the contenders show different things");
      if (i >= 0) results[index].push(round);
    }
  }
  for (const { page } of entrants) await page.close();
  return results.map((all) =>
    Object.fromEntries(steps.map(({ name }) => [name, median(all.map(({ times }) => times[name]))])),
  );
}

function printSpeeds(label: string, rows: Times[], contenders: Contender[]): void {
  // Plain DOM calls are left out: some take less than the clock can show, so they have no ratio.
  const speeds = contenders
    .filter((contender) => contender !== "owl" && contender !== "plain")
    .map(
      (contender) => `${contender} ${rounded(geometricMean(rows.map((row) => row.owl / row[contender])))}`,
    );
  console.log(`Times Owl's speed, ${label} (${rows.length} operations): ${speeds.join("; ")}`);
}

async function speed(title: string, method: Method, contenders = CONTENDERS): Promise<void> {
  const table: Record<string, Times> = {};
  const usualRows: Times[] = [];
  for (const shape of SHAPES) {
    const entrants: Entrant[] = [];
    for (const contender of contenders) {
      entrants.push({ page: await open(contender, shape), rows: rowCount(shape) });
    }
    // Layout is slow, so it gets fewer steps and fewer rounds.
    const steps = method.withLayout ? USUAL_STEPS : allSteps(shape);
    const times = await race(entrants, steps, method.withLayout ? Math.ceil(rounds / 3) : rounds, method);
    for (const step of steps) {
      const row = Object.fromEntries(contenders.map((name, i) => [name, rounded(times[i][step.name])]));
      table[`${shape}: ${step.name}`] = { ...row, "owl/tyto": rounded(row.owl / row.tyto) };
      if (USUAL_STEPS.includes(step)) usualRows.push(row);
    }
  }
  console.log(`${title}, ms`);
  console.table(table);
  printSpeeds("all", Object.values(table), contenders);
  printSpeeds("the usual", usualRows, contenders);
  for (const shape of SHAPES) {
    const names = Object.keys(table).filter((name) => name.startsWith(shape));
    const rows = names.map((name) => table[name]);
    printSpeeds(shape, rows, contenders);
  }
  console.log(`Load average ${os.loadavg()[0].toFixed(1)} on ${os.availableParallelism()} cores.`);
}

async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  for (let i = 0; i < 3; i++) await session.send("HeapProfiler.collectGarbage");
  return (await session.send("Runtime.getHeapUsage")).usedSize / 1000;
}

async function heap(): Promise<void> {
  const table: Record<string, Record<string, number>> = {};
  for (const shape of SHAPES) {
    const row: Record<string, number> = {};
    table[shape] = row;
    for (const contender of CONTENDERS) {
      const page = await open(contender, shape);
      const before = await heapOf(page);
      await page.evaluate(`entry.time("create", ${rowCount(shape)})`);
      row[contender] = rounded((await heapOf(page)) - before);
      await page.close();
    }
    row["tyto/owl"] = rounded(row.tyto / row.owl);
  }
  console.log("Heap taken by the rows, kB");
  console.table(table);
}

async function scaling(): Promise<void> {
  const table: Record<string, Record<string, number>> = {};
  for (const shape of SHAPES) {
    for (const contender of ["tyto", "plain"] as const) {
      const entrants: Entrant[] = [];
      for (const factor of [1, 10]) {
        entrants.push({ page: await open(contender, shape), rows: rowCount(shape) * factor });
      }
      const [small, large] = await race(entrants, USUAL_STEPS, Math.ceil(rounds / 3), {
        withCollection: true,
      });
      const total = (times: Record<string, number>): number => Object.values(times).reduce((a, b) => a + b);
      const ratios =
        contender === "tyto"
          ? Object.keys(small).map((name) => [name, rounded(large[name] / small[name])])
          : [];
      table[`${shape} ${contender}`] = {
        ...Object.fromEntries(ratios),
        all: rounded(total(large) / total(small)),
      };
    }
  }
  console.log("The time for ten times the rows, as a multiple");
  console.table(table);
}

async function leak(): Promise<void> {
  const page = await openPage(browser, script);
  const sizes = [];
  for (let i = 0; i < 4; i++) {
    await page.evaluate("entry.mountAndDestroy(1000)");
    sizes.push(Math.round(await heapOf(page)));
  }
  console.log(`Heap after each 1,000 mounts and destroys against one store, kB: ${sizes.join(", ")}`);
}

async function size(): Promise<void> {
  const minified = await bundle(new URL("../../framework/index.ts", import.meta.url), true);
  const page = await openPage(browser, minified);
  await page.evaluate(`entry.mount(class extends entry.Component {
    static template = entry.xml\`<p t-esc="6 * 7"/>\`;
  }, document.body).then(() => {})`);
  assert.equal(await page.textContent("p"), "42");
  console.log(`Minified, and working from a plain script: ${rounded(Buffer.byteLength(minified) / 1000)} kB`);
}

const parts = {
  script: () => speed("Script time", {}),
  collected: () =>
    speed("Script time after a forced collection", { withCollection: true }, [
      ...CONTENDERS,
      "solid, no selector",
    ]),
  layout: () => speed("Script and layout", { withLayout: true }),
  heap,
  scaling,
  leak,
  size,
};
try {
  for (const [name, run] of Object.entries(parts)) {
    if (flags.only?.split(",").includes(name) ?? true) await run();
  }
} finally {
  await browser.close();
}
