import { EventEmitter } from "node:events";
import type { Diagnostic } from "../../formats/diagnostic";
import type { Project } from "../base/project/addon";
import { loadProject, type ProjectOptions } from "../stages/addons/project";
import type { BackendHost, HostOptions } from "../stages/backend/host";
import { startBackend } from "../stages/backend/start";
import { browserBackend, type BrowserBackend } from "../stages/bundler/browser_backend";
import { LiveSite } from "./live_site";
import { withProgress } from "../base/output/progress";
import { UsageError } from "../base/usage_error";
import { diagnose } from "../base/diagnostics/diagnose";
import { keyOf, prepare } from "../base/output/frame";
import { StyleCompiler } from "../stages/styles/compiler";
import { EVERYTHING, merge, Watcher, type Changes } from "./watcher";

export interface WorkspaceOptions extends ProjectOptions, Omit<HostOptions, "report"> {}

export type SiteName = "dev" | "test";

/** A page in a loop must not fill the memory with findings. */
const MAX_RUNTIME_FINDINGS = 500;

function explainFailure(error: unknown): Diagnostic {
  if (!(error instanceof UsageError))
    return diagnose("bundler_failed", undefined, (error as Error).stack ?? String(error));
  const hint = "The last build is served until that is mended, and entered records stay.";
  return { ...diagnose("bundler_failed", undefined, ""), message: error.message, hint };
}

/** A project with its sites and its backend, kept up to date as its files change. */
export class Workspace extends EventEmitter<{ built: []; diagnostics: []; status: [string] }> {
  project: Project;
  backend?: BackendHost;
  readonly sites = new Map<SiteName, LiveSite>();
  private readonly styles = new StyleCompiler(false);
  private readonly found = {
    project: [] as Diagnostic[],
    build: [] as Diagnostic[],
    runtime: new Map<string, Diagnostic>(),
  };
  private inBrowser?: BrowserBackend;
  private backendRevision = String(Date.now());
  private watcher?: Watcher;
  private queued?: Changes;
  /** Settles when no build is running or waiting. */
  idle: Promise<void> = Promise.resolve();

  constructor(private readonly options: WorkspaceOptions) {
    super();
    this.project = loadProject(options, (diagnostic) => this.found.project.push(diagnostic));
  }

  get diagnostics(): Diagnostic[] {
    const { project, build, runtime } = this.found;
    const ofSites = [...this.sites.values()].flatMap((site) => site.diagnostics);
    const ofBackend = (this.backend ?? this.inBrowser)?.diagnostics ?? [];
    return prepare(this.project, [...project, ...ofBackend, ...ofSites, ...build, ...runtime.values()]);
  }

  /** For what only shows while the page or the backend runs. It stands until the page next loads anew. */
  readonly report = (diagnostic: Diagnostic): void => {
    const { runtime } = this.found;
    if (runtime.has(keyOf(diagnostic)) || runtime.size >= MAX_RUNTIME_FINDINGS) return;
    runtime.set(keyOf(diagnostic), diagnostic);
    this.emit("diagnostics");
  };

  /** Builds the site when it is first asked for. */
  async site(name: SiteName): Promise<LiveSite> {
    if (!this.sites.has(name)) {
      const site = new LiveSite(
        { mode: name, mocked: name === "test" || !this.options.backend },
        this.styles,
      );
      this.sites.set(name, site);
      this.update({ project: false, backend: false, scripts: false });
    }
    await this.idle;
    return this.sites.get(name)!;
  }

  async watch(unwatched: string[] = []): Promise<void> {
    const { paths, mocks, record, keep } = this.options;
    const written = [record, keep].filter((file) => file !== undefined);
    const options = { paths, extra: mocks, unwatched: [...unwatched, ...written] };
    this.watcher = new Watcher(this.project, options, (changes) => this.update(changes));
    await this.watcher.start();
  }

  /** One build runs at a time, and edits made meanwhile are taken together in the next. */
  private update(changes: Changes): void {
    const isWaiting = this.queued !== undefined;
    this.queued = merge(changes, this.queued);
    if (isWaiting) return;
    this.idle = this.idle.then(async () => {
      const due = this.found.build.length ? EVERYTHING : this.queued!;
      this.queued = undefined;
      this.found.build = [];
      try {
        await withProgress("Building", this.build(due), (status) => this.emit("status", status));
      } catch (error) {
        // Once a site has been served, the server stays up whatever an edit does.
        if ([...this.sites.values()].every((site) => !site.index)) throw error;
        this.found.build.push(explainFailure(error));
      }
      this.emit("diagnostics");
      this.emit("built");
    });
  }

  private addonFolders(): string {
    return this.project.addons.map(({ directory }) => directory).join();
  }

  private reloadProject(): void {
    this.found.project = [];
    this.project = loadProject(this.options, (diagnostic) => this.found.project.push(diagnostic));
    this.watcher?.follow(this.project);
  }

  private async build(changes: Changes): Promise<void> {
    const foldersBefore = this.addonFolders();
    if (changes.project) this.reloadProject();
    const isBackendDue = changes.backend || this.addonFolders() !== foldersBefore;
    if (isBackendDue) {
      this.backendRevision = String(Date.now());
      this.inBrowser = undefined;
    }
    const revisions = (): string => [...this.sites.values()].map((site) => site.index?.revision).join();
    const before = revisions();
    const builds = [...this.sites].map(([name, site]) =>
      this.buildSite(name, site, changes.scripts || changes.project),
    );
    await Promise.all([...builds, this.sites.has("dev") && this.updateBackend(isBackendDue)]);
    if (revisions() !== before && before) this.found.runtime.clear();
  }

  private async updateBackend(isEdited: boolean): Promise<void> {
    if (this.backend) return isEdited ? this.backend.reload(this.project) : undefined;
    this.backend = await startBackend(this.project, { ...this.options, report: this.report });
  }

  private async buildSite(name: SiteName, site: LiveSite, scriptsChanged: boolean): Promise<void> {
    const { project, backendRevision } = this;
    if (name === "dev")
      return site.build({ project, backendRevision, scriptsChanged, plugins: [{ module: "hot.ts" }] });
    const { plugin, data } = (this.inBrowser ??= await browserBackend(project, this.options.mocks, "tests"));
    return site.build({ project, data, scriptsChanged, plugins: [{ module: "test_harness.ts" }, plugin] });
  }

  async close(): Promise<void> {
    await this.watcher?.close();
    // The backend goes first, since a build may be waiting for a mock that is stuck.
    await this.backend?.close();
    await this.idle.catch(() => {});
    await Promise.all([
      this.backend?.close(),
      this.styles.close(),
      ...[...this.sites.values()].map((site) => site.close()),
    ]);
  }
}
