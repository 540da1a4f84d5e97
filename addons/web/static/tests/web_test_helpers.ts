// Odoo 18's test helpers, at the path that its tests import. `testing.ts` has a map of this folder.
import { Component, xml } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";
import { Dialog } from "@web/core/dialog/dialog";
import { MainComponentsContainer } from "@web/core/main_components_container";
import type { Registry } from "@web/core/registry";
import type { AnyComponent, Values } from "@web/core/utils/props";
import { WithSearch } from "@web/search/with_search/with_search";
import { getDefaultConfig, View } from "@web/views/view";
import { WebClient } from "@web/webclient/webclient";
import { withTestMenus } from "./odoo18/menus";
import { addHook, forEachTest } from "./support/lifecycle";
import {
  getService,
  mount,
  mountView as mountOneView,
  startEnv,
  viewProps,
  type ViewOptions,
} from "./support/mount";
import { settle, waitFor } from "./support/wait";

export { Command } from "tyto-web/mock";
export { contains } from "./odoo18/contains";
export * from "./odoo18/controls";
export { fields } from "./odoo18/fields";
export { getKwArgs, makeKwArgs } from "./odoo18/keywords";
export { defineMenus } from "./odoo18/menus";
export * from "./odoo18/rpc";
export * from "./odoo18/server";
export * from "./odoo18/session";
export { getEnv as getMockEnv, getService, mockService } from "./support/mount";
export { patch as patchWithCleanup } from "./support/patches";

export const makeMockEnv = withTestMenus(startEnv);
export const mountWithCleanup = withTestMenus(mount);
export const mountView = withTestMenus(mountOneView);
export const mountWebClient = () => mountWithCleanup(WebClient);

export const makeDialogMockEnv = (members: object = {}) =>
  makeMockEnv({ dialogData: { id: 1, isActive: true, close() {}, scrollToOrigin() {} }, ...members });

export const clearRegistry = (registry: Registry): void => forEachTest(() => (registry.content = {}));

export const preloadBundle = (name: string): void => addHook("before", () => loadBundle(name));

type Mounted = Component<object, object>;

export function findComponent(parent: Mounted, test: (component: Mounted) => unknown): Mounted | null {
  const queue = [parent.__owl__];
  for (const node of queue) {
    if (test(node.component)) return node.component;
    queue.push(...Object.values(node.children));
  }
  return null;
}

class InSearch extends Component {
  static template = xml`
    <WithSearch t-props="props.search" t-slot-scope="search">
      <t t-component="props.Inner" t-props="props.inner" context="search.context" domain="search.domain"
         groupBy="search.groupBy" orderBy="search.orderBy" display="search.display"/>
    </WithSearch>`;
  static components = { WithSearch };
}

export async function mountWithSearch(
  Inner: AnyComponent,
  { componentProps, ...search }: Values,
  config: object = {},
) {
  const env = await startEnv({ config: { ...getDefaultConfig(), ...config } });
  if (search.searchViewArch || search.searchViewId !== undefined) {
    const resModel = String(search.resModel);
    const id = (search.searchViewId ?? false) as number | false;
    const { fields, views } = await env.services.view.loadViews({ resModel, views: [[id, "search"]] });
    search = { searchViewFields: fields, searchViewArch: views.search.arch, ...search };
  }
  const root = await mount(InSearch, { props: { Inner, search, inner: componentProps ?? {} } });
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
