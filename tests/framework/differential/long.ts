// Usage: npx tsx tests/framework/differential/long.ts [CASES] [SEED]
import { bundle, openPage } from "../../../bench/framework/page";
import { launchBrowser } from "../../../tooling/browser/launch";

const [cases = 10_000, seed = Date.now() % 1_000_000] = process.argv.slice(2).map(Number);
const browser = await launchBrowser();
try {
  const page = await openPage(browser, await bundle(new URL("compare.ts", import.meta.url)));
  const totals = await page.evaluate(
    `entry.compareWithOwl(document.querySelector("main"), ${cases}, ${seed})`,
  );
  console.log(`Tyto and Owl agree, with seed ${seed}:`, totals);
} finally {
  await browser.close();
}
