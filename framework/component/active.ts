import { OwlError } from "../owl_error";
import type { ComponentNode } from "./node";

/** What the framework is doing at this moment. */
export const active = {
  /** The node whose `setup` is running. Hooks attach themselves to it. */
  setup: null as ComponentNode | null,
  /** The node whose template is running. */
  render: null as ComponentNode | null,
  /** How many renders were ever asked for. Comparing it before and after a call tells if that call asked. */
  requests: 0,
};

export function currentNode(): ComponentNode {
  if (!active.setup) {
    throw new OwlError("No active component (a hook function should only be called in 'setup')");
  }
  return active.setup;
}
