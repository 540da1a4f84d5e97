import { _t } from "@web/core/l10n/translation";
import { optional, type Values } from "@web/core/utils/props";
import { getFieldDomain } from "@web/model/relational_model/utils";
import type { Many2OneValue } from "@web/model/types";
import { fieldRegistry } from "../field";
import { BaseField, baseFieldProps, type FieldProps } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { useSpecialData } from "../relational_hooks";

export type Choice = [key: string | number, label: string];

/** The records that a relation may point at, by name. */
export function useRelatedChoices() {
  return useSpecialData((orm, { record, name, domain, context }: FieldProps<typeof selectionProps>) =>
    orm.call<Choice[]>(
      record.fields[name].relation!,
      "name_search",
      ["", getFieldDomain(record, name, domain)],
      { context },
    ),
  );
}

export const selectionProps = {
  ...baseFieldProps,
  domain: optional<() => unknown[]>(),
  context: optional<Values>(Object),
  required: optional(Boolean),
  autosave: optional(Boolean),
};

/** One choice among a selection's keys or a many2one's records. Radios, badges and status bars build on it. */
export class SelectionField<Schema = object> extends BaseField<unknown, typeof selectionProps & Schema> {
  static template = "web.SelectionField";
  static props = selectionProps;
  declare type: string;
  declare specialData?: { data: Choice[] };

  private get own(): SelectionField["props"] {
    return this.props as SelectionField["props"];
  }

  setup() {
    this.type = this.fieldDefinition.type;
    if (this.type === "many2one") this.specialData = useRelatedChoices();
  }

  get options(): Choice[] {
    if (this.type !== "many2one") return (this.fieldDefinition.selection ?? []).filter(([, label]) => label);
    const current = this.fieldValue as Many2OneValue;
    const choices = this.specialData?.data ?? [];
    return !current || choices.some(([id]) => id === current[0]) ? choices : [...choices, current];
  }

  get value(): unknown {
    return Array.isArray(this.fieldValue) ? this.fieldValue[0] : this.fieldValue;
  }

  get string(): string {
    return this.options.find(([key]) => key === this.value)?.[1] ?? "";
  }

  stringify(value: unknown): string {
    return JSON.stringify(value);
  }

  choose(key: unknown) {
    const value =
      this.type === "many2one" ? (this.options.find(([id]) => id === key)?.slice() ?? false) : key;
    return this.writeValue(value, { save: this.own.autosave && !this.props.record.isNew });
  }

  onChange(event: Event) {
    return this.choose(JSON.parse((event.target as HTMLSelectElement).value));
  }
}

export const selectionField = {
  component: SelectionField,
  displayName: _t("Selection"),
  supportedTypes: ["many2one", "selection"],
  isEmpty: (record, name) => record.data[name] === false,
  extractProps: ({ placeholder, viewType }, { required, domain, readonly }) => ({
    placeholder,
    required,
    domain,
    ...(viewType === "kanban" && { readonly, autosave: true }),
  }),
} satisfies FieldDescriptor;

fieldRegistry.add("selection", selectionField).add("timezone_mismatch", selectionField);
