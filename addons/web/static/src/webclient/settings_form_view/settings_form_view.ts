import { registry } from "@web/core/registry";
import { formView } from "@web/views/form/form_view";
import { SettingsFormCompiler } from "./settings_form_compiler";
import { SettingsFormController } from "./settings_form_controller";

export const settingsFormView = {
  ...formView,
  Controller: SettingsFormController,
  Compiler: SettingsFormCompiler,
  buttonTemplate: "web.SettingsFormView.Buttons",
};

registry.category("views").add("base_settings", settingsFormView);
