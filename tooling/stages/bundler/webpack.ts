import type { Compiler, Stats } from "webpack";
import type { Project } from "../../base/project/addon";
import { fileAt } from "../../base/project/locate";
import { diagnose, type Report } from "../../base/diagnostics/diagnose";

export function compileOnce(compiler: Compiler): Promise<Stats> {
  return new Promise((resolve, reject) =>
    compiler.run((error, stats) => (stats ? resolve(stats) : reject(error))),
  );
}

interface WebpackFailure extends Error {
  module?: { nameForCondition(): string | null } | null;
  loc?: { start?: { line: number; column?: number } };
}

export function reportWebpackErrors(project: Project, errors: Error[], report: Report): void {
  for (const { module, loc, message } of errors as WebpackFailure[]) {
    const file = module?.nameForCondition();
    // esbuild gives the place of a syntax error in its message, and webpack gives that of other errors in `loc`.
    const [, line = loc?.start?.line ?? 1, column = loc?.start?.column ?? 0, cause = message] =
      /:(\d+):(\d+): ERROR: (.*)/.exec(message) ?? [];
    const location = file
      ? { file: fileAt(project, file)?.file ?? file, line: Number(line), column: Number(column) + 1 }
      : undefined;
    const isSyntax = cause !== message;
    report(
      diagnose(
        isSyntax ? "script_syntax" : "bundler_failed",
        location,
        cause.split("\n").slice(0, 3).join("\n"),
      ),
    );
  }
}
