import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { inPackage, version } from "../../paths";
import { causeOfFailure, writeWhole } from "./write";

/** Raise this when what is cached changes shape; other versions' folders are never read. */
const CACHE_FORMAT = 3;

const DIGEST_LENGTH = 16;

export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, DIGEST_LENGTH);
}

function cacheRoot(): string {
  const userCache =
    process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), ".cache");
  return path.resolve(process.env.TYTO_CACHE || path.join(userCache, "tyto"), `${version}-${CACHE_FORMAT}`);
}

export const inCache = (...parts: string[]): string => path.join(cacheRoot(), ...parts);

let hasWarned = false;

/** The cache only saves time, so a failure to change it is told once and stops nothing. */
function changeCache(change: () => void): boolean {
  try {
    change();
    return true;
  } catch (error) {
    if (!hasWarned) {
      console.warn(
        `The cache in ${cacheRoot()} cannot be written: ${causeOfFailure(error)}. ` +
          "Tyto runs without it, and starts more slowly. TYTO_CACHE names another folder.",
      );
    }
    hasWarned = true;
    return false;
  }
}

/** Whether the file is now there. */
export function writeToCache(file: string, content: Uint8Array): boolean {
  return changeCache(() => writeWhole(file, content, { isDurable: false }));
}

/** Whether the folder is now gone. */
export function removeFromCache(folder: string): boolean {
  return changeCache(() => rmSync(folder, { recursive: true, force: true }));
}

function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** Values that the package's build has worked out, which an empty cache starts from. */
export const SHIPPED_VALUES = inPackage("dist", "values");

/** An entry is a checksum, then `value` as a line of JSON, then `bytes` as they are. */
export function storeCached(
  key: string,
  value: unknown,
  bytes: Uint8Array,
  folder = inCache("values"),
): void {
  const body = Buffer.concat([Buffer.from(`${JSON.stringify(value)}\n`), bytes]);
  const entry = Buffer.concat([Buffer.from(digest(body)), body]);
  writeToCache(path.join(folder, key), entry);
}

/** Undefined when the entry is absent or damaged. */
export function readCached(
  key: string,
  folder = inCache("values"),
): [value: unknown, bytes: Buffer] | undefined {
  const entry = readIfThere(path.join(folder, key));
  const body = entry?.subarray(DIGEST_LENGTH);
  if (!body || entry!.toString("latin1", 0, DIGEST_LENGTH) !== digest(body)) return undefined;
  const end = body.indexOf("\n");
  return [JSON.parse(body.toString("utf8", 0, end)), body.subarray(end + 1)];
}
