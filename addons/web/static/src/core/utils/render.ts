import { App, blockDom, Component, markup } from "@odoo/owl";
import { appConfig } from "@web/env";

let app: App | undefined;

function renderingApp(): App {
  if (!app) {
    app = new App(Component, { ...appConfig(), name: "renderToString" });
    odoo.tyto.onTemplatesChanged((names) => app?.reloadTemplates(names));
  }
  return app;
}

function renderInto(template: string, context: object): HTMLElement {
  const holder = document.createElement("div");
  blockDom.mount(renderingApp().getTemplate(template)(context, {}), holder);
  return holder;
}

export const renderToString = Object.defineProperty(
  (template: string, context: object = {}): string => renderInto(template, context).innerHTML,
  "app",
  { get: renderingApp },
);

export function renderToMarkup(template: string, context: object = {}) {
  return markup(renderToString(template, context));
}

export function renderToFragment(template: string, context: object = {}): DocumentFragment {
  const fragment = document.createDocumentFragment();
  fragment.append(...renderInto(template, context).children);
  return fragment;
}

export function renderToElement(template: string, context: object = {}): Element | null {
  const { children } = renderToFragment(template, context);
  if (children.length > 1) {
    throw new Error(`The template "${template}" has several root elements. Use renderToFragment for it.`);
  }
  const element = children.item(0);
  element?.remove();
  return element;
}
