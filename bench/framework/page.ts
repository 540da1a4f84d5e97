import { build } from "esbuild";
import { fileURLToPath } from "node:url";
import type { Browser, Page } from "playwright-core";

/** A script that sets the global `entry` to the exports of a module. */
export async function bundle(module: URL, minify = false): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(module)],
    bundle: true,
    write: false,
    minify,
    format: "iife",
    globalName: "entry",
    target: "es2023",
  });
  return outputFiles[0].text;
}

/** An empty page that has run `script`. It is isolated, which gives it a precise clock. */
export async function openPage(browser: Browser, script: string): Promise<Page> {
  const page = await browser.newPage();
  const headers = {
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  };
  await page.route("**/*", (route) =>
    route.fulfill({ headers, contentType: "text/html", body: "<!doctype html><main></main>" }),
  );
  await page.goto("http://127.0.0.1/");
  await page.addScriptTag({ content: script });
  return page;
}
