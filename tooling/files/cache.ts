import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { inPackage, version } from "../paths";

/** Raise this when what is cached changes shape; other versions' folders are never read. */
const CACHE_FORMAT = 2;

export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, 16);
}

let root: string | undefined;

function chooseRoot(): string {
  const userCache =
    process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), ".cache");
  const folder = path.resolve(
    process.env.TYTO_CACHE || path.join(userCache, "tyto"),
    `${version}-${CACHE_FORMAT}`,
  );
  try {
    mkdirSync(folder, { recursive: true });
    return folder;
  } catch {
    return path.join(os.tmpdir(), `tyto-${process.pid}`);
  }
}

export const inCache = (...parts: string[]): string => path.join((root ??= chooseRoot()), ...parts);

function readIfThere(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
}

/** Another process never sees half of the file. */
function writeWhole(file: string, text: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, text);
  renameSync(`${file}.${process.pid}`, file);
}

/** The path of a file holding `text`. It is named by its content, so it is never stale. */
export function generatedFile(text: string, extension = ".mjs"): string {
  const file = inCache("generated", digest(text) + extension);
  if (readIfThere(file) !== text) writeWhole(file, text);
  return file;
}

/** Values that the package's build has worked out, which an empty cache starts from. */
export const SHIPPED_VALUES = inPackage("dist", "values");

export function storeCached(key: string, value: unknown, folder = inCache("values")): void {
  const text = JSON.stringify(value);
  writeWhole(path.join(folder, key), `${digest(text)}\n${text}`);
}

/** Undefined when the entry is absent or damaged. */
export function readCached(key: string, folder = inCache("values")): unknown {
  const [checksum, text = ""] = readIfThere(path.join(folder, key))?.split("\n") ?? [];
  return checksum === digest(text) ? JSON.parse(text) : undefined;
}
