import type { Location } from "../../../formats/diagnostic";
import { descendants, locationOf, type Element } from "../../../formats/xml/parse";
import { analyzeTemplate, type Position, type TemplateAnalysis } from "../../../framework/template";
import { diagnose, softened, type Report } from "../../base/diagnostics/diagnose";
import { serializeTemplate } from "./serialize";

export interface AnalysedTemplate extends TemplateAnalysis {
  /** Where a position of the analysis is in the addon's files, down to the attribute when it is known. */
  locate(position: Position, attribute?: string): Location;
}

const analysed = new WeakMap<Element, AnalysedTemplate>();

/** What the framework's compiler makes of a final template. */
export function analyseTemplate(root: Element): AnalysedTemplate {
  const locate: AnalysedTemplate["locate"] = ({ file, line, column }, attribute) => {
    const element = [...descendants(root)].find((candidate) => {
      const at = locationOf(candidate);
      return at.file === file && at.line === line && at.column === column;
    });
    return locationOf(element ?? root, attribute);
  };
  if (!analysed.has(root)) {
    analysed.set(root, {
      ...analyzeTemplate(serializeTemplate(root, true), root.getAttribute("t-name") ?? ""),
      locate,
    });
  }
  return analysed.get(root)!;
}

/** A template compiles when it is first shown, so a broken one that nothing uses is only a warning. */
export function reportTemplateFaults(
  { diagnostics, locate }: AnalysedTemplate,
  isUsed: () => boolean,
  report: Report,
): void {
  for (const { code, severity, message, hint, position } of diagnostics) {
    // An app brings its custom directives only when it runs.
    if (code === "unknown_custom_directive") continue;
    const finding = diagnose("template_invalid", locate(position), message, hint);
    report(softened(finding, severity === "warning" || !isUsed()));
  }
}
