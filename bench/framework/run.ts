// Usage: npx tsx bench/framework/run.ts [--rounds N] [--only script,layout,heap,scaling,leak,size]
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import type { Page } from "playwright-core";
import { launchBrowser } from "../../tooling/browser/launch";
import { median } from "../median";
import type { Contender, Round } from "./in_page";
import { bundle, openPage } from "./page";
import { rowCount, type Shape, SHAPES } from "./workload";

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

/** The median time of each operation on each page. Pages take turns, so that noise falls on all alike. */
async function race(
  entrants: [Page, rows: number][],
  count: number,
  withLayout: boolean,
  mustAgree: boolean,
) {
  const results: Round[][] = entrants.map(() => []);
  for (let i = -WARM_UPS; i < count; i++) {
    let reference: string[] | undefined;
    for (const [index, [page, rows]] of entrants.entries()) {
      const isChecked = mustAgree && i === -WARM_UPS;
      const round: Round = await page.evaluate(
        `entry.round(${rows}, ${withLayout && i >= -1}, ${isChecked})`,
      );
      assert.ok(
        String(round.shown) === String((reference ??= round.shown)),
        "the contenders show different things",
      );
      if (i >= 0) results[index].push(round);
    }
  }
  for (const [page] of entrants) await page.close();
  return results.map((all) =>
    Object.fromEntries(
      Object.keys(all[0].times).map((name) => [name, median(all.map(({ times }) => times[name]))]),
    ),
  );
}

async function speed(withLayout: boolean): Promise<void> {
  const table: Record<string, Record<string, number>> = {};
  for (const shape of SHAPES) {
    const entrants: [Page, number][] = [];
    for (const contender of CONTENDERS) entrants.push([await open(contender, shape), rowCount(shape)]);
    const times = await race(entrants, withLayout ? Math.ceil(rounds / 5) : rounds, withLayout, true);
    for (const name in times[0]) {
      const row = Object.fromEntries(CONTENDERS.map((contender, i) => [contender, rounded(times[i][name])]));
      table[`${shape} ${name}`] = { ...row, "owl/tyto": rounded(row.owl / row.tyto) };
    }
  }
  console.log(withLayout ? "Script and layout, ms" : "Script time, ms");
  console.table(table);
  const rows = Object.values(table);
  for (const contender of ["tyto", "solid"]) {
    console.log(
      `${contender}: ${rounded(geometricMean(rows.map((row) => row.owl / row[contender])))} times Owl's speed`,
    );
  }
}

async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  for (let i = 0; i < 3; i++) await session.send("HeapProfiler.collectGarbage");
  return (await session.send("Runtime.getHeapUsage")).usedSize / 1000;
}

async function heap(): Promise<void> {
  const table: Record<string, Record<string, number>> = {};
  for (const shape of SHAPES) {
    const row: Record<string, number> = (table[shape] = {});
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
      const entrants: [Page, number][] = [];
      for (const factor of [1, 10]) entrants.push([await open(contender, shape), rowCount(shape) * factor]);
      const [small, large] = await race(entrants, Math.ceil(rounds / 3), false, false);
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

const parts = { script: () => speed(false), layout: () => speed(true), heap, scaling, leak, size };
try {
  for (const [name, run] of Object.entries(parts))
    if (flags.only?.split(",").includes(name) ?? true) await run();
} finally {
  await browser.close();
}
