import { markRaw, xml } from "@odoo/owl";
import type { DateTime } from "luxon";
import { usePickerBeside } from "@web/core/datetime/datetime_input";
import { DateTimePicker } from "@web/core/datetime/datetime_picker";
import {
  deserializeDate,
  formatDate,
  formatDateTime,
  parseDate,
  parseDateTime,
  today,
} from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { optional } from "@web/core/utils/props";
import { fieldRegistry } from "../field";
import { BaseField, baseFieldProps } from "../field_base";
import type { FieldDescriptor, FieldInfo } from "../field_types";
import { useInputField } from "../input_field_hook";

const props = {
  ...baseFieldProps,
  showTime: optional(Boolean),
  showSeconds: optional<boolean>(),
  minDate: optional<string>(),
  maxDate: optional<string>(),
};

const limitOf = (text?: string) => {
  if (text === "today") return today();
  return text ? deserializeDate(text) : undefined;
};

export class DateTimeField extends BaseField<DateTime | false, typeof props> {
  static template = "web.DateTimeField";
  static components = { DateTimePicker };
  static props = props;
  declare picker: ReturnType<typeof usePickerBeside>;

  setup() {
    const input = useInputField({
      getValue: () => this.formattedValue,
      parse: (text) => this.parseWithinLimits(text),
    });
    this.picker = usePickerBeside(
      input,
      () => this.type,
      (value) => this.writeValue(markRaw(value)),
    );
  }

  /** A day that the picker would not offer cannot be typed either. */
  private parseWithinLimits(text: string): DateTime | false {
    const value = (this.type === "date" ? parseDate : parseDateTime)(text);
    const { minDate, maxDate } = this.pickerProps;
    const isTooEarly = value && minDate && value < minDate.startOf("day");
    const isTooLate = value && maxDate && value > maxDate.endOf("day");
    if (isTooEarly || isTooLate) throw new RangeError(`${text} is out of range.`);
    return value;
  }

  get type(): string {
    return this.props.showTime === false ? "date" : this.fieldDefinition.type;
  }

  get formattedValue(): string {
    return this.fieldDefinition.type === "date"
      ? formatDate(this.fieldValue)
      : formatDateTime(this.fieldValue, this.props);
  }

  get pickerProps() {
    return {
      value: this.fieldValue,
      type: this.type,
      minDate: limitOf(this.props.minDate),
      maxDate: limitOf(this.props.maxDate),
    };
  }
}

export const dateTimeField = {
  component: DateTimeField,
  displayName: _t("Date & Time"),
  supportedTypes: ["date", "datetime"],
  extractProps: ({ placeholder, options, widget }) => ({
    placeholder,
    showTime: widget !== "date" && options.show_time !== false,
    showSeconds: options.show_seconds,
    minDate: options.min_date,
    maxDate: options.max_date,
  }),
} satisfies FieldDescriptor;

export const dateField = { ...dateTimeField, displayName: _t("Date") };

fieldRegistry.add("date", dateField).add("datetime", dateTimeField);

/** Two dates side by side: the field's own, and the one that its options name. */
export class DateRangeField extends BaseField {
  static template = xml`
    <div class="d-flex align-items-baseline gap-2">
      <t t-foreach="props.names" t-as="name" t-key="name">
        <i t-if="!name_first" class="fa fa-long-arrow-right"/>
        <DateTimeField name="name" record="props.record" readonly="props.readonly" id="name === props.name ? props.id : undefined"/>
      </t>
    </div>`;
  static components = { DateTimeField };
}

const namesOfRange = ({ name, options }: FieldInfo): string[] =>
  [options.start_date_field, name, options.end_date_field].filter(Boolean);

export const dateRangeField = {
  component: DateRangeField,
  supportedTypes: ["date", "datetime"],
  fieldDependencies: ({ type, options }) =>
    [options.start_date_field, options.end_date_field]
      .filter(Boolean)
      .map((name) => ({ name, type, readonly: false })),
  extractProps: (info) => ({ names: namesOfRange(info) }),
  findProblem(record, info) {
    const names = namesOfRange(info);
    const [start, end] = names.map((name) => record.data[name] as DateTime | false);
    // A range that was saved the wrong way round does not stand in the way of other edits.
    const isEdited = names.some((name) => name in record._original);
    return isEdited && start && end && end < start ? _t("ends before it starts") : undefined;
  },
} satisfies FieldDescriptor;

fieldRegistry.add("daterange", dateRangeField);
