import { Component, useState } from "@odoo/owl";
import { useBus } from "@web/core/utils/hooks";
import { required, type PropsOf } from "@web/core/utils/props";
import type { FormModel } from "../form_controller";

const props = { model: required<FormModel>(Object), save: required(Function), discard: required(Function) };

export class FormStatusIndicator extends Component<PropsOf<typeof props>> {
  static template = "web.FormStatusIndicator";
  static props = props;
  declare state: { fieldIsDirty: boolean; model: { root: FormModel["root"] } };

  setup() {
    const { model } = this.props;
    // The model itself is not reactive, so its root is observed through this getter.
    const current = {
      get root() {
        return model.root;
      },
    };
    this.state = useState({ fieldIsDirty: model.hasTypedText, model: current });
    useBus<boolean>(model.bus, "FIELD_IS_DIRTY", ({ detail }) => (this.state.fieldIsDirty = detail));
  }

  get indicatorMode(): "invalid" | "dirty" | "saved" {
    const { isValid, isNew, dirty } = this.state.model.root;
    if (!isValid) return "invalid";
    return isNew || dirty || this.state.fieldIsDirty ? "dirty" : "saved";
  }

  get displayButtons(): boolean {
    return this.indicatorMode !== "saved";
  }
}
