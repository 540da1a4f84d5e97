import { type Compilation, isInterpolated, type Piece, quote, type Surroundings } from "../compilation";
import { compileTag, isLayout } from "../nodes";
import { Scope } from "../scope";
import { isComponent, Tag } from "../tag";
import { attributeOf, type XmlAttribute, type XmlElement, type XmlNode } from "../xml";
import { HANDLER, withCatcher } from "./events";
import { compileProps, entriesOf } from "./props";
import { compileFragment, declareVariables } from "./set";

const hasContent = (nodes: XmlNode[], around: Surroundings): boolean =>
  nodes.some((node) => {
    const isBare = node.type === "element" && node.tag === "t" && !node.attributes.length;
    return isBare ? hasContent(node.children, around) : !isLayout(node, around);
  });

/** `t-slot`: shows what the parent gave, or else its own content. */
export function compileSlot(
  c: Compilation,
  tag: Tag,
  attribute: XmlAttribute,
  around: Surroundings,
): Piece[] {
  const isDynamic = isInterpolated(attribute.value);
  const name = isDynamic ? c.define(c.interpolation(attribute, around)) : quote(attribute.value);
  const scope = entriesOf(c, tag, compileProps(c, tag, around), around);
  const fallback = hasContent(tag.children, around) ? compileFragment(c, tag.children, around) : "null";
  const path = `${c.fullPath(around)}+${quote(`/${c.site(attribute.value)}`)}${isDynamic ? `+${name}` : ""}`;
  c.mark(attribute.position, `t-slot="${attribute.value}"`);
  const vnode = `$.slot(${c.read("props", around)}.slots?.[${name}],{${scope}},$n,${path},${fallback})`;
  const keyed = isDynamic ? `new $.Keyed(${name},${vnode})` : vnode;
  return c.child(withCatcher(c, tag.takeAll(HANDLER), keyed, around));
}

/** The code of one entry of `props.slots`. What is left on `tag` applies to the slot's content. */
function defineSlot(c: Compilation, tag: Tag, around: Surroundings, entries: string[] = []): string {
  const scopeName = tag.take("t-slot-scope")?.value;
  const handlers = tag.takeAll(HANDLER);
  const element = tag.toElement();
  if (!hasContent([element], around)) return `{${entries}}`;
  const scopeId = c.id();
  const render = c.closure(`$n,$p,${scopeId}`, around, (outer) => {
    if (scopeName) outer.scope.declare(scopeName, scopeId);
    const inside = { ...outer, scope: new Scope(outer.scope) };
    declareVariables(c, [element], inside.scope);
    return withCatcher(c, handlers, c.vnode(compileTag(c, tag, inside)), inside);
  });
  return `{${[`__render:${render}`, ...entries]}}`;
}

/** The slots that a component's content defines, by name. */
export function defineSlots(c: Compilation, component: Tag, around: Surroundings): Map<string, string> {
  const slots = new Map<string, string>();
  const withoutNamedSlots = (nodes: XmlNode[]): XmlNode[] =>
    nodes.flatMap((node) => {
      if (node.type !== "element") return node;
      if (!attributeOf(node, "t-set-slot")) {
        return isComponent(node) ? node : { ...node, children: withoutNamedSlots(node.children) };
      }
      const tag = new Tag(node);
      const { value: name, position } = tag.take("t-set-slot")!;
      if (tag.name !== "t") c.report("directive_needs_t", position, "t-set-slot", tag.name);
      // With t-component on it, the attributes are that component's props.
      const props = tag.isComponent ? [] : compileProps(c, tag, around);
      const entries = props.map(({ entry }) => entry);
      slots.set(name, defineSlot(c, tag, around, entries));
      return [];
    });
  const children = withoutNamedSlots(component.children);
  const attributes = component.takeAll(/^t-slot-scope$/);
  if (hasContent(children, around) && !slots.has("default")) {
    const content: XmlElement = {
      type: "element",
      tag: "t",
      attributes,
      children,
      position: component.position,
    };
    slots.set("default", defineSlot(c, new Tag(content), around));
  }
  return slots;
}
