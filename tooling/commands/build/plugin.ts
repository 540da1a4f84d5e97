import { readFileSync } from "node:fs";
import path from "node:path";
import type { Compilation, Compiler } from "webpack";
import type { Diagnostic } from "../../../formats/diagnostic";
import type { Project } from "../../base/project/addon";
import { givenAddons } from "../../base/project/locate";
import { loadProject, type ProjectOptions } from "../../stages/addons/project";
import { browserBackend, MSW_WORKER, type BrowserBackend } from "../../stages/bundler/browser_backend";
import { pageHtml } from "../../stages/bundler/html";
import { ModulesPlugin } from "../../stages/bundler/modules_plugin";
import { planSite, type Plan } from "../../stages/bundler/plan";
import { addFile, buildResources, type Files, type Resources } from "../../stages/bundler/resources";
import type { Report } from "../../base/diagnostics/diagnose";
import { formatDiagnostic, isError } from "../../base/output/format";
import { prepare } from "../../base/output/frame";
import type { SiteIndex } from "../../page/site_index";
import { StyleCompiler } from "../../stages/styles/compiler";
import { renderStandalonePages, toSiteFile } from "./standalone_pages";
import { staticCopies } from "./static_copies";

export interface TytoPluginOptions extends ProjectOptions {
  /** More mock files, folders of them, or recordings. */
  mocks?: string[];
  /** False leaves the mock out: the site then calls its own origin. */
  mock?: boolean;
  /** Takes the findings of each build, which otherwise become webpack's errors and warnings. */
  onDiagnostics?(diagnostics: Diagnostic[], project: Project): void;
}

/** All of the site that does not come from webpack. */
interface Reading {
  plan: Plan;
  backend?: BrowserBackend;
  resources: Resources;
  /** HTML by the route's path. */
  standalonePages: Map<string, string>;
  found: Diagnostic[];
}

const NAME = "Tyto";
const ASSETS = "tyto/assets/";

/** Makes a webpack build into a static site of the given addons. It sets the entry and the output's file names. */
export class TytoPlugin {
  private current!: Reading;

  constructor(private readonly options: TytoPluginOptions) {}

  apply(compiler: Compiler): void {
    const { output, mode = "production" } = compiler.options;
    Object.assign(output, {
      filename: `${ASSETS}[name].[contenthash:10].js`,
      chunkFilename: `${ASSETS}[name].[contenthash:10].js`,
    });
    new ModulesPlugin(() => ({
      plan: this.current.plan,
      plugins: this.current.backend ? [this.current.backend.plugin] : [],
    })).apply(compiler);
    const read = (): Promise<void> => this.read(mode === "production");
    compiler.hooks.beforeRun.tapPromise(NAME, read);
    compiler.hooks.watchRun.tapPromise(NAME, read);
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      // Last, since the page names the loader by its final hash.
      const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_ANALYSE;
      compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
        for (const [name, content] of this.siteFiles(compilation)) {
          compilation.emitAsset(name, new compiler.webpack.sources.RawSource(content));
        }
        compilation.contextDependencies.addAll(
          this.current.plan.project.addons.map(({ directory }) => directory),
        );
        this.tell(compilation);
      });
    });
  }

  private async read(isProduction: boolean): Promise<void> {
    const found: Diagnostic[] = [];
    const report: Report = (diagnostic) => found.push(diagnostic);
    const project = loadProject(this.options, report);
    const { mock = true, mocks = [] } = this.options;
    // Without the mock, the Odoo behind the site serves such pages itself.
    const plan = planSite(project, { standalonePages: mock }, report);
    const styles = new StyleCompiler(isProduction);
    const [resources, backend] = await Promise.all([
      buildResources(plan, styles, !isProduction, report).finally(() => styles.close()),
      mock ? browserBackend(project, mocks, "site") : undefined,
    ]);
    const routes = plan.pages.length > 1 ? (backend?.routes ?? []) : [];
    const standalonePages = await renderStandalonePages(project, routes, mocks);
    found.push(...(backend?.diagnostics ?? []));
    this.current = { plan, backend, resources, standalonePages, found };
  }

  private siteFiles(compilation: Compilation): Files {
    const { plan, backend, resources, standalonePages } = this.current;
    const assets: Files = new Map(resources.files);
    const index: SiteIndex = {
      addons: givenAddons(plan.project).map(({ name }) => name),
      mode: "build",
      mocked: backend !== undefined,
      routing: "hash",
      pages: resources.pages,
      data: backend && addFile(assets, "data", "json", backend.data),
      standalonePaths: [...standalonePages.keys()],
      revision: compilation.hash ?? "",
    };
    const indexName = addFile(assets, "index", "json", JSON.stringify(index));
    const names = compilation.getAssets().map(({ name }) => name);
    const loader = names.find((name) => /^loader\.\w+\.js$/.test(path.posix.basename(name))) ?? "";
    return new Map([
      ["index.html", pageHtml(loader, indexName)],
      ...[...standalonePages].map(([route, html]) => toSiteFile(route, html, loader, indexName)),
      ...[...assets].map(([name, content]) => [ASSETS + name, content] as const),
      ...staticCopies(plan),
      ...(backend ? [[MSW_WORKER.name, readFileSync(MSW_WORKER.path)] as const] : []),
    ]);
  }

  private tell(compilation: Compilation): void {
    const { project } = this.current.plan;
    const diagnostics = prepare(project, this.current.found);
    if (this.options.onDiagnostics) return this.options.onDiagnostics(diagnostics, project);
    for (const diagnostic of diagnostics) {
      const problem = new compilation.compiler.webpack.WebpackError(formatDiagnostic(project, diagnostic));
      (isError(diagnostic) ? compilation.errors : compilation.warnings).push(problem);
    }
  }
}
