import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Files } from "../bundler/resources";
import { UsageError } from "../cli/usage_error";
import { digest } from "../files/cache";
import { isFile, isFolder } from "../files/sources";
import { isInside } from "../paths";

/** Lists what the last build wrote, so that the next replaces or removes those files and no others. */
const RECORD = ".tyto-build.json";
const RECORD_FORMAT = 1;

function writtenEarlier(folder: string): Map<string, unknown> {
  try {
    const { format, files } = JSON.parse(readFileSync(path.join(folder, RECORD), "utf8")) as {
      format: unknown;
      files: object;
    };
    return new Map(format === RECORD_FORMAT ? Object.entries(files) : []);
  } catch {
    return new Map();
  }
}

export function refuseIfFile(out: string): void {
  if (existsSync(out) && !isFolder(out)) throw new UsageError(`${out} is a file.`, "--out takes a folder.");
}

export function writeSite(out: string, files: Files): void {
  const folder = path.resolve(out);
  const earlier = writtenEarlier(folder);
  const written = new Map([...files].map(([name, content]) => [name, digest(content)]));
  const digestOf = (name: string): string | undefined => {
    const file = path.join(folder, name);
    return isInside(folder, file) && isFile(file) ? digest(readFileSync(file)) : undefined;
  };
  const foreign = [...files.keys()].find(
    (name) => ![undefined, earlier.get(name), written.get(name)].includes(digestOf(name)),
  );
  if (foreign) {
    throw new UsageError(
      `${path.join(out, foreign)} is in the way: Tyto did not write it as it is.`,
      "Move it, or choose another --out. Nothing was written.",
    );
  }
  for (const [name, content] of files) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  for (const [name, known] of earlier)
    if (!files.has(name) && digestOf(name) === known) rmSync(path.join(folder, name));
  writeFileSync(
    path.join(folder, RECORD),
    JSON.stringify({ format: RECORD_FORMAT, files: Object.fromEntries(written) }, null, 2),
  );
}
