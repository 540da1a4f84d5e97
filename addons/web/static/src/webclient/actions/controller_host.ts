import { Component, onError, onMounted, status, useChildSubEnv, xml } from "@odoo/owl";
import { reportError } from "@web/core/errors/error_utils";
import { acceptsProp, required, type PropsOf, type Values } from "@web/core/utils/props";
import { CallbackRecorder } from "@web/search/action_hook";
import { getDefaultConfig } from "@web/views/view";
import type { Controller } from "./action_types";

/** A controller on its way to the screen, and what to do when it arrives or fails to. */
export interface Showing {
  id: string;
  controller: Controller;
  /** Passed only to a component that declares them. */
  offeredProps: Values;
  onMounted(): void;
  onFailed(error: Error): void;
}

const props = { showing: required<Showing>(Object) };

export class ControllerHost extends Component<PropsOf<typeof props>> {
  static template = xml`<t t-component="props.showing.controller.Component" t-props="componentProps"/>`;
  static props = props;

  setup() {
    const { showing } = this.props;
    const recorders = {
      __beforeLeave__: new CallbackRecorder(),
      __getLocalState__: new CallbackRecorder(),
      __getGlobalState__: new CallbackRecorder(),
    };
    useChildSubEnv({ ...recorders, config: { ...getDefaultConfig(), ...showing.controller.config } });
    onMounted(() => {
      showing.controller.recorders = recorders;
      showing.onMounted();
    });
    // Once on screen it stays, even after a crash: it may hold typed work.
    onError((error: Error) => (status(this) === "mounted" ? reportError(error) : showing.onFailed(error)));
  }

  get componentProps(): Values {
    const { controller, offeredProps } = this.props.showing;
    const offered = Object.entries(offeredProps).filter(
      ([name, value]) => value !== undefined && acceptsProp(controller.Component, name),
    );
    return { ...controller.props, ...Object.fromEntries(offered) };
  }
}
