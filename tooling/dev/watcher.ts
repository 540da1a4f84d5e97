import path from "node:path";
import { watch } from "chokidar";
import type { Project } from "../addons/addon";
import { MANIFEST } from "../addons/find";
import { fileAt } from "../addons/locate";
import { isInside } from "../paths";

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

const IGNORED = /^(\.|node_modules$|__pycache__$|test-results$|coverage$)|(~|\.sw.|\.tmp|\.pyc|\.log)$/;

function changesFor(project: Project, event: string, file: string): Changes {
  const name = fileAt(project, file)?.file;
  const isAsset = name !== undefined && /^[^/]+\/(static|tests)\//.test(name);
  const isManifest = path.basename(file) === MANIFEST;
  const isNew = event !== "change";
  return {
    project: isNew || isManifest,
    backend: !isAsset && (!name || /\.(py|xml|csv|po|m?js|ts|jsonl?)$/.test(name)),
    scripts: isManifest || /\.(m?js|ts|json)$/.test(file),
  };
}

export interface Watcher {
  /** Also watches the folders that this project has and the last did not. */
  follow(project: Project): void;
  close(): Promise<void>;
}

export async function watchProject(
  first: Project,
  extra: string[],
  unwatched: string[],
  onChange: (changes: Changes) => void,
): Promise<Watcher> {
  let project = first;
  const foldersOf = (): string[] =>
    project.addons.filter(({ origin }) => origin !== "builtin").map(({ directory }) => directory);
  const roots = new Set([...foldersOf(), ...extra.map((file) => path.resolve(file))]);
  const watcher = watch([...roots], {
    ignoreInitial: true,
    // Without this, chokidar drops a second write that comes within 50 ms of the first.
    awaitWriteFinish: { stabilityThreshold: SETTLE_MS, pollInterval: SETTLE_MS / 2 },
    ignored: (file) =>
      !roots.has(file) &&
      (IGNORED.test(path.basename(file)) || unwatched.some((other) => isInside(path.resolve(other), file))),
  });
  let pending: Changes | undefined;
  let timer: NodeJS.Timeout | undefined;
  watcher.on("error", (error) => console.error(`Edits may go unnoticed: ${(error as Error).message}`));
  watcher.on("all", (event, file) => {
    if (event.endsWith("Dir")) return;
    pending = merge(changesFor(project, event, file), pending);
    clearTimeout(timer);
    timer = setTimeout(() => {
      onChange(pending!);
      pending = undefined;
    }, SETTLE_MS / 2);
  });
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  return {
    follow(next) {
      project = next;
      for (const folder of foldersOf().filter((other) => !roots.has(other))) {
        roots.add(folder);
        watcher.add(folder);
      }
    },
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
