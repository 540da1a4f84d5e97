import { Component, xml } from "@odoo/owl";
import { useDropdownCloser } from "../dropdown/dropdown_hooks";
import { _t } from "../l10n/translation";

export class ColorList extends Component {
  static COLORS = [
    _t("No color"),
    _t("Red"),
    _t("Orange"),
    _t("Yellow"),
    _t("Blue"),
    _t("Plum"),
    _t("Almond"),
    _t("Teal"),
    _t("Navy"),
    _t("Raspberry"),
    _t("Green"),
    _t("Violet"),
  ];
  static template = xml`
    <div class="o_colorlist">
      <button t-foreach="props.colors or [...names.keys()]" t-as="color" t-key="color" type="button" t-att-title="names[color]" t-att-aria-label="names[color]"
              t-attf-class="o_colorlist_item o-navigable o_colorlist_item_color_{{ color }}" t-att-aria-pressed="'' + (color === props.selectedColor)"
              t-on-click.stop="() => { dropdown.closeAll(); props.onColorSelected(color); }"/>
    </div>`;
  static props = { onColorSelected: Function, "*": true };

  names = ColorList.COLORS;
  dropdown = useDropdownCloser();
}
