import { statSync } from "node:fs";
import type { Diagnostic } from "../../../formats/diagnostic";
import type { Report } from "../diagnostics/diagnose";

/** A file of an addon: `path` is where it is, `file` is what the user calls it. */
export interface SourceFile {
  path: string;
  file: string;
}

/** A text that changes whenever the file does. It is empty for a file that is absent. */
export function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : "";
}

/** Makes `read` remember its result until the file changes. Each call still reports what the reading found. */
export function perFile<T>(
  read: (source: SourceFile, report: Report) => T,
): (source: SourceFile, report?: Report) => T {
  const readings = new Map<string, { stamp: string; value: T; found: Diagnostic[] }>();
  return (source, report) => {
    const stamp = `${source.file}:${stampOf(source.path)}`;
    let reading = readings.get(source.path);
    if (reading?.stamp !== stamp) {
      const found: Diagnostic[] = [];
      reading = { stamp, found, value: read(source, (diagnostic) => found.push(diagnostic)) };
      readings.set(source.path, reading);
    }
    for (const diagnostic of reading.found) report?.(diagnostic);
    return reading.value;
  };
}
