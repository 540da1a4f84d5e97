// Installs what a fresh clone lacks. Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

const succeeds = (command) => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function fail(message) {
  console.error(message);
  process.exit(1);
}

async function hasBrowser() {
  const { tsImport } = await import("tsx/esm/api");
  const { findBrowser } = await tsImport("../tooling/browser/find.ts", import.meta.url);
  return (await findBrowser()) !== undefined;
}

function installBrowser() {
  const apt = "apt-get update && apt-get install -y --no-install-recommends chromium fonts-liberation";
  const canUseApt = process.getuid?.() === 0 && changedAt("/usr/bin/apt-get") > 0;
  return (canUseApt && succeeds(apt)) || succeeds("npx playwright-core install chromium");
}

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  if (!succeeds("npm ci --include=dev --ignore-scripts --no-audit --no-fund"))
    fail("The packages could not be installed.");
}
if (process.argv.includes("--browser") && !(await hasBrowser()) && !installBrowser()) {
  fail("No browser could be installed. Install Chrome, Chromium or Edge, or set CHROME_BIN.");
}
