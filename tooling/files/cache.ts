import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { inPackage, version } from "../paths";

/** Raise this when what is cached changes shape; other versions' folders are never read. */
const CACHE_FORMAT = 3;

const DIGEST_LENGTH = 16;

export function digest(...parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, DIGEST_LENGTH);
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

function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** Another process never sees half of the file. */
function writeWhole(file: string, text: string | Uint8Array): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, text);
  renameSync(`${file}.${process.pid}`, file);
}

/** The path of a file holding `text`. It is named by its content, so it is never stale. */
export function generatedFile(text: string, extension = ".mjs"): string {
  const file = inCache("generated", digest(text) + extension);
  if (readIfThere(file)?.toString() !== text) writeWhole(file, text);
  return file;
}

/** Values that the package's build has worked out, which an empty cache starts from. */
export const SHIPPED_VALUES = inPackage("dist", "values");

/** An entry is its checksum, a line of JSON, and bytes too many to be worth putting in that. */
export function storeCached(
  key: string,
  value: unknown,
  bytes: Uint8Array,
  folder = inCache("values"),
): void {
  const body = Buffer.concat([Buffer.from(`${JSON.stringify(value)}\n`), bytes]);
  writeWhole(path.join(folder, key), Buffer.concat([Buffer.from(digest(body)), body]));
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
