import { type Hole, HoleKind, KEY_MODIFIERS } from "../../dom/shape";
import type { Compilation, Surroundings } from "../compilation";
import type { Tag } from "../tag";
import type { XmlAttribute } from "../xml";

export const HANDLER = /^t-on(-|$)/;
const MODIFIERS = ["stop", "prevent", "self", "capture", "synthetic", "once", ...Object.keys(KEY_MODIFIERS)];

export function checkModifiers(c: Compilation, { name, position }: XmlAttribute, known: string[]): string[] {
  const modifiers = name.split(".").slice(1);
  for (const modifier of modifiers) {
    if (!known.includes(modifier)) c.report("unknown_modifier", position, modifier, known.join(", "));
  }
  return modifiers;
}

function compileHandler(c: Compilation, attribute: XmlAttribute, around: Surroundings) {
  const { name, value, position } = attribute;
  const event = name.slice("t-on-".length);
  if (!event.split(".")[0]) c.report("missing_event_name", position);
  for (const detail of checkModifiers(c, attribute, MODIFIERS)) {
    if (detail === "once") c.facts.idioms.push({ idiom: "once_modifier", detail, position });
    if (Object.hasOwn(KEY_MODIFIERS, detail)) {
      c.facts.idioms.push({ idiom: "key_modifier", detail, position });
    }
  }
  // With no expression, the modifiers are all that is wanted.
  const code = value.trim() ? c.value(attribute, around) : "$.ignore";
  return { event, code, where: c.where(position, `${name}="${value}"`) };
}

export function compileHandlers(c: Compilation, tag: Tag, around: Surroundings): Hole[] {
  return tag.takeAll(HANDLER).map((attribute) => {
    const { event, code, where } = compileHandler(c, attribute, around);
    return c.hole(HoleKind.Handler, code, event, where);
  });
}

/** Puts handlers around output that has no element of its own. */
export function withCatcher(
  c: Compilation,
  attributes: XmlAttribute[],
  vnode: string,
  around: Surroundings,
): string {
  if (!attributes.length) return vnode;
  const content = c.define(vnode);
  const handlers = attributes.map((attribute) => compileHandler(c, attribute, around));
  const bindings = c.once(`${c.constant(handlers)}.map((h,i)=>new $.EventBinding(h.event,i,h.where))`);
  return `new $.Catcher(${bindings},[${handlers.map(({ code }) => code)}],$o,${content})`;
}
