import { colors } from "../base/output/colors";
import { isError, printDiagnostics } from "../base/output/format";
import { keyOf } from "../base/output/frame";
import type { Workspace } from "./workspace";

/** Prints each diagnostic when it appears, and says when the last error is gone. */
export function followDiagnostics(workspace: Workspace): void {
  let shown = new Set<string>();
  let hadErrors = false;
  workspace.on("diagnostics", () => {
    const { diagnostics, project } = workspace;
    printDiagnostics(
      project,
      diagnostics.filter((diagnostic) => !shown.has(keyOf(diagnostic))),
    );
    const hasErrors = diagnostics.some(isError);
    if (hadErrors && !hasErrors) console.log(colors.green("No errors now."));
    shown = new Set(diagnostics.map(keyOf));
    hadErrors = hasErrors;
  });
}
