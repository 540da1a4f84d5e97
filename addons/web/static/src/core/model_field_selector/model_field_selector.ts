import { Component, onWillStart, onWillUpdateProps, useState } from "@odoo/owl";
import type { FieldDefinition } from "@web/model/types";
import { usePopover } from "../popover/popover_hook";
import { KeepLast } from "../utils/concurrency";
import { optional, required, type PropsOf } from "../utils/props";
import { choiceProps, ModelFieldSelectorPopover } from "./model_field_selector_popover";
import { useLoadFieldInfo, useLoadPathDescription } from "./utils";

const props = {
  ...choiceProps,
  path: required(),
  allowEmpty: optional(Boolean),
  readonly: optional(Boolean),
  update:
    optional<(path: string, info: { resModel: string; fieldDef: FieldDefinition | null }) => unknown>(
      Function,
    ),
};

type Props = PropsOf<typeof props>;

/** Shows a dotted path of fields by their labels, and lets the person choose another. */
export class ModelFieldSelector extends Component<Props> {
  static template = "web._ModelFieldSelector";
  static props = props;
  static defaultProps = { readonly: true, followRelations: true, showSearchInput: true };

  declare state: { isInvalid: boolean; displayNames: string[] };
  declare popover: ReturnType<typeof usePopover>;
  declare loadFieldInfo: ReturnType<typeof useLoadFieldInfo>;
  declare loadPathDescription: ReturnType<typeof useLoadPathDescription>;
  private keepLast = new KeepLast();

  setup() {
    this.state = useState({ isInvalid: false, displayNames: [] });
    this.popover = usePopover(ModelFieldSelectorPopover, { position: "bottom-start" });
    this.loadFieldInfo = useLoadFieldInfo();
    this.loadPathDescription = useLoadPathDescription();
    onWillStart(() => this.updateState(this.props));
    onWillUpdateProps((next: Props) => this.updateState(next));
  }

  async updateState({ resModel, path, allowEmpty }: Props) {
    Object.assign(this.state, await this.loadPathDescription(resModel, path, allowEmpty));
  }

  openPopover(target: HTMLElement) {
    if (this.props.readonly) return;
    if (this.popover.isOpen) return this.popover.close();
    const { allowEmpty: _allowEmpty, readonly: _readonly, ...shared } = this.props;
    const update = (path: string) => {
      target.focus();
      return this.choose(path);
    };
    this.popover.open(target, { ...shared, update });
  }

  clear() {
    this.popover.close();
    return this.choose("");
  }

  private async choose(path: string) {
    const info = await this.keepLast.add(this.loadFieldInfo(this.props.resModel, path));
    await this.props.update?.(path, info);
  }
}
