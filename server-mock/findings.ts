import type { Location } from "../formats/diagnostic";

/** What each finding tells. The words are in the catalogue of diagnostics, under the same codes. */
export interface FindingDetails {
  model_absent: [model: string, suggestion: string | undefined];
  field_absent: [model: string, field: string];
  field_unknown: [model: string, field: string, suggestion: string | undefined];
  xml_id_absent: [xmlId: string];
  xml_id_unknown: [xmlId: string, suggestion: string | undefined];
  data_skipped: [what: string];
  record_invalid: [record: string, field: string | undefined, cause: string];
  view_no_match: [view: string, locator: string, suggestion: string | undefined];
  view_invalid: [view: string, cause: string];
  compute_unmocked: [model: string, field: string];
  argument_unmocked: [model: string, field: string, argument: string, cause: string];
  rule_ignored: [rule: string, cause: string];
  session_key_unmocked: [key: string];
  python_gap: [subject: string, gap: string];
  python_raised: [subject: string, exception: string, message: string, callers: string[]];
  python_not_imported: [addon: string, exception: string, message: string];
  install_step_failed: [addon: string, cause: string];
  mock_failed: [cause: string];
  records_not_kept: [cause: string];
}

export type FindingCode = keyof FindingDetails;

export interface Finding<Code extends FindingCode = FindingCode> {
  code: Code;
  details: FindingDetails[Code];
  location?: Location;
  /** An absent addon or a stand-in might explain it. */
  uncertain?: boolean;
}

export type Notify = <Code extends FindingCode>(finding: Finding<Code>) => void;

/** Passes each finding on once, wherever else the same thing is met again. */
export function distinctFindings(listener: (finding: Finding) => void): Notify {
  const seen = new Set<string>();
  return (finding) => {
    const place = finding.code.endsWith("_absent") ? undefined : finding.location;
    const key = JSON.stringify([finding.code, finding.details, place]);
    if (seen.has(key)) return;
    seen.add(key);
    listener(finding);
  };
}
