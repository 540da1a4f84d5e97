import { Component, useRef } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { optional, required, type PropsOf } from "@web/core/utils/props";
import type { Env } from "@web/env";
import { footersOf } from "@web/views/form/form_compiler";
import type { FormArchInfo } from "../../form/form_arch_parser";
import { FormRenderer } from "../../form/form_renderer";
import { withTypeAhead } from "../../type_ahead";
import { executeButtonCallback, useViewButtons } from "../../view_button/view_button_hook";
import type { RelationalRecord } from "../standard_field_props";

const props = {
  close: required<() => void>(Function),
  title: required(String),
  archInfo: required<FormArchInfo>(Object),
  record: required<RelationalRecord>(Object),
  save: required<() => Promise<unknown>>(Function),
  addNew: optional<() => unknown>(),
  remove: optional<() => unknown>(),
};

/** Edits one line of an x2many. Nothing reaches the server until the line's owner is saved. */
export class X2ManyFieldDialog extends Component<PropsOf<typeof props>, Env> {
  static template = "web.X2ManyFieldDialog";
  static components = { Dialog, FormRenderer };
  static props = props;

  root = useRef("root");
  footers = footersOf(this.props.archInfo.xmlDoc);
  private isValidating = false;

  setup() {
    // Escape cannot take back a "Save & Close" that waits for an onchange.
    if (this.env.dialogData) this.env.dialogData.dismiss = () => !this.isValidating;
    useViewButtons(this.root, {
      beforeExecuteAction: async ({ special }) => {
        if (special === "cancel") return true;
        if (!(await this.validate())) return false;
        if (special) return true;
        // A method needs the line as it is on screen, so its owner is saved first.
        const { record } = this.props;
        const isSaved = await record._parent!._parent.save();
        this.props.close();
        return isSaved && Boolean(record.resId);
      },
      // The dialog has closed by then, and it is the owner's form that shows what the button did.
      outlivesComponent: true,
      reload: () => this.props.record.model.load({}, { keepsEdits: true }),
    });
  }

  private async validate(): Promise<boolean> {
    const { record } = this.props;
    this.isValidating = true;
    try {
      // More may be typed during the wait for an onchange.
      do if (!(await record.checkValidity({ displayNotification: true }))) return false;
      while (record._hasInput);
      await this.props.save();
      return true;
    } finally {
      this.isValidating = false;
    }
  }

  async save({ saveAndNew = false } = {}) {
    const saveAndClose = async () => {
      if (!(await executeButtonCallback(this.root.el, () => this.validate()))) return false;
      this.props.close();
      if (saveAndNew) await this.props.addNew?.();
      return true;
    };
    await (saveAndNew ? withTypeAhead(this.env, saveAndClose) : saveAndClose());
  }

  async remove() {
    await this.props.remove?.();
    this.props.close();
  }
}
