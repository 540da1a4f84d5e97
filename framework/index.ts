// The component framework, which addons import as `@odoo/owl`. It has four parts:
//
// - `template/` compiles a template's XML into a render function. Start at `compile.ts`.
// - `dom/` holds the virtual nodes that such a function returns, which patch the page. Start at `vnode.ts`.
// - `reactivity/` notes what a component reads, and tells it when that changes. Start at `reactive.ts`.
// - `component/` runs components and decides when their output reaches the page. Start at `scheduler.ts`.
import { App } from "./component/app";

export { App, mount } from "./component/app";
export type { AppConfig, MountOptions, MountTarget, Root, RootConfig } from "./component/app";
export { Component } from "./component/component";
export type { ComponentConstructor, Env } from "./component/component";
export {
  computed,
  useCallback,
  useChildSubEnv,
  useComponent,
  useEffect,
  useEnv,
  useExternalListener,
  useRef,
  useState,
  useSubEnv,
} from "./component/hooks";
export type { Ref } from "./component/hooks";
export { xml } from "./component/inline_templates";
export * from "./component/lifecycle";
export type { ComponentNode } from "./component/node";
export type { PropsOf } from "./component/props";
export { blockDom } from "./dom/block_dom";
export type { VNode } from "./dom/vnode";
export { htmlEscape, markup } from "./markup";
export type { Markup } from "./markup";
export { OwlError } from "./owl_error";
export { markRaw, reactive } from "./reactivity/reactive";
export { toRaw } from "./reactivity/link";
export { batched, EventBus, loadFile, whenReady } from "./utils";
export { validate, validateType } from "./validation";
export type { Schema } from "./validation";

export const __info__ = { version: App.version };
