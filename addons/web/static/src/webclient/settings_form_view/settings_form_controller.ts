import { useEffect, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { unaccent } from "@web/core/utils/strings";
import { FormController } from "@web/views/form/form_controller";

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

  beforeUnload(event: BeforeUnloadEvent) {
    if (this.model.root.dirty) event.preventDefault();
  }

  async save(): Promise<boolean> {
    if (!(await super.save())) return false;
    const { resModel, resId, context } = this.model.root;
    await this.actionService.doActionButton({ type: "object", name: "execute", resModel, resId, context });
    await this.discard();
    return true;
  }

  discard() {
    return this.model.load({ resId: false });
  }
}
