import { Component, useEffect, useState } from "@odoo/owl";
import { useAutofocus, type Ref } from "@web/core/utils/hooks";
import { required, type PropsOf } from "@web/core/utils/props";
import type { FieldDefinition } from "@web/model/types";
import { useQuickCreateQueue } from "./quick_create_queue";

const props = {
  groupByField: required<FieldDefinition>(Object),
  onValidate: required<(name: string) => unknown>(Function),
};

/** Adds a column by its name, and stays open for the next. */
export class KanbanColumnQuickCreate extends Component<PropsOf<typeof props>> {
  static template = "web.KanbanColumnQuickCreate";
  static props = props;

  declare state: { isOpen: boolean; name: string };
  declare queue: ReturnType<typeof useQuickCreateQueue>;

  setup(): void {
    this.state = useState({ isOpen: false, name: "" });
    this.queue = useQuickCreateQueue(this.state);
    const input = useAutofocus() as Ref<HTMLInputElement>;
    useEffect(
      () => {
        input.el?.form?.scrollIntoView({ block: "nearest", inline: "nearest" });
      },
      () => [input.el],
    );
  }

  validate(): Promise<void> {
    return this.queue.submit(async (name) => {
      await this.props.onValidate(name);
      return true;
    });
  }

  onKeydown({ key }: KeyboardEvent): void {
    if (key !== "Escape") return;
    this.state.name = "";
    this.state.isOpen = false;
  }
}
