/**
 * What ten times the input costs. Run: npx tsx bench/growth/run.ts [TEXT], where TEXT picks workloads by name.
 * Each run is a process of its own, which first warms up on a small input. It exits with 1 past the limit.
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { median } from "../median";
import { WORKLOADS } from "./workloads";

const RUNS = Number(process.env.RUNS ?? 5);
const LIMIT = 13;
const MEGABYTE = 2 ** 20;

interface Cost {
  /** Processor time, in milliseconds. */
  time: number;
  /** What the heap has grown by while the result is held, in megabytes. */
  held: number;
  /** The most memory that the process had, in megabytes. */
  peak: number;
}

function heapAfterCollection(): number {
  // One collection leaves what weak references and finalisers still hold.
  for (let pass = 0; pass < 3; pass++) globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

async function measure(name: string, size: number): Promise<Cost> {
  const { prepare, size: usual } = WORKLOADS[name];
  const folder = mkdtempSync(path.join(os.tmpdir(), "tyto-growth-"));
  try {
    // Both results stay held, so that freeing the first does not hide the size of the second.
    const results = [await prepare(usual, path.join(folder, "warm"))()];
    const work = prepare(size, path.join(folder, "measured"));
    const heapBefore = heapAfterCollection();
    const started = process.cpuUsage();
    results.push(await work());
    const { user, system } = process.cpuUsage(started);
    const held = (heapAfterCollection() - heapBefore) / MEGABYTE;
    results.length = 0;
    return { time: (user + system) / 1000, held, peak: process.resourceUsage().maxRSS / 1024 };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function measureApart(name: string, size: number): Cost {
  const command = [
    ...process.execArgv,
    "--expose-gc",
    "--no-flush-bytecode",
    process.argv[1],
    name,
    String(size),
  ];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" })) as Cost;
}

/** The two sizes take turns, so that a busy moment weighs on both. */
function compare(name: string): void {
  const { size } = WORKLOADS[name];
  const runs = Array.from({ length: RUNS }, () => [measureApart(name, size), measureApart(name, size * 10)]);
  const cells = (["time", "held", "peak"] as const).map((figure) => {
    const [usual, tenfold] = [0, 1].map((side) => median(runs.map((pair) => pair[side][figure])));
    if (tenfold / usual > LIMIT) process.exitCode = 1;
    const digits = figure === "held" ? 1 : 0;
    return `${usual.toFixed(digits)} → ${tenfold.toFixed(digits)} (${(tenfold / usual).toFixed(1)})`;
  });
  console.log(`| ${[name, size, ...cells].join(" | ")} |`);
}

const [wanted = "", size] = process.argv.slice(2);
if (size) {
  console.log(JSON.stringify(await measure(wanted, Number(size))));
} else {
  console.log("| Work | Usual size | Time, ms | Held, MB | Peak, MB |\n| --- | --- | --- | --- | --- |");
  for (const name of Object.keys(WORKLOADS)) if (name.includes(wanted)) compare(name);
}
