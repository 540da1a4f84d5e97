import { Component, useEffect, useRef, useState, useSubEnv, xml } from "@odoo/owl";
import { Notebook } from "@web/core/notebook/notebook";
import { evaluateBooleanExpr } from "@web/core/py_js/py";
import { optional, required, type AnyComponent, type PropsOf } from "@web/core/utils/props";
import type { Env } from "@web/env";
import { ButtonBox } from "@web/views/form/button_box/button_box";
import { Field } from "../fields/field";
import type { RelationalRecord } from "../fields/standard_field_props";
import { ViewButton } from "../view_button/view_button";
import { useViewCompiler } from "../view_compiler";
import { Widget } from "../widgets/widget";
import type { FormArchInfo } from "./form_arch_parser";
import { FormCompiler } from "./form_compiler";
import { FormLabel } from "./form_label";
import { StatusBarButtons } from "./status_bar_buttons/status_bar_buttons";

const props = {
  archInfo: required<FormArchInfo>(Object),
  record: required<RelationalRecord>(Object),
  Compiler: optional<typeof FormCompiler>(Function),
  /** Shows only this node of the arch: the footer or the button box, which belong outside the form. */
  part: optional<Element>(),
  "*": optional(),
};

export class FormRenderer extends Component<PropsOf<typeof props>, Env> {
  static template = xml`<t t-set="__comp__" t-value="this"/><t t-call="{{ templates.FormRenderer }}"/>`;
  static components: Record<string, AnyComponent> = {
    ButtonBox,
    Field,
    FormLabel,
    Notebook,
    StatusBarButtons,
    ViewButton,
    Widget,
  };
  static props = props;
  declare templates: Record<string, string>;
  declare state: object;
  evaluateBooleanExpr = evaluateBooleanExpr;

  setup() {
    const { archInfo, record, part, Compiler = FormCompiler } = this.props;
    this.state = useState({});
    this.templates = useViewCompiler(
      Compiler,
      { FormRenderer: part ?? archInfo.xmlDoc },
      { isDetached: Boolean(part) },
    );
    useSubEnv({ model: record.model });
    const root = useRef("compiled_view_root");
    useEffect(
      () => {
        if (!root.el || archInfo.disableAutofocus || !this.props.record.isNew) return;
        const wanted = archInfo.autofocusFieldIds
          .map((id) => root.el!.querySelector<HTMLElement>(`#${id}`))
          .find(Boolean);
        (wanted ?? root.el.querySelector<HTMLElement>("input[type=text], textarea"))?.focus();
      },
      () => [this.props.record.id],
    );
  }
}
