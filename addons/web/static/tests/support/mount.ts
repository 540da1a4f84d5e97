import { App, Component, xml } from "@odoo/owl";
import { startRouter } from "@web/core/browser/router";
import { MainComponentsContainer } from "@web/core/main_components_container";
import { serviceRegistry, type ServiceDefinition } from "@web/core/service_container";
import { patch } from "@web/core/utils/patch";
import type { AnyComponent, Values } from "@web/core/utils/props";
import { appConfig, makeEnv, startServices, type Env } from "@web/env";
import type { Services } from "@web/services";
import { View } from "@web/views/view";
import { WebClient } from "@web/webclient/webclient";
import { getFixture } from "./element";
import { afterTest, forEachTest, perTest } from "./lifecycle";
import { backend } from "./network";
import { queryOne, type Target } from "./query";
import { finishWork } from "./wait";

const current = perTest((): { env?: Env; starting?: Promise<Env>; hasContainer?: boolean } => ({}));

/** Changes to the backend that are put off until its first use, so that a test can still alter them. */
export const beforeStart = perTest((): (() => void)[] => []);

export function prepareBackend(): void {
  for (const step of beforeStart().splice(0)) step();
}

/** The test's env, with every service started. The first call makes it. */
export async function startEnv(members: object = {}): Promise<Env> {
  const start = async (): Promise<Env> => {
    prepareBackend();
    // The client opens on the address that the test has given its own history.
    if (!odoo.tyto.staysPut) startRouter();
    const env = Object.assign(makeEnv(), members);
    current().env = env;
    afterTest(() => env.bus.trigger("CLEAR-ENV"));
    await startServices(env);
    return env;
  };
  const own = current();
  own.starting ??= start();
  return Object.assign(await own.starting, members);
}

export const getEnv = (): Env | undefined => current().env;

export function getService<Name extends keyof Services>(name: Name): Services[Name];
export function getService<Service = unknown>(name: string): Service;
export function getService(name: string): unknown {
  const env = getEnv();
  if (!env) throw new Error(`The service "${name}" has not started. Mount something first.`);
  return Reflect.get(env.services, name);
}

/** Replaces some members of a service, or all of it with what a function gives. */
export function mockService(name: string, mock: object | ServiceDefinition["start"]): void {
  forEachTest(() => {
    const original = serviceRegistry.get(name, null);
    const running = Reflect.get(getEnv()?.services ?? {}, name) as object | undefined;
    if (running && typeof mock !== "function") return patch(running, mock);
    const start: ServiceDefinition["start"] = async (...args) => {
      if (typeof mock === "function") return mock(...args);
      const service = ((await original?.start(...args)) ?? {}) as object;
      patch(service, mock);
      return service;
    };
    if (running) Reflect.deleteProperty(getEnv()!.services, name);
    serviceRegistry.add(name, { ...original, start }, { force: true });
  });
}

export interface MountOptions {
  props?: object;
  /** A whole env, or members to add to the test's own. */
  env?: object;
  target?: Target;
  /** Leaves out the container that shows dialogs, popovers and notifications. */
  noMainContainer?: boolean;
  templates?: string;
}

function holds(node: Component["__owl__"], Kind: AnyComponent): boolean {
  return node.component instanceof Kind || Object.values(node.children).some((child) => holds(child, Kind));
}

/** Mounts a component, or a template given as text, in the fixture. */
export async function mount<Instance = Component>(
  Root: (new (...args: never[]) => Instance) | string,
  { props, env: given = {}, target, noMainContainer, templates }: MountOptions = {},
): Promise<Instance> {
  const env = "services" in given ? (given as Env) : await startEnv(given);
  const show = async (Shown: unknown, config: object, parent: HTMLElement) => {
    const app = new App(Shown as AnyComponent, { ...appConfig(), test: true, env, ...config });
    const [component] = await Promise.all([app.mount(parent), finishWork()]);
    return component;
  };
  getFixture().classList.add("o_web_client");
  const Shown =
    typeof Root === "string"
      ? class Inline extends Component {
          static template = xml({ raw: [String(Root)] });
        }
      : Root;
  const component = (await show(
    Shown,
    { props, templates },
    target ? queryOne(target) : getFixture(),
  )) as Component;
  if (holds(component.__owl__, MainComponentsContainer)) current().hasContainer = true;
  if (!noMainContainer && !current().hasContainer && env.services.overlay) {
    current().hasContainer = true;
    await show(MainComponentsContainer, {}, getFixture());
  }
  await finishWork();
  return component as Instance;
}

export interface ViewOptions extends Values {
  type: string;
  resModel: string;
  resId?: number;
  /** By default, the model's own view is shown. */
  arch?: string;
  searchViewArch?: string;
  config?: object;
}

/** Stores an arch as a view, so that the backend completes it as it does any other. */
function addView(model: string, type: string, arch: string): number {
  const values = { name: "test", model, type: type === "tree" ? "list" : type, arch, priority: 99 };
  return backend.env().model("ir.ui.view").create(values).id;
}

export function viewProps({ arch, searchViewArch, config: _, ...props }: ViewOptions): Values {
  prepareBackend();
  const { resModel, type } = props;
  return {
    ...(type !== "form" && { searchViewId: false }),
    ...props,
    ...(arch && { viewId: addView(resModel, type, arch) }),
    ...(searchViewArch && { searchViewId: addView(resModel, "search", searchViewArch) }),
    className: `o_action ${props.className ?? ""}`.trim(),
  };
}

/** Mounts one view. Any other option is a prop of `View`. */
export async function mountView(options: ViewOptions, parent?: Target): Promise<View> {
  const props = viewProps(options);
  const target = Object.assign(document.createElement("div"), { className: "o_action_manager" });
  (parent ? queryOne(parent) : getFixture()).append(target);
  const env = Object.assign(Object.create(await startEnv()), { config: options.config });
  return mount(View, { props, env, target });
}

/** Mounts the whole client, on its first menu or on the action given. */
export async function mountClient(
  action?: Parameters<Services["action"]["doAction"]>[0],
): Promise<WebClient> {
  if (action) patch(WebClient.prototype, { async _loadDefaultApp() {} });
  const client = await mount(WebClient);
  if (action) await getService("action").doAction(action);
  await finishWork();
  return client;
}
