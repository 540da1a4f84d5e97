/**
 * The form view. `FormArchParser` notes each field and widget, and `FormCompiler` turns the arch into the template that
 * `FormRenderer` shows. `FormController` owns the record, and all the ways to save or leave it: the buttons, the pager,
 * a breadcrumb, closing a dialog and closing the page.
 */
import { _t } from "@web/core/l10n/translation";
import { registry } from "@web/core/registry";
import { RelationalModel } from "@web/model/relational_model/relational_model";
import { propsWithArch } from "@web/views/utils";
import type { ViewDescriptor } from "../view_types";
import { FormArchParser } from "./form_arch_parser";
import { FormCompiler } from "./form_compiler";
import { FormController } from "./form_controller";
import { FormRenderer } from "./form_renderer";

export const formView: ViewDescriptor = {
  type: "form",
  display_name: _t("Form"),
  multiRecord: false,
  searchMenuTypes: [],
  Controller: FormController,
  Renderer: FormRenderer,
  ArchParser: FormArchParser,
  Model: RelationalModel,
  Compiler: FormCompiler,
  buttonTemplate: "web.FormView.Buttons",
  props: propsWithArch,
};

registry.category("views").add("form", formView);
