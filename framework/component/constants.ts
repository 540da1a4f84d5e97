import type { ComponentNode } from "./node";

/** The empty list that nodes without children share. Nothing may be added to it. */
export const NO_NODES: ComponentNode[] = [];

/** A node is `Cancelled` when the render that created it is given up before it was ever shown. */
export const Status = { New: 0, Mounted: 1, Cancelled: 2, Destroyed: 3 } as const;
export type Status = (typeof Status)[keyof typeof Status];

/** One bit each, so that one number, a node's `hookMask`, says which hooks it has. */
export const Hook = {
  WillStart: 1,
  WillUpdateProps: 2,
  WillRender: 4,
  Rendered: 8,
  Mounted: 16,
  WillPatch: 32,
  Patched: 64,
  WillUnmount: 128,
  WillDestroy: 256,
  Error: 512,
} as const;
export type Hook = (typeof Hook)[keyof typeof Hook];

/** Hooks that run from the last registered to the first. */
export const REVERSED_HOOKS = Hook.WillRender | Hook.WillPatch | Hook.WillUnmount | Hook.Error;

export const hookName = (hook: Hook): string => `on${Object.keys(Hook)[Math.log2(hook)]}`;
