import { Component, useState } from "@odoo/owl";
import { useBus } from "@web/core/utils/hooks";
import type { Env } from "@web/env";
import type { Section, SectionValue, ValueId } from "./panel_sections";

interface Row {
  value: SectionValue;
  depth: number;
  hasChildren: boolean;
  isOpen: boolean;
}

export class SearchPanel extends Component<object, Env> {
  static template = "web.SearchPanel";
  static props = {};

  /** What the person opened or closed, by section and value. */
  declare opened: Record<string, boolean>;

  setup(): void {
    this.opened = useState({});
    useBus(this.env.searchModel, "update", () => this.render());
  }

  get sections(): Section[] {
    return this.env.searchModel.getSections(
      ({ values, errorMsg, chosen }) => values.length || errorMsg || chosen.length,
    );
  }

  /** The visible part of a category's tree. A branch starts open when the chosen value is inside it. */
  rowsOf(section: Section, parentId: ValueId | false = false, depth = 0): Row[] {
    const { id, values, activeValueId } = section;
    const parentOf = (valueId: ValueId | false) =>
      values.find((value) => value.id === valueId)?.parentId || false;
    const isKnown = (valueId: ValueId | false) => values.some((value) => value.id === valueId);
    const holdsChoice = (branch: ValueId, inner = activeValueId): boolean =>
      inner !== false && (inner === branch || holdsChoice(branch, parentOf(inner)));
    return values
      .filter((value) => (isKnown(value.parentId) && value.parentId) === parentId)
      .flatMap((value) => {
        const hasChildren = values.some((other) => other.parentId === value.id);
        const isOpen = hasChildren && (this.opened[`${id}:${value.id}`] ?? holdsChoice(value.id));
        return [
          { value, depth, hasChildren, isOpen },
          ...(isOpen ? this.rowsOf(section, value.id, depth + 1) : []),
        ];
      });
  }

  toggleCategory(section: Section, row?: Row): void {
    if (row?.hasChildren)
      this.opened[`${section.id}:${row.value.id}`] = !(row.isOpen && section.activeValueId === row.value.id);
    this.env.searchModel.toggleCategoryValue(section.id, row?.value.id ?? false);
  }
}
