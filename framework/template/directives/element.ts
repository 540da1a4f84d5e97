import { type ElementShape, HoleKind } from "../../dom/shape";
import { type Compilation, type Piece, quote, type Surroundings } from "../compilation";
import { compileNodes } from "../nodes";
import type { Tag } from "../tag";
import { compileHandlers, HANDLER } from "./events";
import { compileModel } from "./model";

const SVG = "http://www.w3.org/2000/svg";
const TRANSLATED = /^(alt|label|placeholder|title|aria-(label|placeholder|roledescription|valuetext))$/;

/** Attributes that only give a form control its initial state, so that the property must be set instead. */
const PROPERTIES = new Map([
  ["input", /^(value|checked|indeterminate|read[oO]nly|disabled)$/],
  ["textarea", /^(value|read[oO]nly|disabled)$/],
  ["select", /^(value|disabled)$/],
  ["option", /^(selected|disabled)$/],
  ["optgroup", /^disabled$/],
  ["button", /^disabled$/],
]);

function isTranslated(c: Compilation, name: string): boolean {
  const changes = c.options.translatableAttributes ?? [];
  return changes.includes(name) || (TRANSLATED.test(name) && !changes.includes(`-${name}`));
}

/** Takes the `t-translation-context-…` attributes, and gives a way to look one up. */
export function takeTranslationContexts(tag: Tag): (name: string) => string | undefined {
  const contexts = tag.takeAll(/^t-translation-context-/);
  return (name) => contexts.find((context) => context.name === `t-translation-context-${name}`)?.value;
}

export function compileElement(c: Compilation, tag: Tag, around: Surroundings): Piece[] {
  const tagAttribute = tag.take("t-tag");
  const dynamicTag = tagAttribute && c.value(tagAttribute, around);
  const namespace =
    tag.take("xmlns")?.value ?? around.namespace ?? (/^(svg|g|path)$/.test(tag.name) ? SVG : undefined);
  const shape: ElementShape = { tag: tag.name, namespace, attributes: {}, holes: [], children: [] };
  const { attributes, holes } = shape;
  const ref = tag.take("t-ref");
  const [model] = tag.takeAll(/^t-model(\.|$)/);
  const contextOf = takeTranslationContexts(tag);
  const classes: string[] = [];
  let classesAt = 0;
  let ownValue = quote(tag.peek("value")?.value ?? "on");

  for (const attribute of tag.rest) {
    const { name, value, position } = attribute;
    const [, format, target] = /^t-att(f?)-(.+)/.exec(name) ?? [];
    if (target) {
      const code = format ? c.interpolation(attribute, around) : c.expression(attribute, around);
      if (target === "class") {
        if (classes.push(c.define(`$.classNames(${code})`)) === 1) classesAt = holes.length;
        continue;
      }
      const result = c.define(code);
      if (target === "value") ownValue = result;
      if (!format && PROPERTIES.get(tag.name)?.test(target)) {
        const converted = target === "value" ? `$.inputValue(${result})` : `!!${result}`;
        holes.push(c.hole(HoleKind.ForcedProperty, converted, target.replace("only", "Only")));
      } else {
        holes.push(c.hole(HoleKind.Attribute, result, target));
      }
    } else if (name === "t-att") {
      holes.push(c.hole(HoleKind.Attributes, `$.toAttributes(${c.expression(attribute, around)})`));
    } else if (/^t-(set|set-slot)$/.test(name)) {
      c.report("directive_needs_t", position, name, tag.name);
    } else if (name.startsWith("t-")) {
      if (name !== "t-name" && !HANDLER.test(name)) c.report("unknown_directive", position, name, tag.name);
    } else if (name !== "class" || value) {
      attributes[name] = isTranslated(c, name) ? c.translate(value, around, contextOf(name)) : value;
    }
  }
  // One hole for all classes, so that a class stays while any attribute asks for it.
  if (classes.length) holes.splice(classesAt, 0, c.hole(HoleKind.Class, classes.join('+" "+')));
  if (model) holes.push(...compileModel(c, tag, model, attributes.type, ownValue, around));
  holes.push(...compileHandlers(c, tag, around));
  if (ref) holes.push(c.hole(HoleKind.Ref, `""+${c.interpolation(ref, around)}`));

  shape.children = compileNodes(c, tag.children, {
    ...around,
    namespace: tag.name === "foreignObject" ? undefined : namespace,
    isPreformatted: around.isPreformatted || tag.name === "pre",
  });
  if (!tagAttribute) return [shape];
  c.mark(tagAttribute.position, `t-tag="${tagAttribute.value}"`);
  return c.child(c.block(shape, dynamicTag));
}
