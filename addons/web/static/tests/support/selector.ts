// Selectors with pseudo-classes that the browser does not know. A selector is cut into steps at its
// combinators. At each step the browser matches the plain CSS, and the filters below narrow the result.
import { FOCUSABLE, isDisplayed, isVisible, textOf, valueOf } from "./element";

type Filter = (elements: Element[], argument: string) => Element[];

const unquote = (text: string): string => text.trim().replace(/^(["'`])(.*)\1$/s, "$2");
const oneLine = (text: string): string => text.replace(/\s+/g, " ").toLowerCase();

/** `/pattern/flags`, or a piece of text in any case. */
function includes(text: string, wanted: string): boolean {
  const [, pattern, flags] = /^\/(.+)\/([a-z]*)$/s.exec(wanted) ?? [];
  return pattern ? new RegExp(pattern, flags).test(text) : oneLine(text).includes(oneLine(wanted));
}

const each =
  (test: (element: Element, argument: string) => unknown): Filter =>
  (elements, argument) =>
    elements.filter((element) => test(element, argument));

/** The pseudo-classes that CSS lacks. `:has` and `:not` are here too, since they may contain the others. */
const FILTERS: Record<string, Filter> = {
  contains: each((element, text) => includes(textOf(element), unquote(text))),
  text: each((element, text) => oneLine(textOf(element)) === oneLine(unquote(text))),
  value: each((element, text) => includes(String(valueOf(element)), unquote(text))),
  visible: each(isVisible),
  hidden: each((element) => !isVisible(element)),
  displayed: each(isDisplayed),
  focusable: each((element) => element.matches(FOCUSABLE)),
  selected: each((element) => Reflect.get(element, "selected")),
  empty: each((element) => ("value" in element ? !element.value : !textOf(element))),
  eq: (elements, index) => [elements.at(Number(index)) ?? []].flat(),
  first: (elements) => elements.slice(0, 1),
  last: (elements) => elements.slice(-1),
  only: (elements) => (elements.length === 1 ? elements : []),
  iframe: (elements) => elements.flatMap((frame) => (frame as HTMLIFrameElement).contentDocument?.body ?? []),
  has: each((element, selector) => select(element, selector).length),
  not(elements, selector) {
    const excluded = parse(selector).flatMap((steps) =>
      steps.length > 1 ? follow(document.documentElement, steps) : narrow(elements, steps[0]),
    );
    return elements.filter((element) => !excluded.includes(element));
  },
};

/** `> li.done:eq(2)` is the combinator `>`, the CSS `li.done` and the filter `eq` with `2`. */
interface Step {
  combinator: string;
  css: string;
  filters: [Filter, argument: string][];
}

/** The index after the bracket that closes the one at `start`. A lone quote, as in `(it's)`, is text. */
function endOfGroup(selector: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of selector.slice(start).matchAll(/\\.|(?<=[(=]\s*)(["']).*?\1|[()[\]]/g)) {
    if (token === "(" || token === "[") depth++;
    if ((token === ")" || token === "]") && !--depth) return start + index + 1;
  }
  throw new Error(`A bracket is never closed in the selector ${selector}`);
}

function parse(text: string): Step[][] {
  const selector = text.trim();
  const alternatives: Step[][] = [[]];
  let step: Step | undefined;
  let combinator = " ";
  for (let at = 0; at < selector.length;) {
    const [token, separator, pseudo] = /^(?:\s*([,>+~\s])\s*|::?([\w-]+)|[.#]?(?:\\.|[\w-])+|.)/s.exec(
      selector.slice(at),
    )!;
    const after = at + token.length;
    let end = after;
    if (token === "[") end = endOfGroup(selector, at);
    else if (pseudo && selector[after] === "(") end = endOfGroup(selector, after);
    if (separator) {
      step = undefined;
      combinator = /[>+~]/.test(separator) ? separator : " ";
      if (separator === ",") alternatives.push([]);
    } else {
      if (!step) {
        step = { combinator, css: "", filters: [] };
        alternatives.at(-1)!.push(step);
      }
      if (pseudo && Object.hasOwn(FILTERS, pseudo)) {
        step.filters.push([FILTERS[pseudo], selector.slice(after + 1, Math.max(after, end - 1))]);
      } else if (step.filters.length) {
        step.filters.push([each((element, css) => element.matches(css)), selector.slice(at, end)]);
      } else step.css += selector.slice(at, end);
    }
    at = end;
  }
  return alternatives;
}

const inOrder = (elements: Element[]): Element[] =>
  [...new Set(elements)].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );

function reach(from: Element, { combinator, css }: Step): Element[] {
  if (combinator === " ") return [...from.querySelectorAll(css || "*")];
  if (combinator === ">") return [...from.children];
  const siblings = [...(from.parentElement?.children ?? [])];
  return siblings.slice(siblings.indexOf(from) + 1).slice(0, combinator === "+" ? 1 : undefined);
}

const narrow = (elements: Element[], { css, filters }: Step): Element[] =>
  filters.reduce(
    (kept, [filter, argument]) => filter(kept, argument),
    elements.filter((element) => element.matches(css || "*")),
  );

function follow(root: Element, steps: Step[]): Element[] {
  const [first, ...rest] = steps;
  if (!first) return [];
  // As in CSS, a selector may begin at or above its root.
  const above = first.css && first.combinator === " " && rest.length ? root.closest(first.css) : null;
  const start =
    first.css === ":scope" ? [root] : narrow([...(above ? [above] : []), ...reach(root, first)], first);
  const found = rest.reduce(
    (from, step) => narrow(inOrder(from.flatMap((one) => reach(one, step))), step),
    start,
  );
  return above ? found.filter((element) => root.contains(element)) : found;
}

/** `querySelectorAll`, with jQuery's and Hoot's pseudo-classes. */
export const select = (root: Element, selector: string): Element[] =>
  inOrder(parse(selector).flatMap((steps) => follow(root, steps)));
