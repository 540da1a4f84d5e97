import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import QUnit from "qunit";
import { launchBrowser } from "../../tooling/browser/launch";
import { inPackage, packageRequire } from "../../tooling/paths";

QUnit.config.testTimeout = 600_000;

// `npm test` builds first and names the built command; a test file run by itself uses the sources.
const COMMAND = process.env.TYTO_BIN
  ? [process.env.TYTO_BIN]
  : ["--import", pathToFileURL(packageRequire.resolve("tsx")).href, inPackage("tooling", "cli", "main.ts")];

// A test that fails leaves its command running, which would keep the whole run from ending.
const running = new Set<() => void>();
const endCommands = () => running.forEach((end) => end());
process.on("exit", endCommands);

const folders = [];
process.on("exit", () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A temporary folder holding `files`, by their paths in it. `write` adds or replaces more. */
export function makeFolder(files = {}) {
  const root = realpathSync(mkdtempSync(path.join(os.tmpdir(), "tyto é ")));
  folders.push(root);
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      writeFileSync(path.join(root, name), content);
    }
  };
  write(files);
  return { root, write, at: (...parts) => path.join(root, ...parts) };
}

/** Starts `tyto` with these arguments. `until(pattern)` waits for output that has not been matched before. */
export function startTyto(args, { cwd = inPackage(), env = {}, command = COMMAND, launcher = [] } = {}) {
  const [program, ...rest] = [...launcher, process.execPath, ...command, ...args];
  const child = spawn(program, rest, {
    cwd,
    env: { ...process.env, NODE_OPTIONS: "", NO_COLOR: "1", ...env },
  });
  let [output, matchedTo, isOver] = ["", 0, false];
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding("utf8").on("data", (text) => (output += text));
  const exited = once(child, "close").then(([status]) => ((isOver = true), { status, output }));
  const end = () => child.kill();
  running.add(end);
  exited.then(() => running.delete(end));
  return {
    child,
    exited,
    output: () => output,
    async until(pattern) {
      for (const deadline = Date.now() + 120_000; ; await new Promise((resolve) => setTimeout(resolve, 10))) {
        const match = pattern.exec(output.slice(matchedTo));
        if (match) return ((matchedTo += match.index + match[0].length), match);
        if (isOver || Date.now() > deadline) throw new Error(`tyto never printed ${pattern}:\n${output}`);
      }
    },
    stop: () => (end(), exited),
  };
}

/** Gives `{ status, output }`. */
export const runTyto = (args, options?) => startTyto(args, options).exited;

/** `tyto dev` on a free port. */
export async function startDev(args, options?) {
  const tyto = startTyto(["dev", ...args, "--port", "0"], options);
  const [, url] = await tyto.until(/^(http:\/\/\S+)\n/m);
  return { ...tyto, url };
}

let launching;
QUnit.done(async () => {
  endCommands();
  await (await launching)?.close();
});

/** A page in a context of its own, in the one browser that all tests share. `errors` collects uncaught ones. */
export async function openPage(url?, contextOptions = {}) {
  const browser = await (launching ??= launchBrowser());
  const context = await browser.newContext({
    viewport: { width: 1366, height: 768 },
    timezoneId: "UTC",
    ...contextOptions,
  });
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  if (url) await page.goto(url);
  return { page, errors, close: () => context.close() };
}

/** Calls a model's method from the page, as the client does. */
export function callModel(page, model, method, args = [], kwargs = {}) {
  return page.evaluate(
    async (params) => {
      const response = await fetch(`/web/dataset/call_kw/${params.model}/${params.method}`, {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify({ jsonrpc: "2.0", method: "call", id: 1, params }),
      });
      const { result, error } = await response.json();
      if (error) throw new Error(error.data.message);
      return result;
    },
    { model, method, args, kwargs },
  );
}
