/**
 * `page/` runs in the browser, before any addon. This file starts it: it reads the site's index (`site_index.ts`),
 * fills in the `odoo` global, runs the plugins, fetches the session, and lets `page.ts` load and run the bundle.
 *
 * The plugins make the kinds of site differ: `hot.ts` under `dev`, `test_harness.ts` and `backend.ts` for tests,
 * and `site/start.ts` in a built site.
 */
import * as luxon from "luxon";
import * as owl from "../../framework";
import { makeExportsAssignable, type WebpackRuntime } from "./assignable";
import { fetchJson, whenDocumentReady } from "./elements";
import type { BundleModule } from "./modules";
import { Page } from "./page";
import { loadSession, NO_TRANSLATIONS, renewCsrfToken } from "./session";
import { CLIENT_BUNDLE, type SiteIndex } from "./site_index";

/** By a page's bundle: a function that fetches its scripts. */
type Bundles = Record<string, () => Promise<BundleModule>>;
type Plugin = (page: Page) => unknown;

async function start(script: HTMLScriptElement, bundles: Bundles, plugins: Plugin[]): Promise<void> {
  const name = script.dataset.bundle ?? CLIENT_BUNDLE;
  if (!bundles[name])
    return console.warn(`The bundle ${name} is not built: no addon declares it as its own.`);
  const indexUrl = new URL(script.dataset.index ?? "index.json", script.src);
  const module = bundles[name]();
  const index = await fetchJson<SiteIndex>(indexUrl);
  const page = new Page(index, indexUrl, name);
  let markReady = (): void => {};
  globalThis.odoo = {
    debug: new URLSearchParams(location.search).get("debug")?.replace(/^0$/, "") ?? "",
    csrf_token: "",
    __session_info__: {},
    __translations__: NO_TRANSLATIONS,
    define: page.modules.define,
    loader: { modules: page.modules, factories: page.modules.factories, define: page.modules.define },
    tyto: {
      addons: index.addons,
      mode: index.mode,
      mocked: index.mocked,
      routing: index.routing,
      templates: page.templates,
      ready: new Promise((resolve) => (markReady = resolve)),
      loadBundle: page.loadBundle,
      onTemplatesChanged: page.onTemplatesChanged,
      assetUrl: page.assetUrl,
      renewCsrfToken,
      report: (diagnostic) => page.onMishap({ kind: "diagnostic", diagnostic }),
    },
  };
  const session = (async () => {
    for (const plugin of plugins) await plugin(page);
    await loadSession(name === CLIENT_BUNDLE);
  })();
  await Promise.all([module, session, page.loadResources(name), whenDocumentReady()]);
  page.run(name, await module);
  markReady();
  for (const step of page.afterLoad) await step();
}

/** Called by the generated entry, while the loader's own `<script>` is the current one. */
export function boot(runtime: WebpackRuntime, bundles: Bundles, plugins: Plugin[]): void {
  Object.assign(globalThis, { owl: { ...owl }, luxon: { ...luxon } });
  makeExportsAssignable(runtime);
  start(document.currentScript as HTMLScriptElement, bundles, plugins).catch(async (error: unknown) => {
    reportError(error);
    await whenDocumentReady();
    document.body.append(
      Object.assign(document.createElement("pre"), {
        textContent: `The page could not start. ${String(error)}`,
      }),
    );
  });
}
