import type { Schema } from "../validation";
import type { ComponentNode } from "./node";

/** What all the components of an app share. Add to it with `declare module "@odoo/owl"`. */
export interface Env {
  [name: string]: unknown;
}

export interface ComponentConstructor<
  Instance extends Component<object, object> = Component<object, object>,
> {
  new (props: never, env: never, node: ComponentNode): Instance;
  template: string;
  props?: Schema;
  defaultProps?: object;
  components?: Record<string, ComponentConstructor>;
}

export class Component<Props extends object = object, E extends object = Env> {
  static template = "";
  declare static props?: Schema;
  declare static defaultProps?: object;
  declare static components?: Record<string, ComponentConstructor>;

  declare props: Props;
  declare env: E;
  declare __owl__: ComponentNode;
  /** The first element that the component shows, or null. A subclass may use the name for itself. */
  declare el: HTMLElement | null;

  constructor(props: Props, env: E, node: ComponentNode) {
    this.props = props;
    this.env = env;
    this.__owl__ = node;
    // Hooks called from class fields need the instance before its constructor returns.
    if (node) node.component ??= this;
  }

  setup(): void {}

  /** Asks for a render. With `deep`, children render too, even if their props are the same. */
  render(deep = false): void {
    this.__owl__.render(deep === true);
  }
}

Object.defineProperty(Component.prototype, "el", {
  configurable: true,
  get(this: Component) {
    return this.__owl__?.bdom?.firstElement() ?? null;
  },
  set(this: Component, value: unknown) {
    Object.defineProperty(this, "el", { value, writable: true, enumerable: true, configurable: true });
  },
});
