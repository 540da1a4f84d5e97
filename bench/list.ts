/**
 * How long the list takes to show 2,000 books, against the browser inserting and painting clones of the
 * same rows, on a production build. Also the size of the script that this first list needs.
 * Run: npx tsx bench/list.ts
 */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import os from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { lookup } from "mrmime";
import type { Page } from "playwright-core";

import { loadProject } from "../tooling/stages/addons/project";
import { installProject } from "../tooling/stages/backend";
import { launchBrowser } from "../tooling/browser/launch";
import { inPackage } from "../tooling/paths";
import { median } from "./median";

const ROWS = 2000;
const RUNS = 21;
const library = inPackage("addons", "library");

async function startBackend() {
  const backend = await installProject(
    loadProject({ paths: [library] }, () => {}),
    { mocks: [inPackage("tests", "server-mock", "library_mock.ts")] },
    () => {},
  );
  const books = Array.from({ length: ROWS }, (_, index) => ({
    name: `Book ${index}`,
    author_id: 1 + (index % 7),
    genre: ["novel", "poetry", "science", "history"][index % 4],
    state: ["available", "lent", "lost", "ordered"][index % 4],
    tag_ids: [[6, 0, [1 + (index % 5), 6 + (index % 3)]]],
    published: `${1900 + (index % 120)}-0${1 + (index % 9)}-1${index % 10}`,
    pages: 50 + (index % 900),
    rating: (index % 50) / 10,
    price: index / 100,
  }));
  backend.env().model("library.book").create(books);
  return backend;
}

/** The built files, and the mock behind them for every other address. */
async function serve(folder: string) {
  const backend = await startBackend();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, "http://127.0.0.1");
    const file = path.join(folder, pathname === "/" ? "index.html" : pathname);
    if (existsSync(file)) {
      response.writeHead(200, { "Content-Type": lookup(file) ?? "application/octet-stream" });
      response.end(readFileSync(file));
    } else {
      const body = request.method === "POST" ? Buffer.concat(await request.toArray()) : undefined;
      const init = { method: request.method, headers: { "Content-Type": "application/json" }, body };
      const answer = await backend.handle(new Request(`http://127.0.0.1${request.url}`, init));
      response.writeHead(answer?.status ?? 404, answer && Object.fromEntries(answer.headers));
      response.end(answer && Buffer.from(await answer.arrayBuffer()));
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}

// This is source text, not a function: tsx would add calls to helpers of its own, which the page lacks.
const MEASURE = `(async () => {
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const rows = () => document.querySelectorAll(".o_data_row");
  const input = document.querySelector("input.o_pager_value");
  input.value = "1-${ROWS}";
  let start = performance.now();
  const shown = new Promise((done) => {
    const observer = new MutationObserver(() => {
      if (rows().length !== ${ROWS}) return;
      observer.disconnect();
      done();
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });
  input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  // The rows are written during a frame, so the next task follows their paint.
  await shown;
  await new Promise((done) => setTimeout(done));
  const client = performance.now() - start;

  const originals = [...rows()];
  const body = originals[0].parentElement;
  body.replaceChildren();
  await painted();
  await painted();
  start = performance.now();
  body.append(...originals.map((row) => row.cloneNode(true)));
  await painted();
  return { client, clones: performance.now() - start };
})()`;

async function measure(page: Page, url: string): Promise<{ client: number; clones: number }> {
  await page.goto(url);
  await page.click("button.o_pager_value");
  await page.waitForSelector("input.o_pager_value");
  return page.evaluate(MEASURE);
}

const folder = mkdtempSync(path.join(os.tmpdir(), "tyto-bench-"));
const build = [inPackage("tooling", "cli", "main.ts"), "build", library, "--out", folder, "--no-mock"];
execFileSync(process.execPath, ["--import", "tsx", ...build], { cwd: inPackage() });
const server = await serve(folder);
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const scripts = new Map<string, Promise<Buffer>>();
  page.on("response", (response) => {
    const isScript = response.request().resourceType() === "script" || response.url().includes(".templates.");
    if (isScript && !scripts.has(response.url())) scripts.set(response.url(), response.body());
  });
  const runs: Awaited<ReturnType<typeof measure>>[] = [];
  for (let run = 0; run < RUNS; run++) {
    runs.push(await measure(page, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
  }
  const kilobytes = async (ending: string) => {
    const bodies = await Promise.all(
      [...scripts].filter(([url]) => url.endsWith(ending)).map(([, body]) => body),
    );
    return Math.round(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000);
  };
  const milliseconds = (key: "client" | "clones") => Math.round(median(runs.map((run) => run[key])));
  console.log(`${ROWS} rows: ${milliseconds("client")} ms; clones of them: ${milliseconds("clones")} ms`);
  console.log(
    `Ratio, median of ${RUNS}: ${median(runs.map(({ client, clones }) => client / clones)).toFixed(2)}`,
  );
  console.log(
    `First list, gzipped: ${await kilobytes(".js")} kB of script, ${await kilobytes(".json")} kB of templates`,
  );
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
