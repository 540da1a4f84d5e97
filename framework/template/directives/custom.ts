import type { Compilation } from "../compilation";
import { fromDom, toDom } from "../dom_bridge";
import { Tag } from "../tag";
import type { XmlAttribute } from "../xml";

/** Lets the app's function rewrite the element, which it gets as real DOM. */
export function applyCustomDirective(c: Compilation, tag: Tag, { name, value, position }: XmlAttribute): Tag {
  tag.take(name);
  const { customDirectives } = c.options;
  if (!customDirectives) return tag;
  const [directive, ...modifiers] = name.slice("t-custom-".length).split(".");
  if (!Object.hasOwn(customDirectives, directive)) {
    c.report("unknown_custom_directive", position, directive);
    return tag;
  }
  const el = toDom(tag.toElement());
  try {
    customDirectives[directive](el, value, modifiers);
  } catch (error) {
    c.report("custom_directive_failed", position, directive, String(error));
  }
  return new Tag(fromDom(el, tag.position));
}
