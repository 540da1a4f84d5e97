import type { ComponentConstructor } from "@odoo/owl";

export type AnyComponent = ComponentConstructor;
export type Values = Record<string, unknown>;
export type Slots = Record<string, Values | undefined>;

/** One entry of a `static props` schema, which also carries its TypeScript type. */
export interface Prop<T, Optional extends boolean> {
  optional: Optional;
  validate?: (value: never) => boolean;
  /** This is never set. It only carries the prop's TypeScript type. */
  readonly valueType?: T;
}

interface PropMaker<Optional extends boolean> {
  (type: StringConstructor): Prop<string, Optional>;
  (type: NumberConstructor): Prop<number, Optional>;
  (type: BooleanConstructor): Prop<boolean, Optional>;
  <T = unknown>(type?: unknown): Prop<T, Optional>;
}

const maker = (optional: boolean) => (type?: unknown) => ({ type: type ?? "*", optional });

export const required = maker(false) as PropMaker<false>;
export const optional = maker(true) as PropMaker<true>;

type ValueOf<P> = P extends Prop<infer T, boolean> ? T : never;

/** The props that a schema describes, so that each prop is declared once. */
export type PropsOf<Schema> = {
  [K in keyof Schema as Schema[K] extends Prop<unknown, false> ? K : never]: ValueOf<Schema[K]>;
} & {
  [K in keyof Schema as Schema[K] extends Prop<unknown, true> ? K : never]?: ValueOf<Schema[K]>;
};

/** Whether a component's `static props`, if it has any, let this prop in. */
export function acceptsProp(component: AnyComponent, name: string): boolean {
  const schema = Reflect.get(component, "props") as string[] | Values | undefined;
  const names = Array.isArray(schema) ? schema : Object.keys(schema ?? { "*": true });
  return names.some((known) => known === "*" || known.replace(/\?$/, "") === name);
}

/** A `static components` that subclasses may add to. */
export type Components = Record<string, AnyComponent>;
