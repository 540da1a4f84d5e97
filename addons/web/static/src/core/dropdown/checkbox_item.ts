import { required, type Values } from "@web/core/utils/props";
import { DropdownItem } from "./dropdown_item";

/** An entry of a menu that is on or off. */
export class CheckboxItem extends DropdownItem {
  static props = { ...DropdownItem.props, checked: required(Boolean) };

  get attributes(): Values {
    return {
      ...super.attributes,
      role: "menuitemcheckbox",
      "aria-checked": String(Reflect.get(this.props, "checked")),
    };
  }
}
