import { useState } from "@odoo/owl";
import type { Registry } from "./registry";
import { useBus } from "./utils/hooks";

/** A registry's entries, as state that follows it. */
export function useRegistry<T>(registry: Registry<T>): { entries: [string, T][] } {
  const state = useState({ entries: registry.getEntries() });
  useBus(registry, "UPDATE", () => (state.entries = registry.getEntries()));
  return state;
}
