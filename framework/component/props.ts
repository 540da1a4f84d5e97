import { OwlError } from "../owl_error";
import { linkOf } from "../reactivity/link";
import { observed } from "../reactivity/reactive";
import { isRequired, isRule, rulesOf, type Schema, schemaProblems } from "../validation";
import type { App } from "./app";
import type { ComponentConstructor } from "./component";
import type { ComponentNode } from "./node";

export type Props = Record<string, unknown>;

const schemaDefaults = new WeakMap<Schema, Props | null>();

function defaultsIn(schema: Schema): Props | null {
  let defaults = schemaDefaults.get(schema);
  if (defaults === undefined) {
    const entries = Object.entries(schema).flatMap(([name, rule]) =>
      isRule(rule) && "default" in rule ? [[name, rule.default]] : [],
    );
    defaults = entries.length ? (Object.fromEntries(entries) as Props) : null;
    schemaDefaults.set(schema, defaults);
  }
  return defaults;
}

function fillIn(props: Props, defaults: Props): void {
  for (const name in defaults) if (props[name] === undefined) props[name] = defaults[name];
}

/** The props as the component sees them: with defaults, and with reactive values observed by itself. */
export function ownProps(node: ComponentNode, Class: ComponentConstructor, given: Props): Props {
  const props = { ...given };
  const { defaultProps, props: schema } = Class;
  if (defaultProps) fillIn(props, defaultProps as Props);
  const defaults = schema && typeof schema === "object" && defaultsIn(schema);
  if (defaults) fillIn(props, defaults);
  for (const name in props) {
    const value = props[name];
    // Slots are the commonest object among props, and are never reactive.
    const link = typeof value === "object" && name !== "slots" && linkOf(value);
    if (link) props[name] = observed(link.target, node.observer);
  }
  return props;
}

export function anyPropDiffers(old: Props, next: Props): boolean {
  for (const name in old) if (old[name] !== next[name] || !(name in next)) return true;
  return Object.keys(old).length !== Object.keys(next).length;
}

export function validateProps(app: App, Class: ComponentConstructor, props: Props): void {
  const { name, props: schema, defaultProps } = Class;
  if (!schema) {
    if (app.warnIfNoStaticProps) app.warnOnce(`Component '${name}' does not have a static props description`);
    return;
  }
  const rules = rulesOf(schema);
  const problems = schemaProblems(props, rules);
  for (const prop in defaultProps) {
    if (isRequired(rules, prop) && !("*" in rules)) {
      problems.push(`'${prop}' has a default, so it must be optional`);
    }
  }
  if (!problems.length) return;
  const message = `Invalid props for component '${name}': ${problems.join(", ")}`;
  if (app.propsErrors === "warn") app.warnOnce(message);
  else throw new OwlError(message);
}

type Instance<Type> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends BooleanConstructor
      ? boolean
      : Type extends FunctionConstructor
        ? (...args: unknown[]) => unknown
        : Type extends ArrayConstructor
          ? unknown[]
          : Type extends ObjectConstructor
            ? Record<string, unknown>
            : Type extends abstract new (...args: never) => infer Made
              ? Made
              : unknown;

type ValueOf<Rule> = Rule extends readonly (infer Member)[]
  ? ValueOf<Member>
  : Rule extends abstract new (...args: never) => unknown
    ? Instance<Rule>
    : Rule extends { value: infer Value }
      ? Value
      : Rule extends { element: infer Element }
        ? ValueOf<Element>[]
        : Rule extends { shape: infer Shape }
          ? PropsOf<Shape>
          : Rule extends { values: infer Values }
            ? Record<string, ValueOf<Values>>
            : Rule extends { type: infer Type }
              ? ValueOf<Type>
              : unknown;

type MayBeMissing<Rule> = Rule extends { default: unknown }
  ? false
  : Rule extends { optional: boolean }
    ? true
    : false;

/** The type of `this.props` for a schema: `class Card extends Component<PropsOf<typeof schema>>`. */
export type PropsOf<S> = {
  -readonly [Name in keyof S as MayBeMissing<S[Name]> extends true ? never : Name]: ValueOf<S[Name]>;
} & {
  -readonly [Name in keyof S as MayBeMissing<S[Name]> extends true ? Name : never]?: ValueOf<S[Name]>;
};
