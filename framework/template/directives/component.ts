import { type Compilation, type Piece, quote, type Surroundings } from "../compilation";
import { compileTag } from "../nodes";
import type { Tag } from "../tag";
import type { XmlAttribute } from "../xml";
import { HANDLER, withCatcher } from "./events";
import { compileProps, entriesOf } from "./props";
import { declareVariables } from "./set";
import { defineSlots } from "./slot";

/** The code that renders a child component. `differ` is the code of `Site.differ`. */
function place(
  c: Compilation,
  name: string,
  differ: string,
  Class: string,
  props: string,
  around: Surroundings,
) {
  const site = c.once(`{id:${quote(c.site(name))},name:${quote(name)},differ:${differ}}`);
  return `$.component(${site},${Class},${props},$n,${around.path()},${around.key})`;
}

export function compileComponent(c: Compilation, tag: Tag, around: Surroundings): Piece[] {
  const { position } = tag;
  const dynamic = tag.take("t-component");
  if (dynamic && tag.name !== "t") c.report("directive_needs_t", dynamic.position, dynamic.name, tag.name);
  const hasDynamicProps = !!tag.peek("t-props");
  const props = compileProps(c, tag, around);
  const entries = entriesOf(c, tag, props, around);
  const slots = defineSlots(c, tag, around);
  const handlers = tag.takeAll(HANDLER);
  for (const { name, position } of tag.rest) {
    if (name.startsWith("t-")) c.report("directive_on_component", position, name);
  }
  c.facts.components.push({
    name: dynamic ? null : tag.name,
    props: props.map(({ entry: _entry, ...prop }) => prop),
    slots: [...slots.keys()],
    hasDynamicProps,
    position,
  });

  const hasContent = tag.children.length > 0;
  const mayBeGivenSlots = hasDynamicProps || props.some(({ name }) => name === "slots");
  const ownSlots = hasContent && c.define("new $.RawObject()");
  for (const [name, code] of slots) c.emit(`${ownSlots}[${quote(name)}]=${code};`);
  const object = c.define(`{${ownSlots && !mayBeGivenSlots ? [...entries, `slots:${ownSlots}`] : entries}}`);
  if (ownSlots && mayBeGivenSlots) c.emit(`${object}.slots=Object.assign(${ownSlots},${object}.slots);`);

  // Props with `.bind`, `.alike` or `.translate` never call for a render. Slots always do, since
  // their content may read anything of the parent's.
  const compared = props
    .filter(({ suffix }) => !suffix)
    .map(({ name }) => `a[${quote(name)}]!==b[${quote(name)}]`);
  let differ = `(a,b)=>${compared.join("||") || false}`;
  if (hasContent) differ = "$.always";
  else if (hasDynamicProps) differ = "$.anyPropDiffers";

  const Class = dynamic ? c.value(dynamic, around) : `$o.constructor.components?.[${quote(tag.name)}]`;
  c.mark(position, dynamic ? `t-component="${dynamic.value}"` : `<${tag.name}>`);
  const vnode = place(c, dynamic?.value ?? tag.name, differ, Class, object, around);
  return c.child(withCatcher(c, handlers, vnode, around));
}

export function compilePortal(c: Compilation, tag: Tag, target: XmlAttribute, around: Surroundings): Piece[] {
  const content = c.closure("$n,$p", around, (inside) => {
    declareVariables(c, [tag.toElement()], inside.scope);
    return c.vnode(compileTag(c, tag, inside));
  });
  const where = quote(c.where(target.position, `t-portal="${target.value}"`));
  const props = `{target:${c.value(target, around)},content:${content},where:${where}}`;
  return c.child(place(c, "t-portal", "$.always", "$.Portal", props, around));
}
