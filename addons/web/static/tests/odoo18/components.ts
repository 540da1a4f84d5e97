// Mounts a component where the client would: inside a search, in a dialog, or as an action.
import { Component, xml } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { MainComponentsContainer } from "@web/core/main_components_container";
import { registry } from "@web/core/registry";
import type { AnyComponent, Values } from "@web/core/utils/props";
import { WithSearch } from "@web/search/with_search/with_search";
import { getDefaultConfig, View } from "@web/views/view";
import { forEachTest } from "../support/lifecycle";
import { getService, mount, startEnv, viewProps, type ViewOptions } from "../support/mount";
import { backend } from "../support/network";
import { settle, waitFor } from "../support/wait";

type Mounted = Component<object, object>;

export function findComponent(parent: Mounted, test: (component: Mounted) => unknown): Mounted | null {
  const queue = [parent.__owl__];
  for (const node of queue) {
    if (test(node.component)) return node.component;
    queue.push(...Object.values(node.children));
  }
  return null;
}

/** A component that declares no props takes any. */
function takesProp({ props }: { props?: object }, name: string): boolean {
  if (!props) return true;
  const declared: string[] = Array.isArray(props) ? props : Object.keys(props);
  return declared.some((one) => ["*", name, `${name}?`].includes(one));
}

class InSearch extends Component<{ Inner: AnyComponent; search: Values; inner: Values }> {
  static template = xml`
    <WithSearch t-props="props.search" t-slot-scope="search">
      <t t-component="props.Inner" t-props="innerProps(search)"/>
    </WithSearch>`;
  static components = { WithSearch };

  innerProps(search: Values): Values {
    const { Inner, inner } = this.props;
    const taken = Object.entries(search).filter(([name]) => takesProp(Inner, name));
    return { ...inner, ...Object.fromEntries(taken) };
  }
}

export async function mountWithSearch(
  Inner: AnyComponent,
  { componentProps, ...search }: Values,
  config: object = {},
) {
  const env = await startEnv({ config: { ...getDefaultConfig(), ...config } });
  // A search that is given an arch asks for nothing itself, so it must be given the fields too.
  if (search.searchViewArch && !search.searchViewFields) {
    search.searchViewFields = backend.env().model(String(search.resModel)).call("fields_get");
  }
  const root = await mount(InSearch, { env, props: { Inner, search, inner: componentProps ?? {} } });
  return findComponent(root, (component) => component instanceof Inner);
}

class ViewDialog extends Component {
  static template = xml`<Dialog><View t-props="props.view"/></Dialog>`;
  static components = { Dialog, View };
}

export async function mountViewInDialog(options: ViewOptions) {
  const view = viewProps(options);
  const container = await mount(MainComponentsContainer, { env: { config: options.config } });
  getService("dialog").add(ViewDialog, { view });
  await waitFor(".modal .o_view_controller");
  await settle();
  return findComponent(container, (component) => component instanceof View);
}

class TestClientAction extends Component {
  static template = xml`
    <div class="test_client_action">ClientAction_<t t-esc="props.action.params?.description"/></div>`;
}

/** Registers a client action that shows its `params.description`, and gives what `defineActions` needs of it. */
export function useTestClientAction(): Values {
  const tag = "test_client_action";
  forEachTest(() => registry.category("actions").add(tag, TestClientAction, { force: true }));
  return { type: "ir.actions.client", tag };
}
