import { existsSync, readdirSync, readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import path from "node:path";
import { decodeText, MAX_FILE_BYTES } from "../../../base/files/read_text";
import { inDependency, inPackage, isInside } from "../../../paths";
import { ABSENT, FOLDER, PLACES, type Files } from "../../../python/outside";

export interface AddonFolder {
  name: string;
  directory: string;
}

/**
 * Our own small packages that give way to the real ones. `odoo` is built on the others, so those always win. The real
 * `dateutil` needs `six` while `odoo` is imported, which is before the rest of `--python-path` is there.
 */
const REPLACEABLE = ["dateutil", "pytz", "markupsafe", "six.py"];

/** Secrets lie in such as `.env` and `.git`, and Python has no use for the other two. */
const HIDDEN = /^(\.|__pycache__$|node_modules$)/;

const CODING_COMMENT = /^((?:.*\n)?[ \t\f]*#.*?coding[:=][ \t]*)[-\w.]+/;

/** An addon's Python is read as all of its files are, in any usual encoding. */
function asUtf8Source(bytes: Buffer): Buffer {
  try {
    return Buffer.from(decodeText(bytes).replace(CODING_COMMENT, "$1utf-8"));
  } catch {
    // Python names the line.
    return bytes;
  }
}

/** What Python sees of the disk: some folders, each at a place of its own file system. */
export class Folders implements Files {
  /** The real paths, by their place. The longest place that a path starts with decides. */
  private readonly mounts = new Map<string, string>();
  /** Python opens it again for each module. */
  private standardLibrary?: string;

  constructor(
    pythonPath: string[],
    /** Tyto's own Python. */
    home = inPackage("python"),
  ) {
    this.mount(PLACES.standardLibrary, inDependency("pyodide", "python_stdlib.zip"));
    this.mount(PLACES.tyto, home);
    pythonPath.forEach((folder, index) => this.mount(`${PLACES.packages}/${index}`, folder));
    for (const name of REPLACEABLE) {
      const real = pythonPath.map((folder) => path.join(folder, name)).find(existsSync);
      if (real) this.mount(`${PLACES.tyto}/${name}`, real);
    }
  }

  setAddons(addons: AddonFolder[]): void {
    for (const name of this.mountsIn(PLACES.addons)) this.mounts.delete(`${PLACES.addons}/${name}`);
    for (const { name, directory } of addons) this.mount(`${PLACES.addons}/${name}`, directory);
  }

  /** The paths of all the files below a folder. */
  filesBelow(folder: string, depth = 0): string[] {
    return this.list(folder).flatMap((name) => {
      const place = `${folder}/${name}`;
      // A link may lead back up.
      return this.sizeOf(place) !== FOLDER ? [place] : depth < 20 ? this.filesBelow(place, depth + 1) : [];
    });
  }

  bytesOf(place: string): Buffer | undefined {
    const found = this.find(place);
    if (!found?.stats.isFile() || found.stats.size > MAX_FILE_BYTES) return undefined;
    try {
      const bytes = readFileSync(found.path);
      return place.startsWith(`${PLACES.addons}/`) && place.endsWith(".py") ? asUtf8Source(bytes) : bytes;
    } catch {
      return undefined;
    }
  }

  readonly sizeOf = (place: string): number => {
    const stats = this.find(place)?.stats;
    if (stats) return stats.isDirectory() ? FOLDER : stats.size;
    return ["/lib", PLACES.addons, PLACES.packages].includes(place) ? FOLDER : ABSENT;
  };

  readonly changedAt = (place: string): number => this.find(place)?.stats.mtimeMs ?? Date.now();

  readonly namesIn = (place: string): string => this.list(place).join("/");

  readonly read = (place: string): string | undefined => {
    const readAnew = (): string | undefined => this.bytesOf(place)?.toString("latin1");
    return place === PLACES.standardLibrary ? (this.standardLibrary ??= readAnew()) : readAnew();
  };

  private mount(place: string, given: string): void {
    try {
      this.mounts.set(place, realpathSync.native(given));
    } catch {
      // A folder that has gone is absent for Python too.
    }
  }

  private mountsIn(folder: string): string[] {
    const places = [...this.mounts.keys()].filter((place) => path.posix.dirname(place) === folder);
    return places.map((place) => path.posix.basename(place));
  }

  private list(place: string): string[] {
    const found = this.find(place);
    let names: string[] = [];
    try {
      if (found) names = readdirSync(found.path).filter((name) => this.find(`${place}/${name}`));
    } catch {
      // It is no folder, or may not be read.
    }
    return [...new Set([...this.mountsIn(place), ...names])].sort();
  }

  /** A file or a folder. A link counts only if it leads to what Python may read anyway. */
  private find(place: string): { path: string; stats: Stats } | undefined {
    const parts = String(place).split("/");
    if (parts.some((part) => HIDDEN.test(part) || part.includes("\\"))) return undefined;
    const length = parts.findLastIndex((_, last) => this.mounts.has(parts.slice(0, last + 1).join("/"))) + 1;
    const root = this.mounts.get(parts.slice(0, length).join("/"));
    if (!root) return undefined;
    try {
      const real = realpathSync.native(path.join(root, ...parts.slice(length)));
      const stats = statSync(real);
      return this.mayRead(real) && (stats.isFile() || stats.isDirectory())
        ? { path: real, stats }
        : undefined;
    } catch {
      return undefined;
    }
  }

  private mayRead(real: string): boolean {
    const isHidden = (root: string): boolean =>
      real
        .slice(root.length)
        .split(path.sep)
        .some((part) => HIDDEN.test(part));
    return [...this.mounts.values()].some((root) => isInside(root, real) && !isHidden(root));
  }
}
