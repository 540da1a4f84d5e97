import { xml } from "@odoo/owl";
import type { Chosen } from "@web/views/fields/relational_utils";
import type { Tag } from "../tags_list/tags_list";
import { required, type PropsOf } from "../utils/props";
import { BaseSelector, selectorProps } from "./base_selector";

const props = {
  ...selectorProps,
  resIds: required<number[]>(Array),
  update: required<(resIds: number[]) => unknown>(Function),
};

export class MultiRecordSelector extends BaseSelector<PropsOf<typeof props>> {
  static template = xml`
    <div class="o_multi_record_selector d-flex flex-wrap align-items-center gap-1">
      <TagsList tags="tags"/>
      <Many2XAutocomplete t-props="autocompleteProps" isToMany="true" update.bind="add"/>
    </div>`;
  static props = props;

  getIds({ resIds }: PropsOf<typeof props>): number[] {
    return resIds;
  }

  get tags(): Tag[] {
    const { resIds, update } = this.props;
    return resIds.map((id) => ({
      id,
      text: this.nameOf(id),
      onDelete: () => update(resIds.filter((other) => other !== id)),
    }));
  }

  add(records: Chosen[] | false) {
    if (records) this.props.update([...new Set([...this.props.resIds, ...records.map(({ id }) => id)])]);
  }
}
