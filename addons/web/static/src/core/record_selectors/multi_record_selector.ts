import { xml } from "@odoo/owl";
import type { Chosen } from "@web/views/fields/relational_utils";
import type { Tag } from "../tags_list/tags_list";
import { required, type PropsOf } from "../utils/props";
import { BaseSelector, selectorProps } from "./base_selector";
import { useTagNavigation } from "./tag_navigation_hook";

const props = {
  ...selectorProps,
  resIds: required<number[]>(Array),
  update: required<(resIds: number[]) => unknown>(Function),
};

export class MultiRecordSelector extends BaseSelector<PropsOf<typeof props>> {
  static template = xml`
    <div t-ref="multiRecordSelector" class="o_multi_record_selector d-flex flex-wrap align-items-center gap-1">
      <TagsList tags="tags"/>
      <Many2XAutocomplete t-props="autocompleteProps" isToMany="true" update.bind="add"/>
    </div>`;
  static props = props;

  setup() {
    super.setup();
    useTagNavigation("multiRecordSelector", (index) => this.deleteTag(index));
  }

  deleteTag(index: number) {
    return this.props.update(this.props.resIds.toSpliced(index, 1));
  }

  getIds({ resIds }: PropsOf<typeof props>): number[] {
    return resIds;
  }

  get tags(): Tag[] {
    return this.props.resIds.map((id, index) => ({
      id,
      text: this.nameOf(id),
      onDelete: () => this.deleteTag(index),
    }));
  }

  add(records: Chosen[] | false) {
    if (records) this.props.update([...new Set([...this.props.resIds, ...records.map(({ id }) => id)])]);
  }
}
