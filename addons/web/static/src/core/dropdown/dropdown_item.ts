import { Component } from "@odoo/owl";
import { attributes17, itemProps17 } from "@web/core/versions/dropdown_item_17";
import { optional, type PropsOf, type Values } from "../utils/props";
import { useDropdownCloser, type DropdownParent } from "./dropdown_hooks";

const props = {
  class: optional(),
  onSelected: optional<(event: MouseEvent) => unknown>(Function),
  closingMode: optional<"all" | "closest" | "none">(String),
  attrs: optional<Values>(Object),
  slots: optional(Object),
  ...itemProps17,
};

export class DropdownItem extends Component<PropsOf<typeof props>> {
  static template = "web.DropdownItem";
  static props = props;
  declare dropdownControl: DropdownParent;
  private hasBeenSelected = false;

  setup() {
    this.dropdownControl = useDropdownCloser();
  }

  get href(): unknown {
    return this.props.attrs?.href ?? this.props.href;
  }

  get attributes(): Values {
    return { role: "menuitem", tabindex: "0", ...attributes17(this.props), ...this.props.attrs };
  }

  onClick(event: MouseEvent) {
    const { onSelected, closingMode = this.props.parentClosingMode ?? "all" } = this.props;
    if (this.href && (event.ctrlKey || event.metaKey)) return;
    if (this.href && onSelected) event.preventDefault();
    // A second click can come before the menu has gone.
    if (this.hasBeenSelected && this.dropdownControl.isClosed?.()) return;
    this.hasBeenSelected = true;
    if (closingMode === "all") this.dropdownControl.closeAll();
    if (closingMode === "closest") this.dropdownControl.close();
    onSelected?.(event);
  }
}
