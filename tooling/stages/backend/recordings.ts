import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { isDict } from "../../../formats/python";
import { messageOf } from "../../../server-mock/errors";
import { RECORDING_FORMAT, redact, type RecordedAnswer } from "../../../server-mock/recording";
import type { Project } from "../../base/project/addon";
import { UsageError } from "../../base/usage_error";
import { diagnose, softened, type Report } from "../../base/diagnostics/diagnose";
import { readText } from "../../base/files/read_text";
import { answerFiles, nameInProject, isScript } from "./mock_files";

function parseLine(line: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(line);
    return isDict(value) ? value : {};
  } catch {
    return {};
  }
}

function headerFault(text: string): string | undefined {
  const { format, version } = parseLine(text.trimStart().split("\n", 1)[0]);
  if (format !== RECORDING_FORMAT.format) return "its first line does not say that it is a recording";
  return version === RECORDING_FORMAT.version
    ? undefined
    : `it has format version ${version}, and this Tyto reads ${RECORDING_FORMAT.version}`;
}

/** The answers of every recording among the mocks. A line that a crash cut short costs only itself. */
export function readRecordings(project: Project, extraPaths: string[], report: Report): RecordedAnswer[] {
  const recordings = answerFiles(project, extraPaths).filter((found) => !isScript(found));
  return recordings.flatMap((found) => {
    const file = nameInProject(project, found);
    const text = readText(found, file, report) ?? "";
    const fault = headerFault(text);
    if (fault) {
      report(diagnose("recording_invalid", { file, line: 1, column: 1 }, fault));
      return [];
    }
    return text.split("\n").flatMap((line, index) => {
      const entry = parseLine(line);
      if (typeof entry.call === "string" && isDict(entry.params)) return entry as unknown as RecordedAnswer;
      if (line.trim() && !entry.format) {
        const location = { file, line: index + 1, column: 1 };
        report(softened(diagnose("recording_invalid", location, "this line is not a whole answer")));
      }
      return [];
    });
  });
}

/** Gives a function that adds one answer. The file only ever grows, a line at a time. */
export function openRecording(file: string): (answer: RecordedAnswer) => void {
  try {
    const text = existsSync(file) ? readFileSync(file, "utf8") : "";
    const fault = text.trim() && headerFault(text);
    if (fault) throw new Error(fault);
    mkdirSync(path.dirname(file), { recursive: true });
    // Even an empty text is appended, which proves that the file can be written.
    const lineEnd = text.endsWith("\n") ? "" : "\n";
    appendFileSync(file, text.trim() ? lineEnd : `${JSON.stringify(RECORDING_FORMAT)}\n`);
  } catch (error) {
    throw new UsageError(
      `Cannot record to ${file}: ${messageOf(error)}.`,
      "Give --record a new file, or an earlier recording.",
    );
  }
  return (answer) => appendFileSync(file, `${JSON.stringify(redact(answer))}\n`);
}
