import type { Browser } from "playwright-core";
import { UsageError } from "../base/usage_error";
import { findBrowser } from "./find";
import { loadChromium } from "./playwright";

/** Every host but loopback fails to resolve, so no page can reach a CDN, by name or by address. */
const LOOPBACK_ONLY = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost";

/**
 * Even headless, Chrome renders its address bar's pop-ups for each window, which costs about 2 s of processor time.
 * It also keeps a spare process for the next site, and there never is one.
 * The flag replaces Playwright's own list, so the last line repeats what matters of that.
 */
const UNUSED_FEATURES = [
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton",
  "SpareRendererForSitePerProcess",
  "AimEnabled,DestroyProfileOnBrowserClose,HttpsUpgrades,MediaRouter,OptimizationHints,PaintHolding,PreconnectToSearch,NetworkTimeServiceQuerying,Translate",
].join(",");

export async function launchBrowser(options: { args?: string[] } = {}): Promise<Browser> {
  const executablePath = await findBrowser();
  if (!executablePath) {
    throw new UsageError(
      "No Chrome, Chromium or Edge was found.",
      "Install one, or set CHROME_BIN to the browser's executable.",
    );
  }
  const chromium = loadChromium();
  return chromium.launch({
    executablePath,
    // The commands close the browser themselves, along with everything else that they started.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
    args: [
      LOOPBACK_ONLY,
      `--disable-features=${UNUSED_FEATURES}`,
      "--no-proxy-server",
      "--disable-gpu",
      "--disable-quic",
      // Each helper process takes a share of a short run to start.
      "--in-process-gpu",
      "--enable-features=NetworkServiceInProcess2,CDPScreenshotNewSurface",
      ...(options.args ?? []),
    ],
  });
}
