import { currentNode } from "./active";
import type { Component } from "./component";
import { Hook } from "./constants";
import type { Callback } from "./node";

const register =
  (hook: Hook) =>
  (callback: () => unknown): void =>
    currentNode().addHook(hook, callback);

/** Before the first render, which waits for the promise that it may return. */
export const onWillStart = register(Hook.WillStart);
export const onWillRender = register(Hook.WillRender);
export const onRendered = register(Hook.Rendered);
export const onMounted = register(Hook.Mounted);
export const onWillPatch = register(Hook.WillPatch);
export const onPatched = register(Hook.Patched);
export const onWillUnmount = register(Hook.WillUnmount);
/** Runs even if the component was never mounted. */
export const onWillDestroy = register(Hook.WillDestroy);

/** Before a render with new props, which waits for the promise that it may return. */
export function onWillUpdateProps<Props = Record<string, unknown>>(
  callback: (nextProps: Props) => unknown,
): void {
  currentNode().addHook(Hook.WillUpdateProps, callback as Callback);
}

/** Catches errors from the rendering and the hooks of the component and its descendants. */
export function onError(callback: (error: Error) => unknown): void {
  currentNode().addHook(Hook.Error, callback);
}

const STATUSES = ["new", "mounted", "cancelled", "destroyed"] as const;

export function status(component: Pick<Component, "__owl__">): (typeof STATUSES)[number] {
  return STATUSES[component.__owl__.status];
}
