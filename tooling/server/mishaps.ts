import type { Diagnostic } from "../../formats/diagnostic";
import { fileNamed } from "../base/project/locate";
import { isUsers } from "../base/project/origin";
import type { LiveSite } from "../pipeline/live_site";
import { sourceFrames } from "../stages/bundler/stack";
import { diagnose } from "../base/diagnostics/diagnose";
import type { Mishap } from "../page/page";

function toDiagnostic(mishap: Exclude<Mishap, { kind: "module_failed" }>): Diagnostic {
  if (mishap.kind === "diagnostic") return mishap.diagnostic;
  if (mishap.kind === "python_gap") return diagnose("python_gap", mishap.location, ...mishap.details);
  return diagnose("asset_unreachable", mishap.asset.listedAt, mishap.asset.url);
}

/** Turns what a page reports into a diagnostic that points at the addon's source. */
export function explainMishap(site: LiveSite, mishap: Mishap): Diagnostic {
  const { project } = site.plan;
  if (mishap.kind === "module_failed") {
    const frames = sourceFrames(site.files, mishap.stack).filter(({ file }) => fileNamed(project, file));
    const own = frames.find(({ file }) => isUsers(fileNamed(project, file)?.addon));
    const location = own ?? frames[0] ?? { file: mishap.file, line: 1, column: 1 };
    return diagnose("module_failed", location, mishap.file, mishap.message);
  }
  const found = toDiagnostic(mishap);
  // A page may only ask for the code frames of the project's own files.
  return found.location && !fileNamed(project, found.location.file)
    ? { ...found, location: undefined }
    : found;
}
