import { Component, onWillRender } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { useService } from "@web/core/utils/hooks";
import { optional, type PropsOf, type Slots } from "@web/core/utils/props";
import type { Env } from "@web/env";

/** How many buttons fit in the control panel at each of the `ui` service's screen sizes. */
const PLACES = [2, 2, 2, 3, 4, 5, 7];

const props = { slots: optional<Slots>(Object), "*": optional() };

/** Each slot is a button. Those that do not fit go into a menu. */
export class ButtonBox extends Component<PropsOf<typeof props>, Env> {
  static template = "web.Form.ButtonBox";
  static components = { Dropdown };
  static props = props;

  declare visibleButtons: string[];
  declare additionalButtons: string[];

  setup() {
    const ui = useService("ui");
    onWillRender(() => {
      const { slots = {} } = this.props;
      const shown = Object.keys(slots).filter((name) => slots[name]?.isVisible ?? true);
      const places = PLACES[ui.size];
      this.visibleButtons = shown.length > places ? shown.slice(0, places - 1) : shown;
      this.additionalButtons = shown.slice(this.visibleButtons.length);
    });
  }
}
