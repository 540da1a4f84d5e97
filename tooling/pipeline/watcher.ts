import { statSync } from "node:fs";
import path from "node:path";
import { watch, type FSWatcher } from "chokidar";
import type { Project } from "../base/project/addon";
import { isUsers } from "../base/project/origin";
import { addonsAt, MANIFEST } from "../stages/addons/find";
import { fileAt } from "../base/project/locate";
import { isLoadedByData } from "../stages/data/loaded_files";
import { COVERAGE_FOLDER, isInside, SCREENSHOT_FOLDER } from "../paths";

/** Which stages an edit calls for. Templates and styles are always looked at again, which costs little. */
export interface Changes {
  project: boolean;
  backend: boolean;
  scripts: boolean;
}

export const EVERYTHING: Changes = { project: true, backend: true, scripts: true };

export function merge(a: Changes, b: Changes = a): Changes {
  return {
    project: a.project || b.project,
    backend: a.backend || b.backend,
    scripts: a.scripts || b.scripts,
  };
}

/** Editors write a file in several steps; this is long enough for those and too short to notice. */
const SETTLE_MS = 20;

/** How often to look whether a watched folder is still the one that was there. */
const POLL_MS = 400;

/** These are ignored in the current folder only. A folder of such a name anywhere else is the user's. */
const OUTPUT_FOLDERS = [COVERAGE_FOLDER, SCREENSHOT_FOLDER];

const IGNORED = /^(\.|node_modules$|__pycache__$)|(~|\.sw.|\.tmp|\.pyc|\.log)$/;

/** Python, data, translations, mocks and recordings. */
const INSTALLED = /\.(py|xml|csv|po|m?js|ts|jsonl?)$/;

function changesFor(project: Project, event: string, file: string): Changes {
  const name = fileAt(project, file)?.file;
  const isAsset = name !== undefined && /^[^/]+\/(static\/|tests\/(?!.*\.py$))/.test(name);
  // A file outside every addon is watched only if it was given as a mock.
  const isInstalled = !name || (!isAsset && INSTALLED.test(name)) || isLoadedByData(project, name);
  const isManifest = path.basename(file) === MANIFEST;
  const isNew = event !== "change";
  return {
    project: isNew || isManifest,
    backend: isInstalled,
    scripts: isManifest || /\.(m?js|ts|json)$/.test(file),
  };
}

export interface WatchOptions {
  /** The command's PATH arguments, where addons may come and go. */
  paths: string[];
  /** Files and folders outside the addons. */
  extra: string[];
  unwatched: string[];
}

/** Changes when the folder is moved away, comes back or is replaced. */
function identityOf(folder: string): string {
  try {
    const stats = statSync(folder);
    return stats.isDirectory() ? String(stats.ino) : "file";
  } catch {
    return "absent";
  }
}

function addonNamesAt(given: string): string[] {
  try {
    return addonsAt(given).map(({ name }) => name);
  } catch {
    return [];
  }
}

/**
 * Tells what each edit calls for. The system's own watching follows a folder and not its name, so it goes deaf
 * when one is moved away or replaced. Watching then starts anew, and everything is read again.
 */
export class Watcher {
  /** Every folder that was ever watched, with its identity. One that has gone may come back. */
  private readonly roots = new Map<string, string>();
  private givenNames: string;
  private files!: FSWatcher;
  private pending?: Changes;
  private settling?: NodeJS.Timeout;
  private polling?: NodeJS.Timeout;
  /** Set when a watched folder was replaced, after which its edits would go unnoticed. */
  private isDeaf = false;
  private isClosed = false;

  constructor(
    private project: Project,
    private readonly options: WatchOptions,
    private readonly onChange: (changes: Changes) => void,
  ) {
    this.givenNames = this.readGivenNames();
    for (const root of this.wantedRoots()) this.roots.set(root, identityOf(root));
  }

  /** Settles once edits are being noticed. */
  async start(): Promise<void> {
    const files = watch([...this.roots.keys()], {
      ignoreInitial: true,
      // Without this, chokidar drops a second write that comes within 50 ms of the first.
      awaitWriteFinish: { stabilityThreshold: SETTLE_MS, pollInterval: SETTLE_MS / 2 },
      ignored: (file) => this.isIgnored(file),
    });
    this.files = files;
    const folders = new Set<string>();
    files.on("error", (error) => console.error(`Edits may go unnoticed: ${(error as Error).message}`));
    files.on("all", (event, file) => {
      if (event === "unlinkDir" && this.roots.has(file)) this.isDeaf = true;
      if (event === "addDir") folders.add(file);
      if (!event.endsWith("Dir")) this.notice(changesFor(this.project, event, file));
    });
    // Where a folder is replaced at once, chokidar finds the same names there, and tells nothing.
    files.on("raw", (event, name, details) => {
      const { watchedPath = "" } = details as { watchedPath?: string };
      if (event === "rename" && folders.has(path.resolve(watchedPath, name ?? ""))) this.isDeaf = true;
    });
    await new Promise<void>((resolve) => files.once("ready", resolve));
    for (const folder of Object.keys(files.getWatched())) folders.add(folder);
    this.pollLater();
  }

  /** Also watches the folders that this project has and the last did not. */
  follow(project: Project): void {
    this.project = project;
    for (const root of this.wantedRoots().filter((folder) => !this.roots.has(folder))) {
      this.roots.set(root, identityOf(root));
      this.files.add(root);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.settling);
    clearTimeout(this.polling);
    await this.files.close();
  }

  private wantedRoots(): string[] {
    const addons = this.project.addons.filter((addon) => isUsers(addon));
    return [
      ...addons.map(({ directory }) => directory),
      ...this.options.extra.map((file) => path.resolve(file)),
    ];
  }

  private readGivenNames(): string {
    const { paths } = this.options;
    return (paths.length ? paths : ["."]).flatMap(addonNamesAt).join();
  }

  private isIgnored(file: string): boolean {
    if (this.roots.has(file)) return false;
    const absolute = path.resolve(file);
    return (
      IGNORED.test(path.basename(file)) ||
      OUTPUT_FOLDERS.some((name) => path.resolve(name) === absolute) ||
      this.options.unwatched.some((other) => isInside(path.resolve(other), absolute))
    );
  }

  private notice(changes: Changes): void {
    this.pending = merge(changes, this.pending);
    clearTimeout(this.settling);
    this.settling = setTimeout(() => {
      const due = this.pending as Changes;
      this.pending = undefined;
      this.onChange(due);
    }, SETTLE_MS / 2);
  }

  private pollLater(): void {
    if (!this.isClosed) this.polling = setTimeout(() => void this.poll(), POLL_MS);
  }

  private async poll(): Promise<void> {
    const givenNames = this.readGivenNames();
    const moved = [...this.roots].filter(([root, identity]) => identityOf(root) !== identity);
    if (!moved.length && !this.isDeaf && givenNames === this.givenNames) return this.pollLater();
    this.isDeaf = false;
    this.givenNames = givenNames;
    for (const [root] of moved) this.roots.set(root, identityOf(root));
    await this.files.close();
    if (this.isClosed) return;
    await this.start();
    this.notice(EVERYTHING);
  }
}
