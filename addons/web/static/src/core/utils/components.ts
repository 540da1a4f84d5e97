import { Component, onError, xml } from "@odoo/owl";
import { optional, required, type PropsOf, type Slots } from "./props";

const props = { onError: required<(error: Error) => void>(Function), slots: optional<Slots>(Object) };

/** Hands its content's errors to `onError` instead of letting them take the parent down. */
export class ErrorHandler extends Component<PropsOf<typeof props>> {
  static template = xml`<t t-slot="default"/>`;
  static props = props;

  setup() {
    onError((error: Error) => this.props.onError(error));
  }
}
