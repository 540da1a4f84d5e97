import { QUNIT_CSS } from "../../page/site_index";
import { inDependency } from "../../paths";

export const JQUERY = "/web/static/lib/jquery/jquery.js";
export const BOOTSTRAP = "/web/static/lib/bootstrap/bootstrap.js";
export const CHART = "/web/static/lib/Chart/Chart.js";
const FULLCALENDAR = "/web/static/lib/fullcalendar/core/index.global.js";
const FULLCALENDAR_LUXON = "/web/static/lib/fullcalendar/luxon3/index.global.js";
export const FONT_AWESOME = "/web/static/src/libs/fontawesome";

/** npm's copies of the libraries that Odoo ships, by the URL that addons know them at. */
export const LIBRARY_FILES = new Map<string, string>([
  [JQUERY, inDependency("jquery", "dist", "jquery.min.js")],
  [BOOTSTRAP, inDependency("bootstrap", "dist", "js", "bootstrap.bundle.min.js")],
  [QUNIT_CSS, inDependency("qunit", "qunit", "qunit.css")],
  [CHART, inDependency("chart.js", "dist", "chart.umd.min.js")],
  [FULLCALENDAR, inDependency("fullcalendar", "index.global.min.js")],
  [FULLCALENDAR_LUXON, inDependency("@fullcalendar/luxon3", "index.global.min.js")],
  ...["css/font-awesome.css", "fonts/fontawesome-webfont.woff2", "fonts/fontawesome-webfont.woff"].map(
    (file): [string, string] => [`${FONT_AWESOME}/${file}`, inDependency("font-awesome", file)],
  ),
]);

/** The service worker through which a mock in the page answers. */
export const MSW_WORKER = {
  name: "mockServiceWorker.js",
  path: inDependency("msw", "lib", "mockServiceWorker.js"),
};

/** Bundles of Odoo's that hold only a library. */
export const LIBRARY_BUNDLES = new Map<string, string>([
  ["web.chartjs_lib", CHART],
  ["web.fullcalendar_lib", FULLCALENDAR],
  ["web._assets_jquery", JQUERY],
]);

/** Odoo's other names for a bundle that Tyto has once. */
export const BUNDLE_ALIASES = new Map<string, string>([
  ["web._assets_bootstrap_backend", "web._assets_bootstrap"],
  ["web._assets_bootstrap_frontend", "web._assets_bootstrap"],
]);

const BOOTSTRAP_USE =
  /data-bs-(toggle|ride|dismiss)|\bnew (bootstrap\.\w+|Modal)\(|\)\.(modal|tooltip|popover|collapse|tab|carousel)\(/;

/** The libraries that these sources take for granted as globals, in loading order. */
export function librariesUsedBy(scripts: string[], markup: string[]): string[] {
  const inScripts = (pattern: RegExp): boolean => scripts.some((text) => pattern.test(text));
  const loadsChart = inScripts(/web\.chartjs_lib|lib\/Chart\/Chart\.js/);
  return [
    inScripts(/(?<![\w$.])(\$|jQuery)(\(|\.\w)|\(jQuery\)|window\.(\$|jQuery)/) && JQUERY,
    [...scripts, ...markup].some((text) => BOOTSTRAP_USE.test(text)) && BOOTSTRAP,
    !loadsChart && inScripts(/\bnew Chart\(|(?<![\w.])Chart\.(register|defaults)\b/) && CHART,
  ].filter((url) => url !== false);
}
