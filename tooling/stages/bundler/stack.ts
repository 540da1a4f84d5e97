import {
  GREATEST_LOWER_BOUND,
  LEAST_UPPER_BOUND,
  originalPositionFor,
  TraceMap,
} from "@jridgewell/trace-mapping";
import type { Location } from "../../../formats/diagnostic";
import type { Files } from "./resources";

const parsedMaps = new WeakMap<Buffer, TraceMap>();

export function sourceMapOf(files: Files, scriptUrl: string): TraceMap | undefined {
  const json = files.get(`${scriptUrl.split("/").pop()}.map`);
  if (!json || typeof json === "string") return undefined;
  if (!parsedMaps.has(json)) parsedMaps.set(json, new TraceMap(json.toString()));
  return parsedMaps.get(json);
}

export const sourceName = (source: string): string => source.replace(/^tyto:\/*/, "");

/** Where each frame of a browser's stack trace was written, innermost first. */
export function sourceFrames(files: Files, stack: string): Location[] {
  return [...stack.matchAll(/[\s(@](https?:\/\/\S+?|\/\S+?):(\d+):(\d+)\)?$/gm)].flatMap(
    ([, url, row, place]) => {
      const line = Number(row);
      const column = Number(place);
      // A plain script runs under its own name.
      if (url.startsWith("/")) return [{ file: decodeURI(url.slice(1)), line, column }];
      const map = sourceMapOf(files, url);
      const found = ([GREATEST_LOWER_BOUND, LEAST_UPPER_BOUND] as const)
        .map((bias) => map && originalPositionFor(map, { line, column: column - 1, bias }))
        .find((position) => position?.source);
      return found?.source
        ? [{ file: sourceName(found.source), line: found.line, column: found.column + 1 }]
        : [];
    },
  );
}
