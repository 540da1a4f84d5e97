import { Component, onError, useChildSubEnv, useState, xml } from "@odoo/owl";
import { reportError } from "../errors/error_utils";
import { useService } from "../utils/hooks";
import { required, type AnyComponent, type PropsOf } from "../utils/props";

export interface Overlay {
  id: number;
  component: AnyComponent;
  props: object;
  env?: object;
  sequence: number;
  remove(): unknown;
}

/** A sub-env inherits most of its members, and `useChildSubEnv` takes only own ones. */
function allMembers(env: object | null): PropertyDescriptorMap {
  if (!env || env === Object.prototype) return {};
  return { ...allMembers(Object.getPrototypeOf(env)), ...Object.getOwnPropertyDescriptors(env) };
}

const itemProps = { overlay: required<Overlay>(Object) };

class OverlayItem extends Component<PropsOf<typeof itemProps>> {
  static template = xml`
    <div class="o-overlay-item"><t t-component="props.overlay.component" t-props="props.overlay.props"/></div>`;
  static props = itemProps;

  setup() {
    const { env, remove } = this.props.overlay;
    if (env) useChildSubEnv(Object.defineProperties({}, allMembers(env)));
    onError((error: Error) => {
      remove();
      reportError(error);
    });
  }
}

/** Dialogs and popovers, in the order they opened. Dropdown menus are portalled into the last element. */
export class OverlayContainer extends Component {
  static template = xml`
    <div class="o-overlay-container">
      <OverlayItem t-foreach="sortedOverlays" t-as="overlay" t-key="overlay.id" overlay="overlay"/>
      <div class="o-overlay-portal"/>
    </div>`;
  static components = { OverlayItem };
  static props = { "*": true };

  private overlays = useState(useService("overlay").overlays);

  get sortedOverlays(): Overlay[] {
    return Object.values(this.overlays).sort((a, b) => a.sequence - b.sequence);
  }
}
