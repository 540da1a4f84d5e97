import { getFixture, isDisplayed, isVisible, textOf, valueOf } from "./element";
import { select } from "./selector";

/** A selector, an element, or several elements. */
export type Target = string | EventTarget | Iterable<Element> | null | undefined;

export interface QueryOptions {
  /** The fixture, unless given. */
  root?: Target;
  visible?: boolean;
  displayed?: boolean;
}

export const describeTarget = (target: Target): string =>
  typeof target === "string"
    ? `"${target}"`
    : target instanceof Element
      ? `<${target.localName}>`
      : "the target";

export function queryAll(target: Target, { root, visible, displayed }: QueryOptions = {}): HTMLElement[] {
  let found: unknown[];
  if (typeof target === "string") {
    const whole = /^(html|body)(?![\w-])/.test(target) ? document.documentElement : getFixture();
    found = select(root instanceof Document ? root.documentElement : root ? queryOne(root) : whole, target);
  } else found = target instanceof EventTarget ? [target] : [...(target ?? [])];
  return (found as HTMLElement[]).filter(
    (element) => (!visible || isVisible(element)) && (!displayed || isDisplayed(element)),
  );
}

export const queryFirst = (target: Target, options?: QueryOptions): HTMLElement | null =>
  queryAll(target, options)[0] ?? null;

export function queryOne(target: Target, options?: QueryOptions): HTMLElement {
  const found = queryAll(target, options);
  if (found.length === 1) return found[0];
  throw new Error(`One element should match ${describeTarget(target)}, but ${found.length} do.`);
}

export const queryText = (target: Target, options?: QueryOptions): string =>
  textOf(queryOne(target, options));
export const queryAllTexts = (target: Target, options?: QueryOptions): string[] =>
  queryAll(target, options).map(textOf);
export const queryValue = (target: Target, options?: QueryOptions): unknown =>
  valueOf(queryOne(target, options));
export const queryAllValues = (target: Target, options?: QueryOptions): unknown[] =>
  queryAll(target, options).map(valueOf);
