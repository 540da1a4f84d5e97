import { readFileSync } from "node:fs";
import path from "node:path";
import type { Compilation, Compiler } from "webpack";
import type { Diagnostic } from "../../../formats/diagnostic";
import type { Project } from "../../base/project/addon";
import { givenAddons } from "../../base/project/locate";
import { Pipeline } from "../../pipeline/pipeline";
import type { ProjectOptions } from "../../stages/addons/project";

import { MSW_WORKER } from "../../stages/assets/libraries";
import type { Installation, PythonFlags } from "../../stages/backend/host";
import { pageHtml } from "../../stages/bundler/html";
import { ModulesPlugin } from "../../stages/bundler/modules_plugin";
import type { Plan } from "../../stages/bundler/plan";
import type { PythonFiles } from "../../stages/bundler/python_files";
import { addFile, type Files, type Resources } from "../../stages/bundler/resources";
import { formatDiagnostic, isError } from "../../base/output/format";
import type { SiteIndex } from "../../page/site_index";
import { renderStandalonePages, toSiteFile } from "./standalone_pages";
import { staticCopies } from "./static_copies";

export interface TytoPluginOptions extends ProjectOptions, PythonFlags {
  /** More mock files, folders of them, or recordings. */
  mocks?: string[];
  /** How long a mock may run without a pause while it is installed, and a call of Python in the site, in milliseconds. Zero is for ever. */
  mockTimeout?: number;
  /** False leaves the mock out: the site then calls its own origin. */
  mock?: boolean;
  /** Takes the findings of each build, which otherwise become webpack's errors and warnings. */
  onDiagnostics?(diagnostics: Diagnostic[], project: Project): void;
  /** Takes the notice that the site has the addons' Python in it, which otherwise goes to webpack's log. */
  onPublish?(notice: string): void;
}

/** All of the site that does not come from webpack. */
interface Reading {
  plan: Plan;
  /** Absent when the site has no mock. */
  installation?: Installation;
  /** Absent when the site runs no Python. */
  python?: PythonFiles;
  resources: Resources;
  /** HTML by the route's path. */
  standalonePages: Map<string, string>;
  diagnostics: Diagnostic[];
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
    new ModulesPlugin(() => {
      const { plan, installation } = this.current;
      return { plan, plugins: installation ? [{ module: "site/start.ts", inputs: installation.mocks }] : [] };
    }).apply(compiler);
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

  private async read(minify: boolean): Promise<void> {
    const { mock = true, mocks = [], paths, addonsPath, mockTimeout, python, pythonPath } = this.options;
    const pipeline = new Pipeline({ paths, addonsPath, mocks, mockTimeout, python, pythonPath, minify });
    try {
      const installing = mock ? pipeline.install() : undefined;
      const { plan, resources: building } = pipeline.readSite(mock ? "build" : "buildWithoutMock");
      const [resources, installation] = await Promise.all([building, installing]);
      const { backend } = pipeline;
      const hasStandalonePages = backend !== undefined && plan.pages.length > 1;
      const standalonePages = hasStandalonePages
        ? await renderStandalonePages(plan.project, backend)
        : new Map();
      this.current = {
        plan,
        installation,
        python: installation && (await pipeline.pythonForPage()),
        resources,
        standalonePages,
        diagnostics: pipeline.findings(),
      };
    } finally {
      await pipeline.close();
    }
  }

  private siteFiles(compilation: Compilation): Files {
    const { plan, installation, python, resources, standalonePages } = this.current;
    const assets: Files = new Map([...resources.files, ...(python?.files ?? [])]);
    const index: SiteIndex = {
      addons: givenAddons(plan.project).map(({ name }) => name),
      mode: "build",
      mocked: installation !== undefined,
      routing: "hash",
      pages: resources.pages,
      data: installation?.data && addFile(assets, "data", "json", installation.data),
      python: python?.index,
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
      ...(installation ? [[MSW_WORKER.name, readFileSync(MSW_WORKER.path)] as const] : []),
    ]);
  }

  private tell(compilation: Compilation): void {
    const { project } = this.current.plan;
    const { diagnostics } = this.current;
    if (this.current.python) {
      const { onPublish = (notice) => compilation.getLogger(NAME).warn(notice) } = this.options;
      const names = this.current.python.index.addons.join(", ");
      onPublish(
        `The site runs the Python of ${names} in the browser, so it publishes that source. --no-python leaves it out.`,
      );
    }
    if (this.options.onDiagnostics) return this.options.onDiagnostics(diagnostics, project);
    for (const diagnostic of diagnostics) {
      const problem = new compilation.compiler.webpack.WebpackError(formatDiagnostic(project, diagnostic));
      (isError(diagnostic) ? compilation.errors : compilation.warnings).push(problem);
    }
  }
}
