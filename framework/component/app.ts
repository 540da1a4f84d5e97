import { OwlError } from "../owl_error";
import type { Component, ComponentConstructor, Env } from "./component";
import { Hook } from "./constants";
import { ErrorChannel, explain, offerError } from "./errors";
import { ComponentNode } from "./node";
import { type Props, validateProps } from "./props";
import { mountRoot } from "./rendering";
import { Scheduler } from "./scheduler";
import { makeSpecimens } from "./specimens";
import { type TemplateConfig, TemplateSet } from "./template_set";

type AnyComponent = Component<object, object>;

export interface RootConfig {
  props?: object;
  env?: object;
}

export interface AppConfig extends TemplateConfig, RootConfig {
  name?: string;
  /** The same as `dev`. */
  test?: boolean;
  warnIfNoStaticProps?: boolean;
  /** What invalid props do in dev mode. The default is to throw. */
  propsErrors?: "throw" | "warn";
}

export interface MountOptions {
  position?: "first-child" | "last-child";
}

export type MountTarget = HTMLElement | ShadowRoot;

export interface Root<C extends AnyComponent = AnyComponent> {
  node: ComponentNode;
  mount(target: MountTarget, options?: MountOptions): Promise<C>;
  destroy(): void;
}

export class App<C extends AnyComponent = AnyComponent> extends TemplateSet {
  /** The version of Owl whose behaviour this is. */
  static version = "2.8.3";
  protected static readonly specimens = makeSpecimens();
  static apps = new Set<App>();

  static validateTarget(target: unknown): void {
    const node = target as Node | null | undefined;
    if (node?.nodeType !== Node.ELEMENT_NODE && !(node?.nodeType && "host" in node)) {
      throw new OwlError("Cannot mount component: the target is not a valid DOM element");
    }
    if (!node.isConnected || !node.ownerDocument?.defaultView) {
      throw new OwlError("Cannot mount a component on a detached dom node");
    }
  }

  readonly name: string;
  readonly Root: ComponentConstructor<C>;
  props: object;
  env: Env;
  root: ComponentNode | null = null;
  readonly subRoots = new Set<ComponentNode>();
  readonly scheduler = new Scheduler();
  warnIfNoStaticProps: boolean;
  propsErrors: "throw" | "warn";
  /** Props are checked in dev mode, and also with `propsErrors: "warn"` alone. */
  checksProps: boolean;
  private readonly channel = new ErrorChannel();
  private readonly warnings = new Set<string>();
  /** How to reject the promise of each root that is still mounting. */
  private readonly mounting = new Map<ComponentNode, (error: unknown) => void>();

  /** `Root` may be null for an app that only renders templates or makes sub-roots. */
  constructor(Root: ComponentConstructor<C> | null, config: AppConfig = {}) {
    super({ ...config, dev: config.dev || config.test });
    const env = config.env ?? {};
    this.name = config.name ?? "";
    this.Root = Root!;
    this.props = config.props ?? {};
    this.warnIfNoStaticProps = !!config.warnIfNoStaticProps;
    this.propsErrors = config.propsErrors ?? "throw";
    this.checksProps = this.dev || this.propsErrors === "warn";
    // The environment is copied by its descriptors, so that its getters stay getters.
    const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(env);
    if (!members.qweb?.enumerable) members.qweb = { value: this.channel };
    this.env = Object.freeze(Object.create(Object.getPrototypeOf(env), members));
    App.apps.add(this);
  }

  mount(target: MountTarget, options?: MountOptions): Promise<C> {
    const { node, mount } = this.createRoot(this.Root, { props: this.props });
    this.subRoots.delete(node);
    this.root = node;
    return mount(target, options);
  }

  /** Another tree of components, with this app's templates and scheduler. */
  createRoot<R extends AnyComponent>(
    Root: ComponentConstructor<R>,
    { props = {}, env }: RootConfig = {},
  ): Root<R> {
    const node = this.makeNode(Root, props, env);
    this.subRoots.add(node);
    return {
      node,
      mount: (target, options) => {
        App.validateTarget(target);
        if (this.checksProps) validateProps(this, Root, props as Props);
        return this.mountNode(node, target, options) as Promise<R>;
      },
      destroy: () => {
        this.subRoots.delete(node);
        this.mounting.delete(node);
        node.destroy();
        this.scheduler.processTasks();
      },
    };
  }

  makeNode(Class: ComponentConstructor, props: object, env: object = this.env): ComponentNode {
    return new ComponentNode(Class, props as Props, this, null, env as Env);
  }

  mountNode(node: ComponentNode, target: MountTarget, options?: MountOptions): Promise<AnyComponent> {
    return new Promise((resolve, reject) => {
      this.mounting.set(node, reject);
      node.addHook(Hook.Mounted, () => {
        this.mounting.delete(node);
        resolve(node.component);
      });
      mountRoot(node, (output) => {
        App.validateTarget(target);
        output.mount(target, options?.position === "first-child" ? target.firstChild : null);
      });
    });
  }

  destroy(): void {
    for (const node of this.subRoots) node.destroy();
    this.subRoots.clear();
    this.root?.destroy();
    this.mounting.clear();
    this.scheduler.processTasks();
    App.apps.delete(this);
  }

  /**
   * Compiles these templates again and renders the components that use them, keeping all state.
   * One that no longer compiles stays as it was, and its error is thrown once the others are done.
   */
  reloadTemplates(names: Iterable<string>): void {
    const errors: unknown[] = [];
    const reloaded = [...names].flatMap((name) => {
      const template = this.compiled.get(name);
      try {
        template?.reload();
        return template ?? [];
      } catch (error) {
        errors.push(error);
        return [];
      }
    });
    const visit = (node: ComponentNode): void => {
      if (reloaded.some((template) => template === node.template || node.called?.has(template))) {
        node.render();
      }
      node.allChildren().forEach(visit);
    };
    if (this.root) visit(this.root);
    this.subRoots.forEach(visit);
    if (errors.length) throw errors[0];
  }

  /** Offers an error to the `onError` handlers from `node` upwards. If none takes it, the app is destroyed. */
  handleError(report: { node: ComponentNode; error: unknown; from?: ComponentNode | null }): void {
    const { node, from = node } = report;
    const error = explain(report.error, node);
    this.channel.trigger("error", error);
    const unhandled = offerError(error, from);
    if (!unhandled) return;
    const rejections = [...this.mounting.values()];
    this.destroy();
    for (const reject of rejections) reject(unhandled.error);
    // With no `mount` promise left to carry it, the page hears of it as an unhandled rejection.
    if (!rejections.length) void Promise.reject(unhandled.error);
  }

  warnOnce(message: string): void {
    if (!this.warnings.has(message)) console.warn(message);
    this.warnings.add(message);
  }
}

/** Creates an app and mounts it. */
export async function mount<C extends AnyComponent>(
  Root: ComponentConstructor<C>,
  target: MountTarget,
  config: AppConfig & MountOptions = {},
): Promise<C> {
  return new App(Root, config).mount(target, config);
}
