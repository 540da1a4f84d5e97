import { statSync } from "node:fs";
import { perFile } from "./per_file";
import { readText } from "./read_text";
import { readXml } from "./read_xml";

export const textOf = perFile(({ path, file }, report) => readText(path, file, report) ?? "");

/** Shared between readers, so copy a node before changing it. */
export const xmlOf = perFile(
  ({ path, file }, report) => readXml(path, file, report)?.documentElement ?? undefined,
);

function statsOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? false;

export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;
