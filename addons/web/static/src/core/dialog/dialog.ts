import { Component, useChildSubEnv, useState } from "@odoo/owl";
import type { Env } from "@web/env";
import { useHotkey } from "../hotkeys/hotkey_hook";
import { useActiveElement } from "../ui/ui_service";
import { useForwardRefToParent, type Ref } from "../utils/hooks";
import { optional, type Components, type PropsOf, type Slots } from "../utils/props";
import { getVisibleElements, isRepeatedClick } from "../utils/ui";

export interface DialogData {
  id: number;
  /** False while another dialog is on top. */
  isActive: boolean;
  close(params?: unknown): unknown;
  /** Runs when the person closes the dialog without choosing; giving `false` keeps it open. */
  dismiss?(): unknown;
  /** Tells the service that the content brought its own frame. */
  onFramed?(): void;
}

const SIZES = ["sm", "md", "lg", "xl", "fs", "fullscreen"];

const props = {
  title: optional(String),
  size: { ...optional(String), validate: (size: string) => SIZES.includes(size) },
  contentClass: optional(String),
  bodyClass: optional(String),
  fullscreen: optional(Boolean),
  header: optional(Boolean),
  footer: optional(Boolean),
  technical: optional(Boolean),
  withBodyPadding: optional(Boolean),
  modalRef: optional(Function),
  onExpand: optional<() => void>(Function),
  slots: optional<Slots>(Object),
};

export class Dialog extends Component<PropsOf<typeof props>, Env> {
  static template = "web.Dialog";
  static components: Components = {};
  static props = props;
  static defaultProps = {
    title: "Tyto",
    size: "lg",
    header: true,
    footer: true,
    technical: true,
    withBodyPadding: true,
  };
  declare data: DialogData;
  declare id: string;
  declare modalRef: Ref;

  setup() {
    if (!this.env.dialogData)
      throw new Error("A <Dialog> must be opened by the dialog service: dialog.add(MyDialog).");
    this.data = useState(this.env.dialogData);
    this.data.onFramed?.();
    this.id = `dialog_${this.data.id}`;
    this.modalRef = useForwardRefToParent("modalRef");
    useActiveElement("modalRef");
    useChildSubEnv({ inDialog: true, dialogId: this.id });
    useHotkey("escape", () => this.onEscape());
    const confirm = () => getVisibleElements(this.modalRef.el!, ".modal-footer button")[0]?.click();
    useHotkey("control+enter", confirm, { bypassEditableProtection: true });
  }

  get isFullscreen(): boolean {
    return this.props.fullscreen || this.env.isSmall;
  }

  /** Drops the second click of a double click, which could land on a button of the next dialog. */
  onFooterClick(event: Event) {
    if (isRepeatedClick(event) && (event.target as Element).closest("button")) event.stopPropagation();
  }

  onEscape() {
    return this.dismiss();
  }

  async dismiss() {
    if ((await this.data.dismiss?.()) !== false) await this.data.close();
  }
}
