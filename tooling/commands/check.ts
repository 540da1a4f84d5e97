import type { Diagnostic } from "../../formats/diagnostic";
import type { Project } from "../base/project/addon";
import { fileNamed, givenAddons } from "../base/project/locate";
import { loadProject, type ProjectOptions } from "../stages/addons/project";
import { planSite } from "../stages/bundler/plan";
import { buildResources } from "../stages/bundler/resources";
import type { Report } from "../base/diagnostics/diagnose";
import { countOf, displayPath, isError, printDiagnostics } from "../base/output/format";
import { prepare } from "../base/output/frame";
import { StyleCompiler } from "../stages/styles/compiler";
import { checkAgainstModels } from "../stages/checks/models";
import { Context } from "../stages/checks/context";
import { checkMarkupPortability } from "../stages/checks/portability/markup";
import { ScriptPortability } from "../stages/checks/portability/scripts";
import type { OdooVersion } from "../stages/checks/portability/tables";
import { checkScript } from "../stages/checks/scripts";
import { checkTemplates } from "../stages/checks/templates";

export interface CheckOptions extends ProjectOptions {
  mocks: string[];
  odoo?: OdooVersion;
  json?: boolean;
}

/** The version of what `--json` prints. */
const JSON_FORMAT = 1;

export async function findMistakes(
  options: CheckOptions,
): Promise<{ project: Project; diagnostics: Diagnostic[] }> {
  const found: Diagnostic[] = [];
  const report: Report = (diagnostic) => found.push(diagnostic);
  const project = loadProject(options, report);
  const plan = planSite(project, { tests: true, standalonePages: true }, report);
  const styles = new StyleCompiler(false);
  const context = new Context(plan, report);
  const scripts = plan.modules.scripts
    .filter(({ file }) => context.isChecked(file) && !/\/static\/lib\/|\.min\.js$/.test(file))
    .map((source) => context.modules.of(source));
  await Promise.all([
    buildResources(plan, styles, true, report).finally(() => styles.close()),
    checkAgainstModels(context, scripts, options),
  ]);
  for (const module of scripts) checkScript(context, module);
  const templates = checkTemplates(context);
  if (options.odoo) {
    for (const module of scripts) new ScriptPortability(context, module, options.odoo).check();
    checkMarkupPortability(context, templates, options.odoo);
  }
  // A dependency's warnings are for its own author.
  const isRelevant = (diagnostic: Diagnostic): boolean =>
    isError(diagnostic) || fileNamed(project, diagnostic.location?.file ?? "")?.addon.origin !== "found";
  return { project, diagnostics: prepare(project, found.filter(isRelevant)) };
}

export async function check(options: CheckOptions): Promise<number> {
  const { project, diagnostics } = await findMistakes(options);
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  if (options.json) {
    const listed = diagnostics.map(({ location, ...rest }) => ({
      ...rest,
      ...location,
      file: location && displayPath(project, location.file),
    }));
    console.log(JSON.stringify({ format: JSON_FORMAT, errors, warnings, diagnostics: listed }, null, 2));
  } else {
    printDiagnostics(project, diagnostics);
    console.log(
      `${countOf(errors, "error")} and ${countOf(warnings, "warning")} in ${countOf(givenAddons(project).length, "addon")}.`,
    );
  }
  return errors ? 1 : 0;
}
