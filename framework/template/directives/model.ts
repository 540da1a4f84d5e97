import { type Hole, HoleKind } from "../../dom/shape";
import { type Compilation, quote, type Surroundings } from "../compilation";
import type { Tag } from "../tag";
import type { XmlAttribute, XmlNode } from "../xml";
import { checkModifiers } from "./events";

/** Whether this child of a `<select>` can change which options there are. */
const isDynamic = (node: XmlNode): boolean =>
  node.type === "element" &&
  (!/^opt/.test(node.tag) ||
    node.attributes.some(({ name }) => /^t-(attf?-value|foreach|if)$/.test(name)) ||
    (node.tag === "optgroup" && node.children.some(isDynamic)));

/** `ownValue` is the code of the element's `value`, which is what a radio button stands for. */
export function compileModel(
  c: Compilation,
  tag: Tag,
  model: XmlAttribute,
  type: string | undefined,
  ownValue: string,
  around: Surroundings,
): Hole[] {
  if (!/^(input|textarea|select)$/.test(tag.name)) {
    c.report("model_on_wrong_element", model.position, tag.name);
  }
  const modifiers = checkModifiers(c, model, ["lazy", "trim", "number"]);
  const tokens = c.tokens(model);
  const last = tokens.at(-1);
  const isDotted = last?.type === "name" && tokens.at(-2)?.text === "." && tokens.length > 2;
  if (!isDotted && !(last?.text === "[" && tokens.length > 1)) {
    c.report("model_not_assignable", model.position, model.value);
    return [];
  }
  const object = c.define(c.expression(model, around, tokens.slice(0, isDotted ? -2 : -1)));
  const key = isDotted ? quote(last.text) : c.define(c.expression(model, around, last.inner));
  const target = `${object}[${key}]`;

  let shown: Hole;
  if (type === "checkbox") shown = c.hole(HoleKind.Property, `!!${target}`, "checked");
  else if (type === "radio") {
    shown = c.hole(HoleKind.Property, `$.isChosen(${target},${ownValue})`, "checked");
  } else {
    const kind =
      tag.name === "select" && tag.children.some(isDynamic) ? HoleKind.Selection : HoleKind.Property;
    shown = c.hole(kind, `$.inputValue(${target})`, "value");
  }

  let entered = type === "checkbox" ? "e.target.checked" : "e.target.value";
  if (modifiers.includes("trim")) entered += ".trim()";
  if (modifiers.includes("number")) entered = `$.toNumber(${entered})`;
  const isLazy = tag.name === "select" || modifiers.includes("lazy") || modifiers.includes("trim");
  let event = isLazy ? "change" : "input";
  if (type === "radio") event = "click";
  return [shown, c.hole(HoleKind.Handler, `e=>{${target}=${entered}}`, event)];
}
