// Reactivity comes first: its modules import each other, and must be entered through this one.
export { markRaw, reactive, toRaw } from "./reactivity/reactive";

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
export { batched, EventBus, loadFile, whenReady } from "./utils";
export { validate, validateType } from "./validation";
export type { Schema } from "./validation";

export const __info__ = { version: App.version };
