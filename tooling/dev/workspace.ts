import { EventEmitter } from "node:events";
import type { Diagnostic } from "../../formats/diagnostic";
import type { Project } from "../addons/addon";
import { loadProject, type ProjectOptions } from "../addons/project";
import type { BackendHost, HostOptions } from "../backend/host";
import { browserBackend, type BrowserBackend } from "../bundler/browser_backend";
import { LiveSite } from "../bundler/live_site";
import { withProgress } from "../cli/progress";
import { UsageError } from "../cli/usage_error";
import { diagnose } from "../diagnostics/diagnose";
import { keyOf, prepare } from "../diagnostics/frame";
import { StyleCompiler } from "../styles/compiler";
import { EVERYTHING, merge, watchProject, type Changes, type Watcher } from "./watcher";

export interface WorkspaceOptions extends ProjectOptions, Omit<HostOptions, "report"> {}

export type SiteName = "dev" | "test";

/** A page in a loop must not fill the memory with findings. */
const MAX_RUNTIME_FINDINGS = 500;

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
    const { mocks, record } = this.options;
    this.watcher = await watchProject(
      this.project,
      mocks,
      [...unwatched, ...(record ? [record] : [])],
      (changes) => this.update(changes),
    );
  }

  /** One build runs at a time, and edits made meanwhile are taken together in the next. */
  private update(changes: Changes): void {
    const isWaiting = this.queued !== undefined;
    this.queued = merge(changes, this.queued);
    if (isWaiting) return;
    this.idle = this.idle.then(async () => {
      const due = this.found.build.length ? EVERYTHING : this.queued!;
      [this.queued, this.found.build] = [undefined, []];
      try {
        await withProgress("Building", this.build(due), (status) => this.emit("status", status));
      } catch (error) {
        // Once a site has been served, the server stays up whatever an edit does.
        if ([...this.sites.values()].every((site) => !site.index)) throw error;
        const cause = error instanceof UsageError ? error.message : ((error as Error).stack ?? String(error));
        this.found.build.push(diagnose("bundler_failed", undefined, cause));
      }
      this.emit("diagnostics");
      this.emit("built");
    });
  }

  private async build(changes: Changes): Promise<void> {
    if (changes.project) {
      this.found.project = [];
      this.project = loadProject(this.options, (diagnostic) => this.found.project.push(diagnostic));
      this.watcher?.follow(this.project);
    }
    if (changes.backend) [this.backendRevision, this.inBrowser] = [String(Date.now()), undefined];
    const revisions = (): string => [...this.sites.values()].map((site) => site.index?.revision).join();
    const before = revisions();
    const builds = [...this.sites].map(([name, site]) =>
      this.buildSite(name, site, changes.scripts || changes.project),
    );
    await Promise.all([...builds, this.sites.has("dev") && this.updateBackend(changes.backend)]);
    if (revisions() !== before && before) this.found.runtime.clear();
  }

  private async updateBackend(isEdited: boolean): Promise<void> {
    if (this.backend) return isEdited ? this.backend.reload(this.project) : undefined;
    const { startBackend } = await import("../backend");
    this.backend = await startBackend(this.project, { ...this.options, report: this.report });
  }

  private async buildSite(name: SiteName, site: LiveSite, scriptsChanged: boolean): Promise<void> {
    const { project, backendRevision } = this;
    if (name === "dev")
      return site.build({ project, backendRevision, scriptsChanged, plugins: [{ module: "hot.ts" }] });
    const { plugin, data } = (this.inBrowser ??= await browserBackend(project, this.options.mocks));
    return site.build({ project, data, scriptsChanged, plugins: [{ module: "test_harness.ts" }, plugin] });
  }

  async close(): Promise<void> {
    await this.watcher?.close();
    await this.idle.catch(() => {});
    await Promise.all([
      this.backend?.close(),
      this.styles.close(),
      ...[...this.sites.values()].map((site) => site.close()),
    ]);
  }
}
