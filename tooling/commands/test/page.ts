import { colors } from "../../base/output/colors";
import type { Browser, Page } from "playwright-core";
import { printable } from "../../base/output/format";

/** The size at which Odoo runs its own tests. */
const VIEWPORT = { width: 1366, height: 768 };

/** A tab that names each outside address it is kept from. The browser itself does the blocking. */
export async function openPage(browser: Browser): Promise<Page> {
  const context = await browser.newContext({ viewport: VIEWPORT, locale: "en-US", timezoneId: "UTC" });
  const named = new Set<string>();
  const nameIfOutside = (request: { url(): string }): void => {
    const url = request.url();
    if (
      !/^(http|ws)s?:/.test(url) ||
      ["127.0.0.1", "localhost"].includes(new URL(url).hostname) ||
      named.has(url)
    )
      return;
    named.add(url);
    console.log(colors.yellow(printable(`Blocked a request to an outside host: ${url}`)));
  };
  context.on("request", nameIfOutside);
  return (await context.newPage()).on("websocket", nameIfOutside);
}
