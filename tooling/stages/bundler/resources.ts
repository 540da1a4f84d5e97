import type { Element } from "../../../formats/xml/parse";
import { ofKind, type Bundle, type FileAsset } from "../assets/asset";
import type { Report } from "../../base/diagnostics/diagnose";
import { digest } from "../../base/files/cache";
import type { BundleFiles, PageFiles } from "../../page/site_index";
import type { StyleCompiler } from "../styles/compiler";
import { buildSheets } from "../styles/sheets";
import { reportBrokenTemplates } from "../templates/faults";
import { buildTemplates } from "../templates/inherit";
import { serializeTemplate } from "../templates/serialize";
import type { PageBundle, Plan } from "./plan";

/** A site's files by their name in its assets folder. */
export type Files = Map<string, string | Buffer>;

export interface Resources {
  files: Files;
  pages: Record<string, PageFiles>;
  /** The final templates by name. One that a lazy bundle extends, or that several pages have, has several forms. */
  templates: Map<string, Element[]>;
}

export function addFile(files: Files, name: string, extension: string, content: string | Buffer): string {
  const hashed = `${name.replace(/[^\w.-]/g, "_")}.${digest(content).slice(0, 10)}.${extension}`;
  files.set(hashed, content);
  return hashed;
}

/** The templates and style sheets of every bundle. They do not pass through webpack's graph, so an edit to one is quick. */
export async function buildResources(
  { project, pages }: Plan,
  styles: StyleCompiler,
  withOrigins: boolean,
  report: Report,
): Promise<Resources> {
  const files: Files = new Map();

  const templates: Resources["templates"] = new Map();

  /** The XML of each template that these files give, leaving out those that the page has already as they are. */
  function templatesOf(sources: FileAsset[], known?: Map<string, string>): Map<string, string> {
    const built = buildTemplates(project, ofKind(sources, "template"), report);
    reportBrokenTemplates(built, sources, report);
    const changed = new Map<string, string>();
    for (const [name, root] of built) {
      const xml = serializeTemplate(root, withOrigins);
      if (known?.get(name) === xml) continue;
      changed.set(name, xml);
      templates.set(name, [...(templates.get(name) ?? []), root]);
    }
    return changed;
  }

  async function filesOf(
    bundle: Bundle,
    loaded: FileAsset[],
    xmlByName: [string, string][],
  ): Promise<BundleFiles> {
    const sheets = await buildSheets(
      project,
      ofKind(bundle.files, "style"),
      ofKind(loaded, "style"),
      styles,
      report,
    );
    return {
      sheets: sheets.map(({ name, css }) => addFile(files, name, "css", css)),
      templates: addFile(files, `${bundle.name}.templates`, "json", JSON.stringify(xmlByName)),
      urls: bundle.urls,
    };
  }

  async function pageFilesOf(page: PageBundle): Promise<PageFiles> {
    const known = templatesOf(page.files);
    const lazy = page.lazy.map(async (bundle) => {
      const hasTemplates = ofKind(bundle.files, "template").length > 0;
      const changed = hasTemplates ? templatesOf([...page.files, ...bundle.files], known) : [];
      return [bundle.name, await filesOf(bundle, page.files, [...changed])] as const;
    });
    const [own, others] = await Promise.all([filesOf(page, [], [...known]), Promise.all(lazy)]);
    return { ...own, lazy: Object.fromEntries(others) };
  }

  const built = await Promise.all(pages.map(async (page) => [page.name, await pageFilesOf(page)] as const));
  return { files, pages: Object.fromEntries(built), templates };
}
