import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { isDict } from "../../../formats/python";
import type { Files } from "../../stages/bundler/resources";
import { UsageError } from "../../base/usage_error";
import { digest } from "../../base/files/cache";
import { isFile, isFolder } from "../../base/files/sources";
import { causeOfFailure, PARTIAL_FILE, writeWhole } from "../../base/files/write";
import { isInside } from "../../paths";

/**
 * Lists what builds wrote, so that the next replaces or removes those files and no others. `files` has the
 * digest of each. While a build writes, `unfinished` has every digest that each file may have by now.
 */
const RECORD = ".tyto-build.json";
const RECORD_FORMAT = 1;

/** By a file's name, the digests at which it is Tyto's. */
type Owned = Map<string, unknown[]>;

function addDigests(owned: Owned, digests: Iterable<[string, unknown]>): Owned {
  for (const [name, more] of digests) owned.set(name, [...new Set([owned.get(name) ?? [], more].flat())]);
  return owned;
}

function writtenEarlier(folder: string): Owned {
  try {
    const record: unknown = JSON.parse(readFileSync(path.join(folder, RECORD), "utf8"));
    if (!isDict(record) || record.format !== RECORD_FORMAT) return new Map();
    return addDigests(new Map(), [record.files, record.unfinished].filter(isDict).flatMap(Object.entries));
  } catch {
    return new Map();
  }
}

export function refuseIfFile(out: string): void {
  if (existsSync(out) && !isFolder(out)) throw new UsageError(`${out} is a file.`, "--out takes a folder.");
}

function digestAt(folder: string, name: string): string | undefined {
  const file = path.join(folder, name);
  return isInside(folder, file) && isFile(file) ? digest(readFileSync(file)) : undefined;
}

/** What a killed build left half written, beside files that it meant to write. */
function removePartials(folder: string, names: string[]): void {
  const files = new Set(names.map((name) => path.join(folder, name)));
  for (const directory of new Set([...files].map((file) => path.dirname(file)))) {
    const found = isFolder(directory) && isInside(folder, directory) ? readdirSync(directory) : [];
    for (const file of found.map((name) => path.join(directory, name))) {
      if (PARTIAL_FILE.test(file) && files.has(file.replace(PARTIAL_FILE, ""))) rmSync(file);
    }
  }
}

export function writeSite(out: string, files: Files): void {
  const folder = path.resolve(out);
  const written = new Map([...files].map(([name, content]) => [name, digest(content)]));
  const owned = addDigests(writtenEarlier(folder), written);
  const isOwned = (name: string): boolean => owned.get(name)?.includes(digestAt(folder, name)) ?? false;
  const foreign = [...files.keys()].find((name) => isFile(path.join(folder, name)) && !isOwned(name));
  if (foreign) {
    throw new UsageError(
      `${path.join(out, foreign)} is in the way: Tyto did not write it as it is.`,
      "Move it, or choose another --out. Nothing was written.",
    );
  }
  const writeRecord = (record: object): void =>
    writeWhole(path.join(folder, RECORD), JSON.stringify({ format: RECORD_FORMAT, ...record }, null, 2));
  // Pages go last, so that the old site works until all that the new one needs is there.
  const isPage = (name: string): number => Number(name.endsWith(".html"));
  try {
    removePartials(folder, [RECORD, ...owned.keys()]);
    writeRecord({ files: {}, unfinished: Object.fromEntries(owned) });
    for (const [name, content] of [...files].sort(([a], [b]) => isPage(a) - isPage(b)))
      writeWhole(path.join(folder, name), content, { isDurable: false });
    for (const name of owned.keys()) if (!files.has(name) && isOwned(name)) rmSync(path.join(folder, name));
    writeRecord({ files: Object.fromEntries(written) });
  } catch (error) {
    throw new UsageError(
      `The site cannot be written to ${out}: ${causeOfFailure(error)}.`,
      "Mend that, and build again. No file was left half written.",
    );
  }
}
