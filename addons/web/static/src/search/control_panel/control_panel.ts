import { Component, useRef, useState } from "@odoo/owl";
import { Dropdown } from "@web/core/dropdown/dropdown";
import { DropdownItem } from "@web/core/dropdown/dropdown_item";
import { useHotkey } from "@web/core/hotkeys/hotkey_hook";
import { Pager, type PagerProps } from "@web/core/pager/pager";
import { useService, type Ref } from "@web/core/utils/hooks";
import { optional, type PropsOf, type Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { Breadcrumb } from "@web/views/view_types";
import type { ActionService } from "@web/webclient/actions/action_types";

const props = { display: optional<Values | boolean>(), slots: optional(Object) };

export class ControlPanel extends Component<PropsOf<typeof props>, Env> {
  static template = "web.ControlPanel";
  static components = { Dropdown, DropdownItem, Pager };
  static props = props;
  declare actionService: ActionService;
  declare pagerProps?: Partial<PagerProps>;
  declare breadcrumbs: Breadcrumb[];
  declare root: Ref;

  setup() {
    const { pagerProps, breadcrumbs = [], viewSwitcherEntries: views = [] } = this.env.config ?? {};
    this.actionService = useService("action");
    this.pagerProps = pagerProps && useState(pagerProps);
    this.breadcrumbs = useState(breadcrumbs);
    this.root = useRef("root");
    if (views.length > 1) {
      useHotkey("alt+shift+v", () =>
        this.switchView(views[(views.findIndex((v) => v.active) + 1) % views.length].type),
      );
    }
  }

  get display(): Values {
    return { layoutActions: true, ...(this.props.display as Values) };
  }

  getScrollingElement(): HTMLElement | null | undefined {
    return this.root.el?.parentElement;
  }

  switchView(type: string) {
    return this.actionService.switchView(type);
  }
}
