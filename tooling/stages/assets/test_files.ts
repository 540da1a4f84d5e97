import type { Addon, Project } from "../../base/project/addon";
import { addonNamed, givenAddons } from "../../base/project/locate";
import type { Report } from "../../base/diagnostics/diagnose";
import type { FileAsset } from "./asset";
import { resolveBundle } from "./bundle";
import { asAssets, globIn } from "./expand";

const TEST_BUNDLES = ["web.assets_unit_tests", "web.qunit_suite_tests"];
const USUAL_PLACES = [
  "static/tests/**/*.test.*",
  "static/tests/**/*_test.*",
  "static/tests/**/*_tests.*",
  "tests/*_tests.*",
];

/** Tours drive a real Odoo through `web_tour`, and are not unit tests. */
const isTour = ({ file }: FileAsset): boolean => /\/tours?\/|[._]tour(\.esm)?\.\w+$/.test(file);

/** The addon's files that the test bundles list, then those in the usual places, listed or not. */
function filesOf(project: Project, addon: Addon, report: Report): FileAsset[] {
  const reportOwn: Report = (found) => {
    if (found.location?.file.startsWith(`${addon.name}/`)) report(found);
  };
  const listed = resolveBundle(project, TEST_BUNDLES, reportOwn).files.filter(
    (source) => source.addon === addon,
  );
  const inUsualPlaces = asAssets(USUAL_PLACES.flatMap((glob) => globIn(addon, glob)));
  // An addon that lists no test has all of its folder loaded. In `web`, that folder holds the test helpers.
  const unlisted = listed.length || addon.name === "web" ? [] : asAssets(globIn(addon, "static/tests/**/*"));
  const files = [...listed, ...inUsualPlaces, ...unlisted].filter((source) => !isTour(source));
  return [...new Map(files.map((source) => [source.file, source])).values()];
}

/** The tests of the given addons, after the script that cleans up between any two. */
export function testFilesOf(project: Project, report: Report): FileAsset[] {
  const tests = givenAddons(project).flatMap((addon) => filesOf(project, addon, report));
  const web = addonNamed(project, "web");
  const isolation = web && tests.length ? asAssets(globIn(web, "static/tests/support/isolation.ts")) : [];
  return [...isolation, ...tests];
}
