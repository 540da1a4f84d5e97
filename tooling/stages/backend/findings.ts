import type { Diagnostic } from "../../../formats/diagnostic";
import type { Finding } from "../../../server-mock/findings";
import { diagnose, softened } from "../../base/diagnostics/diagnose";

export function toDiagnostic({ code, location, details, uncertain = false }: Finding): Diagnostic {
  return softened(diagnose(code, location, ...details), uncertain);
}
