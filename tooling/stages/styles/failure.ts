import type { Exception } from "sass";
import type { Diagnostic } from "../../../formats/diagnostic";
import { nearest } from "../../../formats/nearest";
import type { Project } from "../../base/project/addon";
import { needsAbsentAddon } from "../../base/project/locate";
import { hasTytoClient } from "../../base/project/origin";
import type { FileAsset } from "../assets/asset";
import { asGap, diagnose, softened } from "../../base/diagnostics/diagnose";
import { textOf } from "../../base/files/sources";
import { inDependency } from "../../paths";
import { fileOf, urlOf } from "./importer";

const BOOTSTRAP_VARIABLES = {
  file: "_variables.scss",
  path: inDependency("bootstrap", "scss", "_variables.scss"),
};

export interface StyleFailure {
  diagnostic: Diagnostic;
  /** The listed file to leave out. */
  culprit: FileAsset;
  /** The variable or mixin that nothing defines, if that is the cause. */
  unknownName?: string;
}

export function definitionsIn(text: string): string[] {
  return [...text.matchAll(/^(\$[\w-]+)\s*:|@(?:mixin|function)\s+([\w-]+)/gm)].map(
    (match) => match[1] ?? match[2],
  );
}

export const isSassException = (error: unknown): error is Exception =>
  error instanceof Error && "sassMessage" in error;

export function explainFailure(project: Project, error: Exception, files: FileAsset[]): StyleFailure {
  const { span, sassMessage, sassStack } = error;
  const inSpan = fileOf(span.url);
  // An error inside Bootstrap or the client's sheets comes from a value that some addon gave them.
  const own = files.filter(({ addon }) => !hasTytoClient(addon));
  const isOnStack = ({ file }: FileAsset): boolean => file === inSpan || sassStack.includes(urlOf(file));
  const earlier = files
    .slice(0, Math.max(0, files.findIndex(isOnStack)))
    .filter((file) => own.includes(file));
  // Blame the addon's file on the stack, else its last one before the failure, else its last one of all.
  const culprit =
    own.find(isOnStack) ?? earlier.at(-1) ?? own.at(-1) ?? files.find(isOnStack) ?? files[files.length - 1];
  const [, line = 1, column = 1] = / (\d+):(\d+)/.exec(sassStack.split(urlOf(culprit.file))[1] ?? "") ?? [];
  const location = inSpan?.startsWith(`${culprit.addon.name}/`)
    ? { file: inSpan, line: span.start.line + 1, column: span.start.column + 1 }
    : { file: culprit.file, line: Number(line), column: Number(column) };
  if (!/^Undefined (variable|mixin)/.test(sassMessage)) {
    return { culprit, diagnostic: diagnose("style_error", location, sassMessage.split("\n")[0]) };
  }
  const unknownName = /^(?:@include\s+)?(\$?[\w-]+)/.exec(span.text)?.[1] ?? span.text;
  const known = [...files, BOOTSTRAP_VARIABLES].flatMap((source) => definitionsIn(textOf(source)));
  const isOdoos = /^\$?o-/.test(unknownName);
  const suggestion = nearest(unknownName, known, isOdoos ? 1 : undefined);
  const finding = diagnose("style_unknown_name", location, unknownName, suggestion);
  const diagnostic =
    isOdoos && !suggestion ? asGap(finding) : softened(finding, needsAbsentAddon(project, culprit.addon));
  return { culprit, diagnostic, unknownName };
}
