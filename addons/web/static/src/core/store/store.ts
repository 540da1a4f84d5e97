import { reactive, useState } from "@odoo/owl";
import { user } from "../user";

export { Component } from "@odoo/owl";

/** An addon types its slice with `declare module "@web/core/store/store"`. */
export interface StoreState {
  user: { id: number; name: string; login: string; partnerId: number; isAdmin: boolean };
  [slice: string]: unknown;
}

const { userId: id, name, login, partnerId, isAdmin } = user;
const state = reactive({ user: { id, name, login, partnerId, isAdmin } } as StoreState);

/** Adds a slice of global state, and gives it back reactive. */
export function addSlice<Slice extends object>(key: string, initial: Slice): Slice {
  if (key in state) throw new Error(`The store already has a slice "${key}".`);
  state[key] = initial;
  return state[key] as Slice;
}

export const store = { state, addSlice };

/**
 * What the selector picks from the global state. An object stays live: the selector runs again at each
 * read, so the component follows a slice that is replaced. A plain value is only that of the moment.
 */
export function useStore<Selected = StoreState>(
  selector: (state: StoreState) => Selected = (all) => all as Selected,
): Selected {
  const observed = useState(state);
  const first = selector(observed);
  if (typeof first !== "object" || first === null) return first;
  const selected = () => Object(selector(observed)) as object;
  return new Proxy(Array.isArray(first) ? [] : {}, {
    get: (_, key) => Reflect.get(selected(), key),
    set: (_, key, value) => Reflect.set(selected(), key, value),
    has: (_, key) => Reflect.has(selected(), key),
    deleteProperty: (_, key) => Reflect.deleteProperty(selected(), key),
    ownKeys: () => Reflect.ownKeys(selected()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(selected(), key),
  }) as Selected;
}
