import { today } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { DateTimeField, dateField } from "../datetime/datetime_field";
import { fieldRegistry } from "../field";

export class RemainingDaysField extends DateTimeField {
  get diffDays(): number {
    return this.fieldValue ? Math.round(this.fieldValue.startOf("day").diff(today(), "days").days) : Infinity;
  }

  get restingText(): string | null | undefined {
    const isNear = this.fieldValue && Math.abs(this.diffDays) < 100;
    return isNear ? this.fieldValue.toRelativeCalendar({ unit: "days" }) : undefined;
  }

  get restingClass(): string {
    if (this.diffDays < 0) return "fw-bold text-danger";
    return this.diffDays === 0 ? "fw-bold text-warning" : "";
  }
}

export const remainingDaysField = {
  ...dateField,
  component: RemainingDaysField,
  displayName: _t("Remaining Days"),
};

fieldRegistry.add("remaining_days", remainingDaysField);
