import { classNames, toAttributes } from "../dom/attributes";
import { Block } from "../dom/block";
import { toInputValue, toText } from "../dom/block_dom";
import { BlockType } from "../dom/block_type";
import { Catcher } from "../dom/catcher";
import { EventBinding } from "../dom/events";
import { Html, parseTrusted, parseUntrusted } from "../dom/html";
import { List } from "../dom/list";
import { Keyed, Multi, TextNode, type VNode } from "../dom/vnode";
import { Markup } from "../markup";
import { OwlError } from "../owl_error";
import { Link, toRaw } from "../reactivity/link";
import { entriesOf, RawObject } from "../reactivity/reactive";
import { describeValue } from "../utils";
import { renderChild } from "./children";
import { noteOrigin } from "./errors";
import type { ComponentNode } from "./node";
import { Portal } from "./portal";
import { anyPropDiffers } from "./props";
import type { TemplateSet } from "./template_set";

type Render = (node: ComponentNode | null, path: string, scope?: object) => VNode;
type Place = [node: ComponentNode, path: string, key: unknown, site: string];

/** The body of a `t-set`, rendered wherever it is output. */
class Fragment {
  constructor(readonly render: Render) {}

  toString(): string {
    return String(this.render(null, ""));
  }
}

/** Adds a key to a path. The separator is a control character, which no ordinary key contains. */
const join = (path: string, key: unknown): string => `${path}\x1f${String(key)}`;

const objectKeys = new WeakMap<object, string>();
let lastObjectKey = 0;

/** Objects are compared by their text, such as `1,2` for a list, or by identity if they have none. */
function objectKey(object: object): string {
  const raw = toRaw(object);
  if (raw.toString && raw.toString !== Object.prototype.toString) return String(object);
  if (!objectKeys.has(raw)) objectKeys.set(raw, `[object ${++lastObjectKey}]`);
  return objectKeys.get(raw)!;
}

/** What a `t-foreach` visits. `values` holds each `…_value`, or is null where that is the item itself. */
function loop(collection: unknown): { items: unknown[]; values: unknown[] | null } {
  if (Array.isArray(collection)) return { items: entriesOf(collection), values: null };
  if (collection instanceof Map) return { items: [...collection.keys()], values: [...collection.values()] };
  if (Symbol.iterator in Object(collection)) {
    return { items: [...(collection as Iterable<unknown>)], values: null };
  }
  if (typeof collection !== "object" || collection === null) {
    throw new OwlError(`Invalid loop expression: ${describeValue(collection)} is not iterable`);
  }
  return { items: Object.keys(collection), values: Object.values(collection) };
}

function checkKeys(keys: unknown[], loop: string): void {
  const seen = new Set<string>();
  for (const key of keys.map(String)) {
    if (seen.has(key)) throw new OwlError(`Got duplicate key in ${loop}: ${key}`);
    seen.add(key);
  }
}

/** What `t-out` shows: markup as HTML, a `t-set` body or a virtual node as itself, and the rest as text. */
function out(value: unknown, node: ComponentNode, path: string, key: unknown, site: string): VNode {
  if (typeof value !== "object" || value === null) return new TextNode(toText(value));
  if (value instanceof Markup) return new Html(String(value));
  if (value instanceof Fragment) return value.render(node, join(path, key) + site);
  return "firstNode" in value && "mount" in value ? (value as VNode) : new TextNode(String(value));
}

const shared = {
  Block,
  BlockType,
  Catcher,
  EventBinding,
  Fragment,
  Keyed,
  Link,
  List,
  Multi,
  Portal,
  RawObject,
  TextNode,
  UNSET: Symbol("unset"),
  anyPropDiffers,
  checkKeys,
  classNames,
  component: renderChild,
  inputValue: toInputValue,
  join,
  loop,
  out,
  text: toText,
  toAttributes,
  always: (): boolean => true,
  ignore(): void {},
  /** Turns a `t-key` into something that `===` can compare. */
  key(key: unknown): unknown {
    if (typeof key === "object" && key) return objectKey(key);
    return Number.isNaN(key) ? "NaN" : key;
  },
  locate: (error: unknown, place: string): unknown => (place ? noteOrigin(error, { place }) : error),
  orElse: (value: unknown, fallback: unknown): unknown => (value === false ? fallback : (value ?? fallback)),
  toNumber: (text: string): unknown => (isNaN(parseFloat(text)) ? text : parseFloat(text)),
  // A radio button stores its value as text, and must still recognise it.
  isChosen: (stored: unknown, own: unknown): boolean => stored === own || toText(stored) === String(own),
  slot(
    slot: { __render?: Render } | undefined,
    scope: object,
    node: ComponentNode,
    path: string,
    fallback: Render | null,
  ) {
    if (slot?.__render) return slot.__render(node, path, scope);
    return fallback ? fallback(node, `${path}?`) : new TextNode("");
  },
};

/** What compiled templates know as `$`. */
export function createRuntime(
  templates: TemplateSet,
  globals: object,
  sanitize?: (html: string) => string,
): object {
  const parse = sanitize ? (html: string) => parseTrusted(String(sanitize(html))) : parseUntrusted;
  return {
    ...shared,
    globals,
    raw: (value: unknown, ...place: Place): VNode =>
      typeof value === "string" ? new Html(value, parse) : out(value, ...place),
    call(
      name: string,
      context: object,
      variables: object,
      owner: object,
      node: ComponentNode | null,
      path: string,
    ) {
      const template = templates.template(name);
      if (node) (node.called ??= new Set()).add(template);
      return template.asCalled()(context, variables, owner, node, path);
    },
  };
}
