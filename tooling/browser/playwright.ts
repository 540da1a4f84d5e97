import type { BrowserType } from "playwright-core";
import { packageRequire } from "../paths";

/** Only when it is needed, and with `require`: `import` would first scan its large bundle for exports. */
export function loadChromium(): BrowserType {
  return (packageRequire("playwright-core") as { chromium: BrowserType }).chromium;
}
