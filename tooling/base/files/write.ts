import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

const CAUSES: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file has reached the size that this system allows",
  EROFS: "the disk is read-only",
  EACCES: "there is no permission to write there",
  EPERM: "there is no permission to write there",
  EISDIR: "a folder is in its place",
  ENOTDIR: "a file is where a folder should be",
  EEXIST: "a file is where a folder should be",
};

/** Why a file could not be written, in words. */
export function causeOfFailure(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** What `writeWhole` writes first. A kill can leave one behind. */
export const PARTIAL_FILE = /\.\d+\.partial$/;

/**
 * Replaces a file, so that neither a kill nor another process ever finds half of it. `isDurable` also waits
 * for the disk, against a power cut.
 */
export function writeWhole(file: string, content: string | Uint8Array, { isDurable = true } = {}): void {
  const partial = `${file}.${process.pid}.partial`;
  mkdirSync(path.dirname(file), { recursive: true });
  try {
    writeFileSync(partial, content, { flush: isDurable });
    renameSync(partial, file);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw error;
  }
}
