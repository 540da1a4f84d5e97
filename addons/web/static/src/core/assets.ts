import { Component, onWillStart, xml } from "@odoo/owl";
import { registry } from "./registry";
import { optional, required, type AnyComponent, type PropsOf } from "./utils/props";

export { templates } from "@web/core/versions/templates_17";

export class AssetsLoadingError extends Error {}

const loading = new Map<string, Promise<void>>();

function loadOnce(url: string, create: (address: string) => HTMLElement): Promise<void> {
  if (!loading.has(url)) {
    const element = create(odoo.tyto.assetUrl(url));
    const loaded = new Promise<void>((resolve, reject) => {
      element.onload = () => resolve();
      element.onerror = () => {
        loading.delete(url);
        element.remove();
        reject(
          new AssetsLoadingError(`Could not load ${url}. Check the path, or the network if it is remote.`),
        );
      };
    });
    loading.set(url, loaded);
    document.head.append(element);
  }
  return loading.get(url)!;
}

/** Odoo 17 also takes the files themselves in place of a bundle's name. */
type Bundle = string | { jsLibs?: (string | string[])[]; cssLibs?: string[]; assetLibs?: string[] };

/** The patchable loaders. */
export const assets = {
  loadJS: (url: string) =>
    loadOnce(String(url), (src) => Object.assign(document.createElement("script"), { src })),
  loadCSS: (url: string) =>
    loadOnce(String(url), (href) =>
      Object.assign(document.createElement("link"), { rel: "stylesheet", href }),
    ),
  async loadBundle(bundle: Bundle): Promise<void> {
    if (typeof bundle === "string") return odoo.tyto.loadBundle(bundle);
    await Promise.all((bundle.cssLibs ?? []).map(loadCSS));
    for (const url of (bundle.jsLibs ?? []).flat()) await loadJS(url);
    for (const name of bundle.assetLibs ?? []) await loadBundle(name);
  },
};

export const loadJS = (url: string): Promise<void> => assets.loadJS(url);
export const loadCSS = (url: string): Promise<void> => assets.loadCSS(url);
export const loadBundle = (bundle: Bundle): Promise<void> => assets.loadBundle(bundle);

const props = {
  Component: required(String),
  bundle: required(String),
  props: optional<object | (() => object)>([Object, Function]),
};

/** Loads a bundle, then shows the component that it added to `lazy_components`. */
export class LazyComponent extends Component<PropsOf<typeof props>> {
  static template = xml`<t t-component="Component" t-props="componentProps"/>`;
  static props = props;
  declare Component: AnyComponent;

  setup() {
    onWillStart(async () => {
      await loadBundle(this.props.bundle);
      this.Component = registry.category<AnyComponent>("lazy_components").get(this.props.Component);
    });
  }

  get componentProps(): object {
    const { props = {} } = this.props;
    return typeof props === "function" ? props() : props;
  }
}
