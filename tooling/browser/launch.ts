import type { Browser } from "playwright-core";
import { UsageError } from "../cli/usage_error";
import { findBrowser } from "./find";

/** Every host but loopback fails to resolve, so no page can reach a CDN, by name or by address. */
const LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";

export async function launchBrowser(options: { args?: string[] } = {}): Promise<Browser> {
  const executablePath = await findBrowser();
  if (!executablePath) {
    throw new UsageError(
      "No Chrome, Chromium or Edge was found.",
      "Install one, or set CHROME_BIN to the browser's executable.",
    );
  }
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath,
    // The commands close the browser themselves, along with everything else that they started.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
    args: [LOOPBACK_ONLY, "--no-proxy-server", "--disable-gpu", "--disable-quic", ...(options.args ?? [])],
  });
}
