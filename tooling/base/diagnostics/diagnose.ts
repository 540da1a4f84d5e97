import type { Diagnostic, Location } from "../../../formats/diagnostic";
import { catalogue, type Code } from "./catalogue";
import type { Entry } from "./entry";

/** Every stage is handed one of these. It calls it for each mistake, and goes on. */
export type Report = (diagnostic: Diagnostic) => void;

/** A finding, worded by the catalogue. `catalogue/index.ts` says how to add a kind. */
export function diagnose<C extends Code>(
  code: C,
  location: Location | undefined,
  ...details: Parameters<(typeof catalogue)[C]["describe"]>
): Diagnostic {
  const entry: Entry = catalogue[code];
  const text = entry.describe(...(details as unknown[] as never[]));
  return { code, severity: entry.severity, fault: entry.fault ?? "addon", location, ...text };
}

/** An error must be certain: where an absent addon or a stand-in might explain it, it is a warning. */
export function softened(diagnostic: Diagnostic, uncertain = true): Diagnostic {
  return uncertain ? { ...diagnostic, severity: "warning" } : diagnostic;
}

/** For a name that Odoo's own addon may well have, though Tyto's version of that addon does not. */
export function asGap(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, severity: "warning", fault: "tyto" };
}
