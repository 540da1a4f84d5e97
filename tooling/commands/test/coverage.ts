import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { eachMapping } from "@jridgewell/trace-mapping";
import { full as walk } from "acorn-walk";
import type { Coverage } from "playwright-core";
import { isTestFile, type AddonFile } from "../../base/project/locate";
import { isGiven } from "../../base/project/origin";
import { COVERAGE_FOLDER } from "../../paths";
import type { LiveSite } from "../../pipeline/live_site";
import { sourceMapOf, sourceName } from "../../stages/bundler/stack";
import { displayPath } from "../../base/output/format";
import { analyseScript, positionOf } from "../../stages/scripts/analyse";

type Script = Awaited<ReturnType<Coverage["stopJSCoverage"]>>[number];

/** How often the first code of each line of a script ran. V8 nests its ranges, and the innermost counts. */
function countsByLine({ source = "", functions }: Script): number[] {
  const counts = new Uint32Array(source.length + 1);
  const ranges = functions.flatMap((fn) => fn.ranges);
  ranges.sort((a, b) => a.startOffset - b.startOffset || b.endOffset - a.endOffset);
  for (const { startOffset, endOffset, count } of ranges) counts.fill(count, startOffset, endOffset);
  let offset = 0;
  return source.split("\n").map((line) => {
    const count = counts[offset + Math.max(0, line.search(/\S/))];
    offset += line.length + 1;
    return count;
  });
}

/** Counts by `file:line` of the sources. */
function mapToSources(site: LiveSite, scripts: Script[], files: Set<string>): Map<string, number> {
  const hits = new Map<string, number>();
  const add = (key: string, count: number): unknown => hits.set(key, Math.max(count, hits.get(key) ?? 0));
  for (const script of scripts) {
    const plainName = decodeURI(script.url.slice(1));
    const map = sourceMapOf(site.files, script.url);
    if (files.has(plainName)) countsByLine(script).forEach((count, i) => add(`${plainName}:${i + 1}`, count));
    if (!map?.sources.some((source) => files.has(sourceName(source ?? "")))) continue;
    const counts = countsByLine(script);
    eachMapping(map, ({ source, originalLine, generatedLine }) => {
      if (source) add(`${sourceName(source)}:${originalLine}`, counts[generatedLine - 1]);
    });
  }
  return hits;
}

function statementLines(source: AddonFile): number[] {
  const { tree } = analyseScript(source);
  const lines = new Set<number>();
  if (!tree) return [];
  walk(tree, (node) => {
    if (/(?<!Block|Empty)Statement$|^VariableDeclaration$/.test(node.type)) lines.add(positionOf(node).line);
  });
  return [...lines].sort((a, b) => a - b);
}

/** Writes line coverage of the given addons' own scripts as lcov, and prints a summary. */
export function reportCoverage(site: LiveSite, scripts: Script[]): void {
  const { project, modules } = site.plan;
  const sources = modules.scripts.filter(
    ({ addon, file }) => isGiven(addon) && !isTestFile(file) && !file.includes("/static/lib/"),
  );
  const hits = mapToSources(site, scripts, new Set(sources.map(({ file }) => file)));
  const records = sources.map((source) => {
    const lines = statementLines(source).map((line) => [line, hits.get(`${source.file}:${line}`) ?? 0]);
    return {
      name: displayPath(project, source.file),
      lines,
      covered: lines.filter(([, count]) => count).length,
    };
  });
  const lcov = records.map(({ name, lines, covered }) =>
    [
      `SF:${name}`,
      ...lines.map((line) => `DA:${line.join()}`),
      `LF:${lines.length}`,
      `LH:${covered}`,
      "end_of_record\n",
    ].join("\n"),
  );
  const file = path.join(COVERAGE_FOLDER, "lcov.info");
  mkdirSync(COVERAGE_FOLDER, { recursive: true });
  writeFileSync(file, lcov.join(""));
  const row = (name: string, covered: number, total: number): void => {
    const percentage = `${total ? Math.floor((100 * covered) / total) : 100}%`;
    const fraction = `${covered}/${total}`;
    console.log(`${percentage.padStart(5)} ${fraction.padStart(9)}  ${name}`);
  };
  console.log("\nLines covered:");
  for (const { name, lines, covered } of records) row(name, covered, lines.length);
  const sum = (counts: number[]): number => counts.reduce((a, b) => a + b, 0);
  row(
    `in all; details in ${file}\n`,
    sum(records.map(({ covered }) => covered)),
    sum(records.map(({ lines }) => lines.length)),
  );
}
