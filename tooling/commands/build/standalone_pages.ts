import type { Project } from "../../base/project/addon";
import { addonNamed } from "../../base/project/locate";
import { hasSketchedModels } from "../../base/project/origin";
import type { BackendHost } from "../../stages/backend/host";

const DEV_LOADER = 'src="/tyto/assets/loader.js"';

/** By path: the HTML that the dev server gives for each of the addons' routes that only renders a page. */
export async function renderStandalonePages(
  project: Project,
  backend: BackendHost,
): Promise<Map<string, string>> {
  // A path with a variable part stands for more files than a site can have.
  const paths = (backend.installation?.routes ?? [])
    .filter(({ addon, template }) => template && !hasSketchedModels(addonNamed(project, addon)))
    .map(({ path }) => path.replace(/\/$/, ""))
    .filter((path) => /^(\/[^/<.][^/<]*)+$/.test(path));
  const pages = new Map<string, string>();

  for (const path of paths) {
    const request = new Request(`http://localhost${path}`, { headers: { Accept: "text/html" } });
    const html = await (await backend.handle(request))?.text();
    if (html?.includes(DEV_LOADER)) pages.set(path, html);
  }

  return pages;
}

/** The page as a file of the site, with its addresses made relative, since the site may be under any path. */
export function toSiteFile(path: string, html: string, loader: string, index: string): [string, string] {
  const toRoot = "../".repeat(path.split("/").length - 1);
  const relative = html
    .replaceAll(DEV_LOADER, `src="${toRoot}${loader}" data-index="${index}"`)
    .replace(/ (src|href)="\/([^/"]+\/static\/)/g, ` $1="${toRoot}$2`);
  return [`${path.slice(1)}/index.html`, relative];
}
