import { ColorList } from "@web/core/colorlist/colorlist";
import { Domain } from "@web/core/domain";
import { _t } from "@web/core/l10n/translation";
import { usePopover } from "@web/core/popover/popover_hook";
import { TagsList, type Tag } from "@web/core/tags_list/tags_list";
import { optional } from "@web/core/utils/props";
import { createByName } from "@web/model/relational_model/create_by_name";
import type { StaticList } from "@web/model/relational_model/static_list";
import { getFieldDomain } from "@web/model/relational_model/utils";
import { fieldRegistry } from "../field";
import { BaseField, baseFieldProps } from "../field_base";
import type { FieldDescriptor } from "../field_types";
import { extractRelationProps, Many2XAutocomplete, relationProps, type Chosen } from "../relational_utils";
import type { RelationalRecord } from "../standard_field_props";

const props = {
  ...baseFieldProps,
  ...relationProps,
  colorField: optional<string>(),
  canEditColor: optional(Boolean),
};

export class Many2ManyTagsField extends BaseField<StaticList, typeof props> {
  static template = "web.Many2ManyTagsField";
  static components = { Many2XAutocomplete, TagsList };
  static props = props;
  static defaultProps = { canCreate: true, canQuickCreate: true, canCreateEdit: true };

  get relation(): string {
    return this.fieldDefinition.relation!;
  }

  get string(): string {
    return this.props.string ?? this.fieldDefinition.string ?? "";
  }

  get tags(): Tag[] {
    return this.fieldValue.records.map((record) => this.getTagProps(record));
  }

  getTagProps(record: RelationalRecord): Tag & { resId: number | false } {
    const { id, resId, data } = record;
    const { colorField, readonly } = this.props;
    const colorIndex = colorField ? (data[colorField] as number) : 0;
    return {
      id,
      resId,
      colorIndex,
      text: data.display_name as string,
      onDelete: readonly ? undefined : () => this.deleteTag(id),
    };
  }

  deleteTag(id: string) {
    const record = this.fieldValue.records.find((other) => other.id === id);
    return record && this.fieldValue.forget(record);
  }

  getDomain(): unknown[] {
    const { record, name, domain } = this.props;
    return Domain.and([
      getFieldDomain(record, name, domain),
      [["id", "not in", this.fieldValue.resIds]],
    ]).toList();
  }

  update(records: Chosen[] | false) {
    return records && this.fieldValue.addAndRemove({ add: records.map(({ id }) => id) });
  }

  quickCreate(name: string) {
    const creation = createByName(this.env, this.relation, name, this.props.context);
    return this.afterLookup(creation, ([id]) => this.update([{ id }]));
  }

  onKeydown({ key, target }: KeyboardEvent) {
    const last = this.fieldValue.records.at(-1);
    if (key === "Backspace" && last && !(target as HTMLInputElement).value) void this.deleteTag(last.id);
  }
}

export const many2ManyTagsField = {
  component: Many2ManyTagsField,
  displayName: _t("Tags"),
  supportedTypes: ["many2many", "one2many"],

  isEmpty: (record, name) => !(record.data[name] as StaticList).count,
  relatedFields: ({ options }) => [
    { name: "display_name", type: "char" },
    ...(options.color_field ? [{ name: options.color_field, type: "integer", readonly: false }] : []),
  ],
  extractProps: (info, dynamic) => ({
    // A list of thousands of rows at rest needs no context for each.
    ...extractRelationProps(info, dynamic?.isAtRest ? undefined : dynamic),
    colorField: info.options.color_field,
    canEditColor: Boolean(info.options.color_field) && !info.options.no_edit_color,
  }),
} satisfies FieldDescriptor;

/** In a form, clicking a tag offers the colours. The colour is saved with the form. */
export class Many2ManyTagsFieldColorEditable extends Many2ManyTagsField {
  declare popover: ReturnType<typeof usePopover>;

  setup() {
    super.setup();
    this.popover = usePopover(ColorList, { popoverClass: "o_tag_popover py-2" });
  }

  getTagProps(record: RelationalRecord) {
    return { ...super.getTagProps(record), onClick: (event: MouseEvent) => this.onTagClick(event, record) };
  }

  onTagClick(event: MouseEvent, record: RelationalRecord) {
    const { canEditColor, colorField = "", readonly } = this.props;
    const onColorSelected = (color: number) => {
      this.popover.close();
      return record.update({ [colorField]: color });
    };
    if (canEditColor && !readonly)
      this.popover.open(event.currentTarget as HTMLElement, {
        selectedColor: record.data[colorField],
        onColorSelected,
      });
  }
}

export const many2ManyTagsFieldColorEditable = {
  ...many2ManyTagsField,
  component: Many2ManyTagsFieldColorEditable,
};

fieldRegistry
  .add("many2many_tags", many2ManyTagsField)
  .add("many2many_tags_email", many2ManyTagsField)
  .add("form.many2many_tags", many2ManyTagsFieldColorEditable);
