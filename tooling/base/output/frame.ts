import type { Diagnostic, Position } from "../../../formats/diagnostic";
import type { Project } from "../project/addon";
import { fileNamed } from "../project/locate";
import { textOf } from "../files/sources";

const WIDTH = 110;

/** The line before and the line itself, with a caret. A minified line is cut down to the part that matters. */
export function codeFrame(text: string, { line, column }: Position): string | undefined {
  const lines = text.split("\n");
  if (!text || line > lines.length) return undefined;
  const from = column > WIDTH - 10 ? column - WIDTH / 2 : 0;
  const gutter = (label: string): string => `${label.padStart(String(line).length)} | `;
  const shown = [line - 1, line]
    .filter((number) => number === line || lines[number - 1]?.trim())
    .map(
      (number) => gutter(String(number)) + lines[number - 1].slice(from, from + WIDTH).replaceAll("\t", " "),
    );
  return [...shown, `${gutter("")}${" ".repeat(Math.max(0, column - 1 - from))}^`].join("\n");
}

/** Two findings with the same key are one. */
export function keyOf({ code, message, location }: Diagnostic): string {
  return [code, location?.file, location?.line, location?.column, message].join("\0");
}

/** Makes findings ready to show: each once, with its code frame, and the errors last, nearest the prompt. */
export function prepare(project: Project, diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic])).values()]
    .map((diagnostic) => {
      const { location, frame } = diagnostic;
      if (frame || !location) return diagnostic;
      const source = fileNamed(project, location.file) ?? { file: location.file, path: location.file };
      return { ...diagnostic, frame: codeFrame(textOf(source), location) };
    })
    .sort((a, b) => Number(a.severity === "error") - Number(b.severity === "error"));
}
