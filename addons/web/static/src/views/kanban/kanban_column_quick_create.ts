import { Component, useEffect, useState } from "@odoo/owl";
import { useAutofocus, type Ref } from "@web/core/utils/hooks";
import { required, type PropsOf } from "@web/core/utils/props";
import type { FieldDefinition } from "@web/model/types";

const props = {
  groupByField: required<FieldDefinition>(Object),
  onValidate: required<(name: string) => unknown>(Function),
};

/** Adds a column by its name, and stays open for the next. */
export class KanbanColumnQuickCreate extends Component<PropsOf<typeof props>> {
  static template = "web.KanbanColumnQuickCreate";
  static props = props;

  declare state: { isOpen: boolean; name: string };

  setup(): void {
    this.state = useState({ isOpen: false, name: "" });
    const input = useAutofocus() as Ref<HTMLInputElement>;
    useEffect(
      () => void input.el?.form?.scrollIntoView({ block: "nearest", inline: "nearest" }),
      () => [input.el],
    );
  }

  async validate(): Promise<void> {
    const name = this.state.name.trim();
    if (!name) return;
    this.state.name = "";
    try {
      await this.props.onValidate(name);
    } catch (error) {
      this.state.name ||= name;
      throw error;
    }
  }
}
