import { getFixture, isDisplayed, isVisible, textOf, valueOf } from "./element";
import { select } from "./selector";

/** A selector, an element, or several elements. */
export type Target = string | EventTarget | Iterable<Element> | null | undefined;

export interface QueryOptions {
  /** Where to search. The default is the fixture. */
  root?: Target;
  visible?: boolean;
  displayed?: boolean;
}

export function describeTarget(target: Target): string {
  if (typeof target === "string") return `"${target}"`;
  return target instanceof Element ? `<${target.localName}>` : "the target";
}

function searchRoot(selector: string, root: Target): Element {
  if (root instanceof Document) return root.documentElement;
  if (root) return queryOne(root);
  return /^(html|body)(?![\w-])/.test(selector) ? document.documentElement : getFixture();
}

export function queryAll(target: Target, { root, visible, displayed }: QueryOptions = {}): HTMLElement[] {
  // A selector may be written as a tagged template, which gives a list of one text.
  if (Array.isArray(target) && "raw" in target) target = target.join("");
  let found: unknown[];
  if (typeof target === "string") found = select(searchRoot(target, root), target);
  // An element of a frame is no instance of this window's classes.
  else found = target && "addEventListener" in target ? [target] : [...(target ?? [])];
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
export const queryAllAttributes = (target: Target, name: string, options?: QueryOptions) =>
  queryAll(target, options).map((element) => element.getAttribute(name));
