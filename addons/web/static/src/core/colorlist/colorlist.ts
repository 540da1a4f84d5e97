import { Component } from "@odoo/owl";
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
  static template = "web.ColorList";
  static props = { onColorSelected: Function, "*": true };

  names = ColorList.COLORS;
  dropdown = useDropdownCloser();
}
