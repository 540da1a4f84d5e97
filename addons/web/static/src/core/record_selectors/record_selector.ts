import { xml } from "@odoo/owl";
import { required, type PropsOf } from "../utils/props";
import { BaseSelector, selectorProps } from "./base_selector";

const props = {
  ...selectorProps,
  resId: required<number | false>(),
  update: required<(resId: number | false) => unknown>(Function),
};

export class RecordSelector extends BaseSelector<PropsOf<typeof props>> {
  static template = xml`
    <div class="o_record_selector">
      <Many2XAutocomplete t-props="autocompleteProps" value="props.resId ? nameOf(props.resId) : ''"
                          update="(records) => props.update(records and records[0].id)"/>
    </div>`;
  static props = props;

  getIds({ resId }: PropsOf<typeof props>): number[] {
    return resId ? [resId] : [];
  }
}
