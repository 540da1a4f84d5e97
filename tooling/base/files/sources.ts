import { statSync } from "node:fs";
import { perFile } from "./per_file";
import { readText } from "./read_text";
import { readXml } from "./read_xml";

/** A file's text, read again only when it has changed. One that cannot be read is reported, and is empty. */
export const textOf = perFile(({ path, file }, report) => readText(path, file, report) ?? "");

/** An XML file's root element. All readers get the same nodes, so copy one before changing it. */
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
