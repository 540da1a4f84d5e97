/**
 * Snapshots of Python's memory, each a gzip file that is named after all that went into it. The package brings both
 * kinds. Where Tyto's own Python differs from the package's, the first kind still saves most of the time.
 */
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { gunzip, gzipSync } from "node:zlib";
import { digest, inCache, removeFromCache, writeToCache } from "../../../base/files/cache";
import { inDependency, inPackage } from "../../../paths";
import { PLACES } from "../../../python/outside";
import type { Folders } from "./folders";

export const SHIPPED_SNAPSHOTS = inPackage("dist", "python");

/** Each is some megabytes, and each edit of Tyto's own Python makes another. */
const KEPT_OF_A_KIND = 12;

export interface SnapshotNames {
  /** With the standard modules imported. */
  standard: string;
  /** With `odoo` imported too. */
  whole: string;
}

export function snapshotNames(folders: Folders): SnapshotNames {
  const inRuntime = (name: string): Buffer => readFileSync(inPackage("tooling", "python", name));
  const standard = digest(
    readFileSync(inDependency("pyodide", "package.json")),
    ...["emscripten.ts", "runtime.ts", "start_up.ts"].map(inRuntime),
  );
  const sources = folders.filesBelow(PLACES.tyto).flatMap((file) => [file, folders.bytesOf(file) ?? ""]);
  return { standard: `standard.${standard}.gz`, whole: `whole.${digest(standard, ...sources)}.gz` };
}

/** Undefined when it is absent or damaged. */
export async function readSnapshot(name: string): Promise<{ packed: Buffer; memory: Buffer } | undefined> {
  for (const file of [path.join(SHIPPED_SNAPSHOTS, name), inCache("python", name)]) {
    try {
      const packed = readFileSync(file);
      // A gzip file ends with the size of its content. Unpacked in one piece, it needs no turn of the event loop.
      const chunkSize = Math.min(packed.readUInt32LE(packed.length - 4), 2 ** 28) + 1024;
      return { packed, memory: await promisify(gunzip)(packed, { chunkSize }) };
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

/** Gives it as gzip. */
export function storeSnapshot(name: string, memory: Uint8Array): Buffer {
  const packed = gzipSync(memory, { level: 1 });
  if (writeToCache(inCache("python", name), packed)) removeOldest(name.slice(0, name.indexOf(".")));
  return packed;
}

function removeOldest(kind: string): void {
  const madeAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const newestFirst = readdirSync(inCache("python"))
    .filter((other) => other.startsWith(kind))
    .map((other) => inCache("python", other))
    .sort((a, b) => madeAt(b) - madeAt(a));
  for (const file of newestFirst.slice(KEPT_OF_A_KIND)) removeFromCache(file);
}
