/**
 * The bundler's stage: it puts the earlier stages together into a site.
 *
 * - This file plans which bundles each page has, and which files each bundle.
 * - `resources.ts` builds their templates and styles, without webpack.
 * - `modules_plugin.ts` gives webpack the entry (`entry.ts`) and the meaning of addons' imports. `scripts.ts` runs
 *   it for `dev` and `test`, and `commands/build/plugin.ts` for a static site.
 * - Under `dev` and `test`, Tyto's own code goes around webpack, as one script: `core.ts` and `core_script.ts`.
 */
import { LAZY_VIEWS_BUNDLE } from "../../../formats/page";
import type { Project } from "../../base/project/addon";
import { dataXmlFiles, type AddonFile } from "../../base/project/locate";
import { hasTytoClient } from "../../base/project/origin";
import { ofKind, type AssetKind, type Bundle, type FileAsset } from "../assets/asset";
import { bundleNames, resolveBundle } from "../assets/bundle";
import { librariesUsedBy, LIBRARY_BUNDLES } from "../assets/libraries";
import { testFilesOf } from "../assets/test_files";
import { unlistedTemplates } from "../assets/unlisted";
import type { Report } from "../../base/diagnostics/diagnose";
import { isQuotedIn } from "../../base/files/quoted";
import { textOf } from "../../base/files/sources";
import { buildModuleGraph, type ModuleGraph } from "../scripts/graph";
import { CLIENT_BUNDLE, TESTS_BUNDLE } from "../../page/site_index";

/** A bundle that a page starts from, with those that its code may load later. */
export interface PageBundle extends Bundle {
  lazy: Bundle[];
}

/** Which files go where. Nothing is compiled yet. */
export interface Plan {
  project: Project;
  pages: PageBundle[];
  modules: ModuleGraph;
}

export interface PlanOptions {
  /** Adds the given addons' tests to the client's page. */
  tests?: boolean;
  /** Adds the pages that the addons' own routes serve. */
  standalonePages?: boolean;
  /** Adds the developer menu. */
  devTools?: boolean;
}

const DEV_TOOLS_BUNDLE = "web.assets_tyto_dev";

const isOwn = ({ addon }: AddonFile): boolean => !hasTytoClient(addon);

export const bundlesOf = (pages: PageBundle[]): Bundle[] => pages.flatMap((page) => [page, ...page.lazy]);

function ownTexts(bundles: Bundle[], kind: AssetKind): string[] {
  return bundles.flatMap(({ files }) => ofKind(files, kind).filter(isOwn)).map((source) => textOf(source));
}

/** A bundle is built when code names it. The others serve parts of Odoo that are not here, such as the website. */
function bundlesNamedBy(bundle: Bundle, candidates: Set<string>): string[] {
  const text = [...ownTexts([bundle], "script"), ...ownTexts([bundle], "template")].join("\n");
  const loadsBundles = /load(Bundle|Assets)|LazyComponent/.test(text);
  return [...candidates].filter(
    (name) =>
      LIBRARY_BUNDLES.has(name) ||
      (name === LAZY_VIEWS_BUNDLE && bundle.name === CLIENT_BUNDLE) ||
      (loadsBundles && isQuotedIn(text, name)),
  );
}

/** The bundle, less the files that its page has loaded already. */
function without(bundle: Bundle, page: Bundle): Bundle {
  const loaded = new Set(page.files.map(({ file }) => file));
  return { ...bundle, files: bundle.files.filter(({ file }) => !loaded.has(file)) };
}

function planPage(
  project: Project,
  names: string[],
  tests: FileAsset[],
  views: string[],
  report: Report,
): PageBundle {
  const resolve = (parts: string[]): Bundle => {
    const bundle = resolveBundle(project, parts, report);
    return { ...bundle, files: [...bundle.files, ...unlistedTemplates(project, bundle)] };
  };
  const page = resolve(names);
  const all = [page];
  if (tests.length) {
    // As on Odoo, tests have the lazy views from the start. Loaded by one test, they would be undone after it.
    const { files, urls } = resolve([LAZY_VIEWS_BUNDLE]);
    const distinct = new Map([...files, ...tests].map((source) => [source.file, source]));
    all.push(without({ name: TESTS_BUNDLE, files: [...distinct.values()], urls }, page));
  }
  const unbuilt = new Set(
    bundleNames(project).filter((name) => !names.includes(name) && name !== "web.assets_backend"),
  );
  // The list grows as it is read: a lazy bundle may name another.
  for (const bundle of all) {
    for (const name of bundlesNamedBy(bundle, unbuilt)) {
      unbuilt.delete(name);
      all.push(without(resolve([name]), page));
    }
  }
  const libraries = librariesUsedBy(ownTexts(all, "script"), [...views, ...ownTexts(all, "template")]).map(
    (url) => ({ kind: "script" as const, url }),
  );
  const urls = [
    ...libraries,
    ...page.urls.filter(({ url }) => !libraries.some((library) => library.url === url)),
  ];
  return { ...page, urls, lazy: all.slice(1) };
}

/** Bundles that a server template of the addons calls as its own page's. */
function standaloneBundles(project: Project, views: string[]): string[] {
  const called = views.flatMap((text) =>
    [...text.matchAll(/t-call-assets=["']([\w.]+)/g)].map((match) => match[1]),
  );
  const isDeclaredByOwner = (name: string): boolean =>
    project.addons.some(
      (addon) =>
        !hasTytoClient(addon) && name.startsWith(`${addon.name}.`) && addon.manifest.assets.has(name),
    );
  return [...new Set(called)].filter(isDeclaredByOwner);
}

export function planSite(project: Project, options: PlanOptions, report: Report): Plan {
  const views = dataXmlFiles(project.addons)
    .filter(isOwn)
    .map((source) => textOf(source));
  const tests = options.tests ? testFilesOf(project, report) : [];
  const client = [CLIENT_BUNDLE, ...(options.devTools ? [DEV_TOOLS_BUNDLE] : [])];
  const pages = [
    planPage(project, client, tests, views, report),
    ...(options.standalonePages ? standaloneBundles(project, views) : []).map((name) =>
      planPage(project, [name], [], [], report),
    ),
  ];
  const scripts = bundlesOf(pages).flatMap(({ files }) => ofKind(files, "script"));
  return { project, pages, modules: buildModuleGraph(project, scripts, report) };
}
