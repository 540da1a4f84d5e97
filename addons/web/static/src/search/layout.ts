import { Component, useRef } from "@odoo/owl";
import { omit } from "@web/core/utils/objects";

import type { Ref } from "@web/core/utils/hooks";
import { optional, type AnyComponent, type PropsOf, type Slots } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { Display } from "@web/views/view_types";
import { ControlPanel } from "./control_panel/control_panel";
import { SearchPanel } from "./search_panel/search_panel";

export function extractLayoutComponents(
  source: { ControlPanel?: AnyComponent; SearchPanel?: AnyComponent } = {},
) {
  return {
    ControlPanel: source.ControlPanel ?? ControlPanel,
    SearchPanel: source.SearchPanel ?? SearchPanel,
  };
}

const props = {
  className: optional(String),
  display: optional<Display>(Object),
  slots: optional<Slots>(Object),
};

export class Layout extends Component<PropsOf<typeof props>, Env> {
  static template = "web.Layout";
  static props = props;
  static defaultProps = { display: {} };
  declare components: ReturnType<typeof extractLayoutComponents>;
  declare contentRef: Ref;

  setup() {
    this.components = extractLayoutComponents(this.env.config);
    this.contentRef = useRef("content");
  }

  /** In a dialog, the buttons go to the footer instead. */
  get controlPanelSlots(): Slots {
    return omit(this.props.slots ?? {}, "default", ...(this.env.inDialog ? ["layout-buttons"] : []));
  }
}
