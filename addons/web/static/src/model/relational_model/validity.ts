import { _t } from "@web/core/l10n/translation";
import type { Record } from "./record";
import type { StaticList } from "./static_list";
import { isNumeric, isX2Many } from "./values";

/** Whether a required field lacks its value. Zero and an unticked box are values. */
function isUnset(record: Record, name: string): boolean {
  const field = record.fields[name];
  const value = record.data[name];
  if (isX2Many(field)) return !(value as StaticList).count;
  return field.type !== "boolean" && !isNumeric(field) && value !== 0 && !String(value || "");
}

function hasInvalidLine(record: Record, name: string): boolean {
  if (!isX2Many(record.fields[name])) return false;
  return (record.data[name] as StaticList).records.some((line) => line.dirty && !line._checkValidity());
}

const problemOf = (record: Record, name: string) => record.activeFields[name]?.findProblem?.(record);

function isUnfit(record: Record, name: string): boolean {
  if (record._isInvisible(name)) return false;
  const isMissing = record._isRequired(name) && isUnset(record, name);
  return isMissing || hasInvalidLine(record, name) || Boolean(problemOf(record, name));
}

/** A change in one field may mend another. New faults wait for the next check, so that a form is not red too soon. */
export function unmarkMendedFields(record: Record): void {
  const left = record._unsetFields.filter((name) => isUnfit(record, name));
  if (left.length < record._unsetFields.length) record._unsetFields = left;
}

/** Marks the fields that keep a record from being saved, and tells whether there are none. */
export function checkValidity(record: Record, displayNotification: boolean): boolean {
  // Text in a field that has since been hidden or locked could never be mended.
  for (const name of record._input.invalidNames) {
    const isOutOfReach =
      name in record.activeFields && (record._isInvisible(name) || record._isReadonly(name));
    if (isOutOfReach) record._input.forget(name);
  }
  const unfit = record.fieldNames.filter((name) => isUnfit(record, name));
  if (String(unfit) !== String(record._unsetFields)) record._unsetFields = unfit;
  if (displayNotification && !record.isValid) {
    const labels = [...new Set([...record._invalidFields, ...unfit])].map((name) => {
      const label = record.fields[name].string ?? name;
      const problem = problemOf(record, name);
      return problem ? `${label} (${problem})` : label;
    });
    record.model.notification.add(labels.join(", "), { title: _t("Invalid fields:"), type: "danger" });
  }
  return record.isValid;
}
