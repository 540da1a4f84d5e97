import { Component, useState } from "@odoo/owl";
import { Dropdown } from "../dropdown/dropdown";
import { DropdownItem } from "../dropdown/dropdown_item";
import { _t } from "../l10n/translation";
import { TagsList, type Tag } from "../tags_list/tags_list";
import { optional, type PropsOf } from "../utils/props";
import { fuzzyLookup } from "../utils/search";

interface Choice {
  value: unknown;
  label: string;
}

interface Group {
  label?: string;
  choices: Choice[];
}

const props = {
  choices: optional<Choice[]>(Array),
  groups: optional<Group[]>(Array),
  /** An array of values with `multiSelect`. */
  value: optional(),
  multiSelect: optional(Boolean),
  required: optional(Boolean),
  searchable: optional(Boolean),
  autoSort: optional(Boolean),
  onInput: optional<(text: string) => unknown>(Function),
  onSelect: optional<(value: unknown) => unknown>(Function),
  "*": optional(),
};

/** A `<select>` with a search box, groups, and the slots `default`, `choice` and `bottomArea`. */
export class SelectMenu extends Component<PropsOf<typeof props>> {
  static template = "web.SelectMenu";
  static components = { Dropdown, DropdownItem, TagsList };
  static props = props;
  static defaultProps = {
    choices: [],
    groups: [],
    searchable: true,
    autoSort: true,
    searchPlaceholder: _t("Search..."),
  };
  declare state: { searchValue: string };

  setup() {
    this.state = useState({ searchValue: "" });
  }

  private get allGroups(): Group[] {
    return [{ choices: this.props.choices! }, ...this.props.groups!];
  }

  get values(): unknown[] {
    const { multiSelect, value } = this.props;
    return multiSelect ? ((value ?? []) as unknown[]) : [value];
  }

  get selected(): Choice[] {
    const all = this.allGroups.flatMap(({ choices }) => choices);
    return this.values.flatMap((value) => all.find((choice) => choice.value === value) ?? []);
  }

  get tags(): Tag[] {
    return this.selected.map(({ label, value }, id) => ({
      id,
      text: label,
      onDelete: () => this.onItemSelected(value),
    }));
  }

  get shownGroups(): Group[] {
    const { searchValue } = this.state;
    const arrange = (choices: Choice[]): Choice[] => {
      if (searchValue) return fuzzyLookup(searchValue, choices, ({ label }) => label);
      return this.props.autoSort
        ? choices.toSorted((a, b) => String(a.label).localeCompare(b.label))
        : choices;
    };
    return this.allGroups
      .map(({ label, choices }) => ({ label, choices: arrange(choices) }))
      .filter(({ choices }) => choices.length);
  }

  onInput(text: string) {
    this.state.searchValue = text;
    this.props.onInput?.(text);
  }

  onItemSelected(value: unknown) {
    const { values, props } = this;
    if (props.multiSelect)
      props.onSelect?.(
        values.includes(value) ? values.filter((other) => other !== value) : [...values, value],
      );
    else if (value !== props.value) props.onSelect?.(value);
  }
}
