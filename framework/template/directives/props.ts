import { type Compilation, quote, type Surroundings } from "../compilation";
import type { ComponentUse } from "../facts";
import type { Tag } from "../tag";
import { takeTranslationContexts } from "./element";
import { checkModifiers } from "./events";

export type Prop = ComponentUse["props"][number] & {
  /** The prop as an entry of an object literal. */
  entry: string;
};

/** Takes the plain attributes of a component or a slot, each of which is an expression. */
export function compileProps(c: Compilation, tag: Tag, around: Surroundings): Prop[] {
  const contextOf = takeTranslationContexts(tag);
  return tag.takeAll(/^(?!t-|xml:)/).map((attribute) => {
    const { value: expression, position } = attribute;
    const [name] = attribute.name.split(".");
    const [suffix] = checkModifiers(c, attribute, ["bind", "alike", "translate"]);
    const code =
      suffix === "translate"
        ? quote(c.translate(expression, around, contextOf(attribute.name)))
        : c.define(c.expression(attribute, around) + (suffix === "bind" ? ".bind($o)" : ""));
    return { name, suffix, expression, position, entry: `${quote(name)}:${code}` };
  });
}

/** Takes `t-props`, and gives the entries of an object in which it comes before `props`. */
export function entriesOf(c: Compilation, tag: Tag, props: Prop[], around: Surroundings): string[] {
  const spread = tag.take("t-props");
  return [...(spread ? [`...${c.value(spread, around)}`] : []), ...props.map(({ entry }) => entry)];
}
