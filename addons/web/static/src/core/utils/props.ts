import type { ComponentConstructor } from "@odoo/owl";

export type { PropsOf } from "@odoo/owl";

export type AnyComponent = ComponentConstructor;
export type Values = Record<string, unknown>;
export type Slots = Record<string, Values | undefined>;

/**
 * One entry of a `static props` schema, which also carries its TypeScript type. `value` is never set at run time:
 * it is where `PropsOf` looks for that type.
 */
export type Prop<T, Optional extends boolean> = {
  readonly value: T;
  validate?: (value: never) => boolean;
} & (Optional extends true ? { optional: true } : unknown);

interface PropMaker<Optional extends boolean> {
  (type: StringConstructor): Prop<string, Optional>;
  (type: NumberConstructor): Prop<number, Optional>;
  (type: BooleanConstructor): Prop<boolean, Optional>;
  <T = unknown>(type?: unknown): Prop<T, Optional>;
}

const maker = (optional: boolean) => (type?: unknown) => ({ type: type ?? "*", optional });

export const required = maker(false) as unknown as PropMaker<false>;
export const optional = maker(true) as unknown as PropMaker<true>;

/** Whether a component's `static props`, if it has any, let this prop in. */
export function acceptsProp(component: AnyComponent, name: string): boolean {
  const schema = Reflect.get(component, "props") as string[] | Values | undefined;
  const names = Array.isArray(schema) ? schema : Object.keys(schema ?? { "*": true });
  return names.some((known) => known === "*" || known.replace(/\?$/, "") === name);
}

/** A `static components` that subclasses may add to. */
export type Components = Record<string, AnyComponent>;
