import { Component, useState } from "@odoo/owl";
import { CheckBox } from "@web/core/checkbox/checkbox";
import { _t } from "@web/core/l10n/translation";
import type { PropsOf } from "@web/core/utils/props";
import { imageUrl } from "@web/core/utils/urls";
import { Many2XAutocomplete, type Chosen } from "../../fields/relational_utils";
import type { Filter, FilterSection } from "../calendar_filters";
import { rendererProps } from "../calendar_types";
import { colorAttributes } from "../colors";

const props = { model: rendererProps.model };

export class CalendarFilterPanel extends Component<PropsOf<typeof props>> {
  static template = "web.CalendarFilterPanel";
  static components = { CheckBox, Many2XAutocomplete };
  static props = props;

  declare state: { collapsed: Record<string, boolean> };

  setup() {
    this.state = useState({ collapsed: {} });
  }

  getFilterColor({ colorIndex }: Filter): object {
    return colorIndex === undefined ? {} : colorAttributes(colorIndex);
  }

  getAvatarUrl({ resModel, avatarFieldName }: FilterSection, { value }: Filter): string | undefined {
    return resModel && avatarFieldName && typeof value === "number"
      ? imageUrl(resModel, value, avatarFieldName)
      : undefined;
  }

  getAutoCompleteProps({ resModel, label, fieldName, filters }: FilterSection): object {
    const listed = filters.map(({ value }) => value).filter(Number.isInteger);
    return {
      resModel,
      fieldString: label,
      placeholder: _t("+ Add %s", label),
      isToMany: true,
      getDomain: () => [["id", "not in", listed]],
      update: async (records: Chosen[] | false) => {
        for (const { id } of records || []) await this.props.model.createFilter(fieldName, id);
      },
    };
  }

  private choicesOf({ filters }: FilterSection): Filter[] {
    return filters.filter(({ type }) => type !== "all");
  }

  isAllActive(section: FilterSection): boolean {
    return this.choicesOf(section).every(({ active }) => active);
  }

  toggleSection({ fieldName }: FilterSection) {
    this.state.collapsed[fieldName] = !this.state.collapsed[fieldName];
  }

  onFilterChange({ fieldName }: FilterSection, { value }: Filter, active: boolean) {
    return this.props.model.updateFilters(fieldName, { [String(value)]: active });
  }

  onAllFilterChange(section: FilterSection, active: boolean) {
    const ticks = this.choicesOf(section).map(({ value }) => [value, active]);
    return this.props.model.updateFilters(section.fieldName, Object.fromEntries(ticks));
  }

  onFilterRemoveBtnClick({ fieldName }: FilterSection, { recordId }: Filter) {
    return this.props.model.unlinkFilter(fieldName, recordId!);
  }
}
