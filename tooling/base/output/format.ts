import path from "node:path";
import { colors } from "./colors";
import type { Diagnostic, Location } from "../../../formats/diagnostic";
import type { Project } from "../project/addon";
import { fileNamed } from "../project/locate";
import { isInside } from "../../paths";
import { GAP_NOTE } from "../diagnostics/entry";

/** Control characters in a file must not reach the terminal as commands. */
export const printable = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, "\uFFFD");

/** A path that the terminal can open: from the current folder when it is below it. */
export function displayPath(project: Project, file: string): string {
  const absolute = fileNamed(project, file)?.path ?? file;
  return isInside(process.cwd(), absolute) ? path.relative(process.cwd(), absolute) : absolute;
}

export function displayLocation(project: Project, { file, line, column }: Location): string {
  return `${displayPath(project, file)}:${line}:${column}`;
}

export function formatDiagnostic(project: Project, diagnostic: Diagnostic): string {
  const { severity, code, message, location, frame, hint, fault } = diagnostic;
  const details = [
    location && displayLocation(project, location),
    frame,
    `hint: ${hint}`,
    fault === "tyto" && `note: ${GAP_NOTE}`,
  ].filter(Boolean);
  const paint = severity === "error" ? colors.red : colors.yellow;
  const body = printable([message, ...details].join("\n")).replaceAll("\n", "\n  ");
  return `${paint(`${severity}[${code}]`)}: ${body}\n`;
}

export function printDiagnostics(project: Project, diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) console.log(formatDiagnostic(project, diagnostic));
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export const isError = ({ severity }: Diagnostic): boolean => severity === "error";
