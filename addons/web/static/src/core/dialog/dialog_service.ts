import { Component, onMounted, reactive, toRaw, useChildSubEnv, useState, xml } from "@odoo/owl";
import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { registry } from "../registry";
import { acceptsProp, required, type AnyComponent, type PropsOf, type Values } from "../utils/props";
import { Dialog, type DialogData } from "./dialog";

const props = {
  component: required<AnyComponent>(Function),
  componentProps: required<Values>(Object),
  data: required<DialogData>(Object),
};

/** Gives a frame to content that turns out to have no `<Dialog>` of its own. */
class DialogWrapper extends Component<PropsOf<typeof props>> {
  static template = xml`
    <Dialog t-if="state.framed" title="title" size="'md'" footer="false">
      <t t-component="props.component" t-props="contentProps"/>
    </Dialog>
    <t t-else="" t-component="props.component" t-props="contentProps"/>`;
  static components = { Dialog };
  static props = props;

  state = useState({ framed: this.isFrameless });

  /**
   * Where the content's template can be read beforehand, that tells whether it has a `<Dialog>`. Otherwise it
   * is set up twice.
   */
  get isFrameless(): boolean {
    const { components = {}, template } = this.props.component as AnyComponent & { components?: object };
    const source = odoo.tyto.templates.get(template);
    return (
      !Object.keys(components).length && !source?.includes("t-component") && template !== Dialog.template
    );
  }

  setup() {
    let hasOwnFrame = false;
    // The content must not get this component's reactive proxy, or this one would render again for whatever the
    // content reads.
    const dialogData = Object.assign(reactive(toRaw(this.props.data)), {
      onFramed: () => (hasOwnFrame = true),
    });
    useChildSubEnv({ dialogData });
    onMounted(() => (this.state.framed ||= !hasOwnFrame));
  }

  get title(): unknown {
    return this.props.componentProps.title ?? Reflect.get(this.props.component, "title");
  }

  get contentProps(): Values {
    const { component, componentProps, data } = this.props;
    const { title, ...rest } = componentProps;
    return {
      ...rest,
      ...(title !== undefined && acceptsProp(component, "title") && { title }),
      ...(acceptsProp(component, "close") && { close: data.close }),
    };
  }
}

export const dialogService = {
  dependencies: ["overlay", "hotkey"],
  start(_env: Env, { overlay }: Pick<Services, "overlay">) {
    let stack: DialogData[] = [];
    let lastId = 0;
    const setStack = (dialogs: DialogData[]) => {
      stack = dialogs;
      for (const data of stack) data.isActive = data === stack.at(-1);
    };
    return {
      /** A component that cannot be a dialog itself names, as `static dialogComponent`, one that shows it. */
      add(
        content: AnyComponent,
        componentProps: object = {},
        options: { onClose?(params?: unknown): unknown } = {},
      ) {
        const component = Reflect.get(content, "dialogComponent") ?? content;
        const close = (params?: unknown): unknown => remove(params);
        const data = reactive<DialogData>({ id: ++lastId, isActive: true, close });
        const onRemove = (params: unknown) => {
          setStack(stack.filter((other) => other !== data));
          return options.onClose?.(params);
        };
        const remove = overlay.add(DialogWrapper, { component, componentProps, data }, { onRemove });
        setStack([...stack, data]);
        return close;
      },
      closeAll() {
        for (const data of stack.toReversed()) data.close();
      },
    };
  },
};

registry.category("services").add("dialog", dialogService);
