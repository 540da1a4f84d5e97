import { existsSync } from "node:fs";
import path from "node:path";
import { UsageError } from "../base/usage_error";
import { loadChromium } from "./playwright";

const COMMANDS = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_FOLDERS = ["LOCALAPPDATA", "PROGRAMFILES", "PROGRAMFILES(X86)"];
const WINDOWS_APPS = [
  ["Google", "Chrome", "Application", "chrome.exe"],
  ["Chromium", "Application", "chrome.exe"],
  ["Microsoft", "Edge", "Application", "msedge.exe"],
];

function usualPlaces(): string[] {
  if (process.platform === "win32") {
    const folders = WINDOWS_FOLDERS.flatMap((name) => process.env[name] ?? []);
    return WINDOWS_APPS.flatMap((app) => folders.map((folder) => path.join(folder, ...app)));
  }
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return [
    ...COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
  ];
}

/** `CHROME_BIN`, else an installed browser, else the one that Playwright downloaded. */
export async function findBrowser(): Promise<string | undefined> {
  const chosen = process.env.CHROME_BIN;
  if (chosen && !existsSync(chosen)) {
    throw new UsageError(`CHROME_BIN names ${chosen}, which does not exist.`, "Correct it, or unset it.");
  }
  const installed = chosen || usualPlaces().find(existsSync);
  if (installed) return installed;
  const chromium = loadChromium();
  return [chromium.executablePath()].find(existsSync);
}
