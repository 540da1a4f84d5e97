import type { Diagnostic } from "../../../formats/diagnostic";
import { nearest } from "../../../formats/nearest";
import type { Project } from "../../base/project/addon";
import { addonNamed, fileNamed, needsAbsentAddon } from "../../base/project/locate";
import { asGap, softened } from "../../base/diagnostics/diagnose";
import { hasTytoClient } from "../../base/project/origin";

/** Odoo's names resemble each other, so against a list of ours only a slip of a letter or two is a mistake. */
export const slipFor = (name: string, known: Iterable<string>): string | undefined =>
  nearest(name, known, name.length > 6 ? 2 : 1);

/** Whether the addon of this finding needs an addon that is absent. */
export function mayComeFromAbsent(project: Project, { location }: Diagnostic): boolean {
  const addon = location && fileNamed(project, location.file)?.addon;
  return !addon || needsAbsentAddon(project, addon);
}

/**
 * Weighs a finding about a name that any addon could have defined. It is an error when the name
 * carries the prefix of an addon that was read whole, or is a slip for a known name.
 */
export function weighName(
  project: Project,
  finding: Diagnostic,
  name: string,
  known: Iterable<string>,
): Diagnostic {
  const hasAuthoredPrefix = project.addons.some(
    (addon) => !hasTytoClient(addon) && [".", "_"].some((mark) => name.startsWith(addon.name + mark)),
  );
  if (hasAuthoredPrefix) return finding;
  if (mayComeFromAbsent(project, finding)) return softened(finding);
  if (slipFor(name, known)) return finding;
  return hasTytoClient(addonNamed(project, name.split(".")[0])) ? asGap(finding) : softened(finding);
}
