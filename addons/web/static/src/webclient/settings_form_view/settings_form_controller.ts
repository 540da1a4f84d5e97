import { useEffect, useState } from "@odoo/owl";
import { ConfirmationDialog } from "@web/core/confirmation_dialog/confirmation_dialog";
import { _t } from "@web/core/l10n/translation";
import { unaccent } from "@web/core/utils/strings";
import { FormController } from "@web/views/form/form_controller";
import type { ClickParams } from "@web/views/view_button/view_button_hook";

class SettingsConfirmationDialog extends ConfirmationDialog {
  static template = "web.SettingsConfirmationDialog";
}

/** Settings are a new record each time, and take effect through its `execute` method. */
export class SettingsFormController extends FormController {
  static template = "web.SettingsFormView";
  declare state: { search: string; app?: string };
  declare apps: { key: string; title: string }[];

  setup() {
    super.setup();
    this.apps = [
      ...this.archInfo.xmlDoc.querySelectorAll("app:not([invisible='1'], [invisible='True'])"),
    ].map((app) => ({
      key: app.getAttribute("name") ?? "",
      title: app.getAttribute("string") ?? "",
    }));
    const wanted = this.apps.find(({ key }) => key === this.props.context.module) ?? this.apps[0];
    this.state = useState({ search: "", app: wanted?.key });
    useEffect(() => this.filter());
  }

  /** Shows the chosen app or, during a search, the settings of every app that match. */
  private filter() {
    const search = unaccent(this.state.search.trim());
    const all = (selector: string) => this.rootRef.el!.querySelectorAll<HTMLElement>(selector);
    const hasMatch = (element: Element) => element.querySelector(".o_setting_box:not([hidden])");
    for (const box of all(".o_setting_box")) box.hidden = !unaccent(box.textContent ?? "").includes(search);
    for (const block of all(".o_settings_block")) block.hidden = Boolean(search) && !hasMatch(block);
    for (const app of all(".app_settings_block"))
      app.hidden = search ? !hasMatch(app) : app.dataset.key !== this.state.app;
  }

  displayName(): string {
    return _t("Settings");
  }

  updateURL() {
    this.props.updateActionState?.({ resId: undefined });
    this.env.config.setDisplayName(this.displayName());
  }

  beforeLeave(): Promise<boolean> {
    return this.confirmDismiss();
  }

  get savesOnLeave(): boolean {
    return false;
  }

  /** A button saves its record first, which would apply the settings that write through, and lose the others. */
  async beforeExecuteActionButton(params: ClickParams): Promise<boolean> {
    const { root } = this.model;
    const isOwnButton = params.special || params.name === "execute" || params.name === "cancel";
    if (!isOwnButton && (await root.isDirty())) {
      const choice = await this.askAboutChanges();
      // Saving reloads the page, so the button has nothing to go on from.
      if (choice === "save") await this.save();
      if (choice !== "discard") return false;
      await root.discard();
    }
    return params.name === "cancel" || super.beforeExecuteActionButton(params);
  }

  private askAboutChanges(): Promise<"save" | "discard" | "stay"> {
    return new Promise((resolve) => {
      const props = {
        title: _t("Unsaved changes"),
        body: _t("Save the settings that you changed?"),
        confirmLabel: _t("Save"),
        confirm: () => resolve("save"),
        cancelLabel: _t("Discard"),
        cancel: () => resolve("discard"),
        dismiss: () => resolve("stay"),
      };
      this.dialogService.add(SettingsConfirmationDialog, props, { onClose: () => resolve("stay") });
    });
  }

  async save(): Promise<boolean> {
    if (!(await super.save())) return false;
    const { resModel, resId, context } = this.model.root;
    await this.actionService.doActionButton({ type: "object", name: "execute", resModel, resId, context });
    // What was changed during the save stays, to be saved next.
    if (!this.model.root._hasEdits) await this.discard();
    return true;
  }

  discard() {
    this.model.inputs.drop(this.model.root);
    return this.model.load({ resId: false });
  }
}
