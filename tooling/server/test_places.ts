import type { Location } from "../../formats/diagnostic";
import type { Project } from "../base/project/addon";
import { fileNamed, isTestFile } from "../base/project/locate";
import { isGiven } from "../base/project/origin";
import type { LiveSite } from "../pipeline/live_site";
import { sourceFrames } from "../stages/bundler/stack";
import { displayPath } from "../base/output/format";
import { textOf } from "../base/files/sources";

/** Where a test failed: the innermost place in a test file, else in the addons under test. */
export function locateFailure(site: LiveSite, ...stacks: string[]): Location | undefined {
  const own = stacks
    .flatMap((stack) => sourceFrames(site.files, stack))
    .filter(({ file }) => isGiven(fileNamed(site.plan.project, file)?.addon));
  return own.find(({ file }) => isTestFile(file)) ?? own[0];
}

/** Two lines: the file and line, and the code that stands there. */
export function describePlace(project: Project, { file, line }: Location): string[] {
  const source = fileNamed(project, file);
  if (!source) return [];
  const code = textOf(source).split("\n")[line - 1] ?? "";
  return [`at ${displayPath(project, file)}:${line}`, `   ${code.trim().slice(0, 160)}`];
}
