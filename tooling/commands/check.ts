import type { Diagnostic } from "../../formats/diagnostic";
import { VERSION_PROFILES, type OdooVersion } from "../base/odoo_versions";
import { countOf, displayPath, isError, printDiagnostics } from "../base/output/format";
import type { Project } from "../base/project/addon";
import { fileNamed, givenAddons } from "../base/project/locate";
import { isGiven, isUsers } from "../base/project/origin";
import { Pipeline, type PipelineOptions } from "../pipeline/pipeline";
import { runChecks } from "../stages/checks";

export interface CheckOptions extends PipelineOptions {
  odoo?: OdooVersion;
  json?: boolean;
}

/** The version of what `--json` prints. */
const JSON_FORMAT = 1;

/** Such a warning is for the dependency's own author. */
function isWarningInDependency(project: Project, diagnostic: Diagnostic): boolean {
  const addon = fileNamed(project, diagnostic.location?.file ?? "")?.addon;
  return !isError(diagnostic) && addon !== undefined && isUsers(addon) && !isGiven(addon);
}

export async function findMistakes(
  options: CheckOptions,
): Promise<{ project: Project; diagnostics: Diagnostic[] }> {
  const pipeline = new Pipeline({ ...options, withSurvey: true, python: false });
  try {
    const installing = pipeline.install();
    const { plan, resources } = pipeline.readSite("check");
    const found: Diagnostic[] = [];
    const input = {
      plan,
      templates: (await resources).templates,
      survey: async () => (await installing).survey!,
      version: options.odoo && VERSION_PROFILES[options.odoo],
    };
    await runChecks(input, (diagnostic) => found.push(diagnostic));
    const { project } = pipeline;
    const diagnostics = pipeline
      .findings(found)
      .filter((finding) => !isWarningInDependency(project, finding));
    return { project, diagnostics };
  } finally {
    await pipeline.close();
  }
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
