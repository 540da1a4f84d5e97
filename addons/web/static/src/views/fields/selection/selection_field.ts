import { onWillStart, onWillUpdateProps } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";
import { optional, type Values } from "@web/core/utils/props";
import type { Many2OneValue } from "@web/model/types";
import { BaseField, baseFieldProps } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";

export type Choice = [key: string | number, label: string];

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
  private relatedChoices: Choice[] = [];

  private get own(): SelectionField["props"] {
    return this.props as SelectionField["props"];
  }

  setup() {
    if (this.type !== "many2one") return;
    const orm = useService("orm");
    let loadedFor: string | undefined;
    const load = async ({ domain, context }: SelectionField["props"]) => {
      const args = domain?.() ?? [];
      if (JSON.stringify(args) === loadedFor) return;
      this.relatedChoices = await orm.call(this.fieldDefinition.relation!, "name_search", ["", args], {
        context,
      });
      loadedFor = JSON.stringify(args);
    };
    onWillStart(() => load(this.own));
    onWillUpdateProps(load);
  }

  get type(): string {
    return this.fieldDefinition.type;
  }

  get options(): Choice[] {
    if (this.type !== "many2one") return (this.fieldDefinition.selection ?? []).filter(([, label]) => label);
    const current = this.fieldValue as Many2OneValue;
    const isListed = !current || this.relatedChoices.some(([id]) => id === current[0]);
    return isListed ? this.relatedChoices : [...this.relatedChoices, current];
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
    ...{ placeholder, required, domain },
    ...(viewType === "kanban" && { readonly, autosave: true }),
  }),
} satisfies FieldDescriptor;

fieldRegistry.add("selection", selectionField).add("timezone_mismatch", selectionField);
