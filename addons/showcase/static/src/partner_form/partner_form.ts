import { Component, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { useService } from "@web/core/utils/hooks";
import type { Services } from "@web/services";

const blank = () => ({ name: "", email: "" });

export class PartnerForm extends Component<{ onCreated?(id: number): void }> {
  static template = "showcase.PartnerForm";
  static props = { onCreated: { type: Function, optional: true } };

  declare orm: Services["orm"];
  declare notification: Services["notification"];
  declare state: { values: { name: string; email: string }; showsErrors: boolean; isSaving: boolean };

  setup(): void {
    this.orm = useService("orm");
    this.notification = useService("notification");
    this.state = useState({ values: blank(), showsErrors: false, isSaving: false });
  }

  get errors(): { name?: string; email?: string } {
    const { name, email } = this.state.values;
    if (!this.state.showsErrors) return {};
    return {
      ...(!name && { name: _t("Enter a name.") }),
      ...(!/^[^\s@]+@[^\s@]+\.\w+$/.test(email) && {
        email: _t("Enter an address such as ada@example.com."),
      }),
    };
  }

  async save(): Promise<void> {
    const { state } = this;
    state.showsErrors = true;
    if (state.isSaving || Object.keys(this.errors).length) return;
    state.isSaving = true;
    try {
      const id = await this.orm.create("res.partner", { ...state.values, customer: true });
      this.notification.add(_t("%s is now a customer.", state.values.name), { type: "success" });
      Object.assign(state, { values: blank(), showsErrors: false });
      this.props.onCreated?.(id);
    } finally {
      state.isSaving = false;
    }
  }
}

registry.category("webComponents").add("showcase.PartnerForm", PartnerForm);
