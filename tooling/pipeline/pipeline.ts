/**
 * The work that `dev`, `test`, `build` and `check` share: reading the addons, installing them, and collecting
 * what is found on the way. Every command takes its findings from here, which is why they agree.
 *
 *     addons ─┬─ install()    Python, data and mocks, in the backend's process  ─┬─ findings()
 *             └─ readSite()   bundles, imports, templates and styles, meanwhile ─┘
 *
 * `build` and `check` go through it once. `dev` and `test` do so through `workspace.ts`, which adds the compiled
 * scripts, and goes through it again after each edit.
 */
import type { Diagnostic } from "../../formats/diagnostic";
import type { Report } from "../base/diagnostics/diagnose";
import { prepare } from "../base/output/frame";
import type { Project } from "../base/project/addon";
import { loadProject, type ProjectOptions } from "../stages/addons/project";
import type { BackendHost, HostOptions, Installation } from "../stages/backend/host";
import { startBackend } from "../stages/backend/start";
import { planSite, type Plan, type PlanOptions } from "../stages/bundler/plan";
import { buildPythonFiles, type PythonFiles } from "../stages/bundler/python_files";
import { buildResources, type Resources } from "../stages/bundler/resources";
import { StyleCompiler } from "../stages/styles/compiler";

export interface PipelineOptions extends ProjectOptions, Omit<HostOptions, "backend" | "report"> {
  /** Compresses the styles, and leaves out of the templates where each element was written. */
  minify?: boolean;
  /** Hears what the mock finds after its install, while it answers. */
  report?: Report;
}

/** What each kind of site has besides the client. A mistake in a part is found only where that part is read. */
const SITE_PARTS = {
  dev: { devTools: true, standalonePages: true },
  test: { tests: true },
  build: { standalonePages: true },
  // The Odoo behind such a site serves the addons' own pages itself.
  buildWithoutMock: {},
  check: { tests: true, standalonePages: true },
} satisfies Record<string, PlanOptions>;

export type SiteKind = keyof typeof SITE_PARTS;

export interface SiteReading {
  /** It is there at once, so that scripts can compile while the styles do. */
  plan: Plan;
  resources: Promise<Resources>;
}

export class Pipeline {
  project!: Project;
  /** The mock, once it has been installed. */
  backend?: BackendHost;
  private readonly styles: StyleCompiler;
  private installing?: Promise<Installation>;
  private pythonFiles?: Promise<PythonFiles>;
  private foundInManifests: Diagnostic[] = [];
  private readonly foundInSites = new Map<SiteKind, Diagnostic[]>();

  constructor(private readonly options: PipelineOptions) {
    this.styles = new StyleCompiler(options.minify ?? false);
    this.readAddons();
  }

  /** Finds the addons and reads their manifests, again if it has before. */
  readAddons(): void {
    const found: Diagnostic[] = [];
    this.project = loadProject(this.options, (diagnostic) => found.push(diagnostic));
    this.foundInManifests = found;
  }

  /** Installs the project, unless that is begun already. Call it early, and wait for it late. */
  install(): Promise<Installation> {
    if (!this.installing) {
      this.installing = this.installAnew();
      // A failure is met by whoever waits for it.
      this.installing.catch(() => {});
    }
    return this.installing;
  }

  /** Makes the next `install()` read everything again. Until then, the last install goes on answering. */
  forgetInstall(): void {
    this.installing = this.pythonFiles = undefined;
  }

  private async installAnew(): Promise<Installation> {
    if (this.backend) await this.backend.reload(this.project);
    else this.backend = await startBackend(this.project, { report: () => {}, ...this.options });
    return this.backend.installation!;
  }

  /** What a page needs in order to run the Python by itself. Undefined if the install ran none. */
  async pythonForPage(): Promise<PythonFiles | undefined> {
    const { pythonAddons } = await this.install();
    if (!pythonAddons.length) return undefined;
    return (this.pythonFiles ??= buildPythonFiles(this.project, pythonAddons, this.options));
  }

  readSite(kind: SiteKind): SiteReading {
    const found: Diagnostic[] = [];
    const report: Report = (diagnostic) => found.push(diagnostic);
    const plan = planSite(this.project, SITE_PARTS[kind], report);
    const resources = buildResources(plan, this.styles, !this.options.minify, report).then((built) => {
      this.foundInSites.set(kind, found);
      return built;
    });
    return { plan, resources };
  }

  /** All that the latest readings and the latest install found, with the command's own findings, ready to show. */
  findings(ownFindings: Diagnostic[] = []): Diagnostic[] {
    return prepare(this.project, [
      ...this.foundInManifests,
      ...(this.backend?.diagnostics ?? []),
      ...[...this.foundInSites.values()].flat(),
      ...ownFindings,
    ]);
  }

  async close(): Promise<void> {
    await this.backend?.close();
    // A first install that was still running has its backend only once it ends.
    await this.installing?.catch(() => {});
    await Promise.all([this.backend?.close(), this.styles.close()]);
  }
}
