/**
 * What only `tyto check` looks for: names that would fail once a screen is used. It reads the syntax trees of the
 * given addons' scripts, and holds them against the templates that the bundler built and the models installed.
 *
 * - `code/` follows imports, classes, patches and registry keys without running anything.
 * - `scripts.ts`, `templates.ts`, `views.ts` and `models.ts` each check one kind of name.
 * - `certainty.ts` decides between an error and a warning, and `portability/` serves `--odoo`.
 */
import type { Report } from "../../base/diagnostics/diagnose";
import type { VersionProfile } from "../../base/odoo_versions";
import type { Survey } from "../backend/survey";
import type { Plan } from "../bundler/plan";
import type { Resources } from "../bundler/resources";
import { Context } from "./context";
import { checkOrmCalls } from "./models";
import { checkMarkupPortability } from "./portability/markup";
import { ScriptPortability } from "./portability/scripts";
import { checkScript } from "./scripts";
import { checkTemplates } from "./templates";
import { checkViews } from "./views";

export interface CheckInput {
  plan: Plan;
  templates: Resources["templates"];
  /** Called last, so that the backend's process installs while the scripts are checked. */
  survey(): Promise<Survey>;
  /** The Odoo that the addons must also run on, if any. */
  version?: VersionProfile;
}

const VENDORED = /\/static\/lib\/|\.min\.js$/;

export async function runChecks(
  { plan, templates, survey, version }: CheckInput,
  report: Report,
): Promise<void> {
  const context = new Context(plan, templates, report);
  const scripts = plan.modules.scripts
    .filter(({ file }) => context.isChecked(file) && !VENDORED.test(file))
    .map((source) => context.modules.of(source));
  for (const module of scripts) checkScript(context, module);
  const analysed = checkTemplates(context);
  if (version) {
    for (const module of scripts) new ScriptPortability(context, module, version).check();
    checkMarkupPortability(context, analysed, version);
  }
  const installed = await survey();
  checkViews(context, installed);
  for (const module of scripts) checkOrmCalls(context, installed, module);
}
