import { Dialog } from "@web/core/dialog/dialog";
import { optional } from "@web/core/utils/props";

export class ActionDialog extends Dialog {
  static template = "web.ActionDialog";
  static props = {
    ...Dialog.props,
    close: optional(Function),
    ActionComponent: optional(Function),
    actionProps: optional(Object),
    actionType: optional(String),
  };
  static defaultProps = { ...Dialog.defaultProps, withBodyPadding: false };
}
