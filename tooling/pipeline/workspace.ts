import { EventEmitter } from "node:events";
import type { Diagnostic } from "../../formats/diagnostic";
import type { Project } from "../base/project/addon";
import type { ProjectOptions } from "../stages/addons/project";
import type { BackendHost, HostOptions } from "../stages/backend/host";
import { mockFiles } from "../stages/backend/mock_files";
import { startBackend } from "../stages/backend/start";
import type { PagePlugin } from "../stages/bundler/entry";
import { LiveSite, type SiteName } from "./live_site";
import { withProgress } from "../base/output/progress";
import { UsageError } from "../base/usage_error";
import { diagnose } from "../base/diagnostics/diagnose";
import { keyOf } from "../base/output/frame";
import { Pipeline } from "./pipeline";
import { EVERYTHING, merge, Watcher, type Changes } from "./watcher";

export interface WorkspaceOptions extends ProjectOptions, Omit<HostOptions, "report"> {}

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
  readonly pipeline: Pipeline;
  readonly sites = new Map<SiteName, LiveSite>();
  /** The real Odoo of `--backend`. */
  private proxy?: BackendHost;
  /** Why the last build threw, if it did. */
  private buildFailure?: Diagnostic;
  private readonly foundAtRunTime = new Map<string, Diagnostic>();
  private backendRevision = String(Date.now());
  private watcher?: Watcher;
  private queued?: Changes;
  /** Settles when no build is running or waiting. */
  idle: Promise<void> = Promise.resolve();

  constructor(private readonly options: WorkspaceOptions) {
    super();
    const { backend, ...forMock } = options;
    this.pipeline = new Pipeline({
      ...forMock,
      // Beside a real Odoo the mock serves only the tests, and these two flags are not meant for it.
      ...(backend && { record: undefined, keep: undefined }),
      report: (diagnostic) => {
        if (this.backend === this.pipeline.backend) this.report(diagnostic);
      },
    });
  }

  get project(): Project {
    return this.pipeline.project;
  }

  /** What answers the client's calls. The tests' page answers its own, so with only that site there is none. */
  get backend(): BackendHost | undefined {
    if (!this.sites.has("dev")) return undefined;
    return this.options.backend ? this.proxy : this.pipeline.backend;
  }

  get diagnostics(): Diagnostic[] {
    return this.pipeline.findings([
      ...[...this.sites.values()].flatMap((site) => site.diagnostics),
      ...(this.buildFailure ? [this.buildFailure] : []),
      ...this.foundAtRunTime.values(),
    ]);
  }

  /** For what only shows while the page or the backend runs. It stands until the page next loads anew. */
  readonly report = (diagnostic: Diagnostic): void => {
    const found = this.foundAtRunTime;
    if (found.has(keyOf(diagnostic)) || found.size >= MAX_RUNTIME_FINDINGS) return;
    found.set(keyOf(diagnostic), diagnostic);
    this.emit("diagnostics");
  };

  /** Builds the site when it is first asked for. */
  async site(name: SiteName): Promise<LiveSite> {
    if (!this.sites.has(name)) {
      const mocked = name === "test" || !this.options.backend;
      this.sites.set(name, new LiveSite(this.pipeline, { mode: name, mocked }));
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
      const due = this.buildFailure ? EVERYTHING : this.queued!;
      this.queued = undefined;
      this.buildFailure = undefined;
      try {
        await withProgress("Building", this.build(due), (status) => this.emit("status", status));
      } catch (error) {
        // Once a site has been served, the server stays up whatever an edit does.
        if ([...this.sites.values()].every((site) => !site.index)) throw error;
        this.buildFailure = explainFailure(error);
      }
      this.emit("diagnostics");
      this.emit("built");
    });
  }

  private addonFolders(): string {
    return this.project.addons.map(({ directory }) => directory).join();
  }

  private async build(changes: Changes): Promise<void> {
    const foldersBefore = this.addonFolders();
    if (changes.project) {
      this.pipeline.readAddons();
      this.watcher?.follow(this.project);
    }
    const isBackendDue = changes.backend || this.addonFolders() !== foldersBefore;
    if (isBackendDue) {
      this.backendRevision = String(Date.now());
      this.pipeline.forgetInstall();
    }
    const revisions = (): string => [...this.sites.values()].map((site) => site.index?.revision).join();
    const before = revisions();
    const scriptsChanged = changes.scripts || changes.project;
    const needsMock = this.sites.has("test") || (this.sites.has("dev") && !this.options.backend);
    await Promise.all([
      this.updateProxy(isBackendDue),
      needsMock && this.pipeline.install(),
      this.buildClient(scriptsChanged),
      this.buildTests(scriptsChanged),
    ]);
    // A new revision makes every page load again, and so find again whatever is still wrong.
    if (revisions() !== before && before) this.foundAtRunTime.clear();
  }

  private async updateProxy(isEdited: boolean): Promise<void> {
    if (!this.options.backend) return;
    if (!this.proxy) this.proxy = await startBackend(this.project, { ...this.options, report: this.report });
    else if (isEdited) await this.proxy.reload(this.project);
  }

  private async buildClient(scriptsChanged: boolean): Promise<void> {
    const { backendRevision } = this;
    await this.sites.get("dev")?.build({ backendRevision, scriptsChanged, plugins: [{ module: "hot.ts" }] });
  }

  /**
   * The scripts compile with every mock while the install runs. If that finds a mock that fails or loops, they are
   * compiled again without it, so that it neither hangs the page nor is reported a second time from there.
   */
  private async buildTests(scriptsChanged: boolean): Promise<void> {
    const site = this.sites.get("test");
    if (!site) return;
    const pluginsWith = (mocks: string[]): PagePlugin[] => [
      { module: "test_harness.ts" },
      { module: "backend.ts", inputs: mocks },
    ];
    const allMocks = mockFiles(this.project, this.options.mocks);
    await site.build({ scriptsChanged, plugins: pluginsWith(allMocks) });
    const { mocks } = await this.pipeline.install();
    if (mocks.length < allMocks.length) await site.build({ scriptsChanged, plugins: pluginsWith(mocks) });
  }

  async close(): Promise<void> {
    await this.watcher?.close();
    // The backend goes first, since a build may be waiting for a mock that is stuck.
    await this.pipeline.backend?.close();
    await this.idle.catch(() => {});
    await Promise.all([
      this.proxy?.close(),
      this.pipeline.close(),
      ...[...this.sites.values()].map((site) => site.close()),
    ]);
  }
}
