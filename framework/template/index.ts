import { generate } from "./compile";
import { TemplateError } from "./diagnostics";
import type { TemplateAnalysis } from "./facts";
import { parseXml } from "./xml";

export { formatPosition, templateMessages } from "./diagnostics";
export type { Position, TemplateCode, TemplateDiagnostic } from "./diagnostics";
export type { CallUse, ComponentUse, IdiomUse, NameUse, TemplateAnalysis } from "./facts";

/** Finds what is wrong with a template and what it uses. It runs none of it, and needs no DOM. */
export function analyzeTemplate(source: string, name: string): TemplateAnalysis {
  try {
    return generate(parseXml(source, name), { checksSyntax: true }).c.facts;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { diagnostics: [error.diagnostic], names: [], components: [], calls: [], idioms: [] };
  }
}
