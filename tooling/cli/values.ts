import { existsSync, statSync } from "node:fs";
import { InvalidArgumentError } from "commander";

export const wholeNumber =
  (max: number) =>
  (text: string): number => {
    if (!/^\d+$/.test(text) || Number(text) > max)
      throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
    return Number(text);
  };

export function shard(text: string): [index: number, count: number] {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count)
    throw new InvalidArgumentError("Give I/N, such as 2/4, with I from 1 to N.");
  return [index, count];
}

export function httpUrl(text: string): string {
  if (!/^https?:\/\//.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError("Give a URL such as http://127.0.0.1:8069.");
  return text;
}

/** For a flag that may be given several times. */
export function existingPaths(text: string, earlier: string[] = []): string[] {
  // Odoo's own flag takes a list with commas.
  const paths = existsSync(text) ? [text] : text.split(",");
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw new InvalidArgumentError(`There is nothing at ${missing}.`);
  return [...earlier, ...paths];
}

export function existingFolders(text: string, earlier: string[] = []): string[] {
  const paths = existingPaths(text, earlier);
  const file = paths.find((path) => !statSync(path).isDirectory());
  if (file !== undefined) throw new InvalidArgumentError(`${file} is not a folder.`);
  return paths;
}
