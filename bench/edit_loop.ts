/**
 * From a save to the change on screen, and from the command to a painted list, beside a plain reload of
 * the same page in the same run. Run: npm run build && npx tsx bench/edit_loop.ts [RUNS]
 */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { launchBrowser } from "../tooling/browser/launch";
import { inPackage } from "../tooling/paths";
import { medianTime } from "./median";

const RUNS = Number(process.argv[2] ?? 5);
const TYTO = inPackage("dist", "node", "tyto.js");
const LIST = "/odoo/action-library.action_book";

const root = mkdtempSync(path.join(os.tmpdir(), "tyto-bench-"));
const addons = path.join(root, "addons");
const cache = path.join(root, "cache");
const source = (file: string): string => path.join(addons, "library", "static", "src", file);
const env = { ...process.env, TYTO_CACHE: cache };
cpSync(inPackage("addons", "library"), path.join(addons, "library"), { recursive: true });
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
let serial = 0;

/** Waits until the list shows and `test`, an expression for the page, is true, and then for the paint. */
async function painted(test: string): Promise<void> {
  await page.waitForFunction(`document.querySelector(".o_data_row") && ${test}`, undefined, {
    timeout: 120_000,
  });
  await page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
}

const medianSeconds = async (run: () => unknown, after = (): unknown => pause(300)): Promise<number> =>
  (await medianTime(RUNS, run, after)) / 1000;

let stop = async (): Promise<unknown> => undefined;

async function start(): Promise<void> {
  const server = spawn(process.execPath, [TYTO, "dev", addons, "--port", "0"], { env });
  stop = () => Promise.all([page.goto("about:blank"), once(server, "close"), server.kill()]);
  const address = /^http\S+/m;
  let output = "";
  while (!address.test(output)) output += await once(server.stdout, "data");
  const [url] = address.exec(output)!;
  await page.goto(url + LIST, { waitUntil: "commit" });
  await painted("true");
}

async function measureEdits(): Promise<Record<string, number>> {
  const template = source("xml/navbar.xml");
  return {
    "plain reload": await medianSeconds(() =>
      page.reload({ waitUntil: "commit" }).then(() => painted("true")),
    ),
    template: await medianSeconds(() => {
      writeFileSync(template, readFileSync(template, "utf8").replace(/Open \d+/, `Open ${++serial + 100}`));
      return painted(
        `document.querySelector(".o_library_hours").textContent.includes("Open ${serial + 100}")`,
      );
    }),
    style: await medianSeconds(() => {
      appendFileSync(source("scss/library.scss"), `.o_library_hours { order: ${++serial}; }\n`);
      return painted(`getComputedStyle(document.querySelector(".o_library_hours")).order === "${serial}"`);
    }),
    script: await medianSeconds(() => {
      appendFileSync(source("dashboard/dashboard.js"), `window.serial = ${++serial};\n`);
      return painted(`window.serial === ${serial}`);
    }),
  };
}

const forget = async (): Promise<void> => rmSync(cache, { recursive: true, force: true });
const starts: Record<string, number> = {};
starts["start, empty caches"] = await medianSeconds(start, () => stop().then(forget));
// One start that is not timed fills the caches.
await start();
await stop();
starts["start, warm"] = await medianSeconds(start, () => stop());
starts.check = await medianSeconds(async () => spawnSync(process.execPath, [TYTO, "check", addons], { env }));
await start();
const few = await measureEdits();
await stop();

for (let i = 1; i < 50; i++) {
  spawnSync(process.execPath, [TYTO, "new", `other_${i}`], { cwd: addons });
}
await start();
const many = await measureEdits();
await stop();
await browser.close();
rmSync(root, { recursive: true });

const round = (value: number): number => Number(value.toFixed(2));
const row = (seconds: number, withMany?: number): object => ({
  seconds: round(seconds),
  "× a plain reload": round(seconds / few["plain reload"]),
  ...(withMany && { "with 50 addons": round(withMany) }),
});
console.table(
  Object.fromEntries(
    Object.entries({ ...few, ...starts }).map(([name, seconds]) => [name, row(seconds, many[name])]),
  ),
);
console.log(`Medians of ${RUNS}; load average ${os.loadavg()[0].toFixed(1)} on ${os.cpus().length} cores.`);
