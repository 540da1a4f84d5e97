import path from "node:path";
import type { Page } from "playwright-core";
import { SCREENSHOT_FOLDER } from "../../paths";

/** Gives the picture's path, or undefined when the page is past taking one. */
export async function saveScreenshot(page: Page, name: string): Promise<string | undefined> {
  const file = path.join(SCREENSHOT_FOLDER, `${name.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 100)}.png`);
  return page.screenshot({ path: file, timeout: 5000 }).then(
    () => file,
    () => undefined,
  );
}
