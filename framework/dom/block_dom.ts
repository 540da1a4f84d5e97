import { parseXml, type XmlElement } from "../template/xml";
import { classNames, toAttributes } from "./attributes";
import { Block } from "./block";
import { BlockType } from "./block_type";
import { Html } from "./html";
import { List } from "./list";
import { type ElementShape, type Hole, HoleKind, type Shape } from "./shape";
import { Keyed, Multi, TextNode, type VNode } from "./vnode";

export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  return value === undefined || value === null ? "" : String(value);
}

/** What a `value` property is set to: zero shows, and other false values do not. */
export const toInputValue = (value: unknown): string => (value || value === 0 ? String(value) : "");

const config = {
  /** Whether `createBlock` drops text that is only white space. */
  shouldNormalizeDom: false,
  /** Calls the value given to a `block-handler-N`: a function, or `[function, argument]`. */
  mainEventHandler(data: unknown, event: Event, _currentTarget?: EventTarget | null): unknown {
    if (!Array.isArray(data)) return (data as (event: Event) => unknown)(event);
    const [handler, self] = data.filter((item) => typeof item !== "string");
    return handler.call(self, event);
  },
};

type Reader = (data: unknown[], children: (VNode | undefined)[]) => unknown;

const MARKERS: Record<string, [HoleKind, (value: unknown) => unknown]> = {
  text: [HoleKind.Text, toText],
  attribute: [HoleKind.Attribute, (value) => value],
  class: [HoleKind.Class, classNames],
  attributes: [HoleKind.Attributes, toAttributes],
  property: [HoleKind.Property, (value) => (value === 0 ? 0 : (value || "").valueOf())],
  handler: [
    HoleKind.Handler,
    (data) => (event: Event) => config.mainEventHandler(data, event, event.currentTarget),
  ],
  ref: [HoleKind.Ref, (value) => value],
};

function shapeOf(element: XmlElement, readers: Reader[], inherited?: string): ElementShape {
  const hole = (marker: string, place: number, name?: string): Hole => {
    if (marker === "child") {
      return { kind: HoleKind.Child, index: readers.push((_, children) => children[place] ?? text("")) - 1 };
    }
    const [kind, convert] = MARKERS[marker === "attribute" && name === "class" ? name : marker];
    return { kind, name, index: readers.push((data) => convert(data[place])) - 1 };
  };
  const shape: ElementShape = {
    tag: element.tag,
    namespace: inherited,
    attributes: {},
    holes: [],
    children: [],
  };
  for (const { name, value } of element.attributes) {
    const [, marker, place] = /^block-([a-z]+)(?:-(\d+))?$/.exec(name) ?? [];
    if (marker) shape.holes.push(hole(marker, Number(place ?? value), value));
    else if (name === "xmlns") shape.namespace = value;
    else shape.attributes[name] = value;
  }
  shape.children = element.children.flatMap((child): Shape | [] => {
    if (child.type === "comment") return { comment: child.text };
    if (child.type === "text") return config.shouldNormalizeDom && !child.text.trim() ? [] : child.text;
    const [, marker, place] = /^block-(text|child)-(\d+)$/.exec(child.tag) ?? [];
    return marker ? hole(marker, Number(place)) : shapeOf(child, readers, shape.namespace);
  });
  return shape;
}

type BlockFactory = (data?: unknown[], children?: (VNode | undefined)[]) => VNode;
const factories = new Map<string, BlockFactory>();

function createBlock(source: string): BlockFactory {
  if (!factories.has(source)) {
    const readers: Reader[] = [];
    const root = parseXml(source, "block").find((node) => node.type === "element")!;
    const type = new BlockType(shapeOf(root, readers));
    factories.set(source, (data = [], children = []) => {
      const values = readers.map((read) => read(data, children));
      return new Block(type, values, undefined);
    });
  }
  return factories.get(source)!;
}

const text = (value: unknown): VNode => new TextNode(toText(value));

/** The virtual DOM, for use without templates or components. */
export const blockDom = {
  config,
  createBlock,
  text,
  comment: (value: string): VNode => new TextNode(value, "comment"),
  html: (value: unknown): VNode => new Html(toText(value)),
  multi: (items: (VNode | undefined)[]): VNode =>
    items.length ? new Multi(Array.from(items, (item) => item ?? text(""))) : text(""),
  list: (rows: (VNode & { key?: unknown })[]): VNode =>
    new List(
      rows.map((row) => row.key),
      rows,
    ),
  toggler: (key: unknown, content: VNode): VNode => new Keyed(key, content),
  mount: (vnode: VNode, parent: Node, before: Node | null = null): void => vnode.mount(parent, before),
  patch(shown: VNode, next: VNode): void {
    if (shown !== next) shown.patch(next);
  },
  remove(vnode: VNode, withBeforeRemove = false): void {
    if (withBeforeRemove) vnode.beforeRemove();
    vnode.remove();
  },
};
