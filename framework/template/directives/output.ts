import { HoleKind } from "../../dom/shape";
import { type Compilation, type Piece, quote, type Surroundings } from "../compilation";
import { compileNodes } from "../nodes";
import { type Tag, textOf } from "../tag";
import type { XmlAttribute } from "../xml";
import { compileConditionally } from "./set";

export const OUTPUT = /^t-(esc|out|raw)$/;

/** `t-esc`, `t-out` and `t-raw`. The expression `0` is the body of the `t-call` that runs the template. */
export function compileOutput(
  c: Compilation,
  tag: Tag,
  attribute: XmlAttribute,
  around: Surroundings,
): Piece[] {
  const { name, value: source, position } = attribute;
  if (name === "t-raw") c.facts.idioms.push({ idiom: "t_raw", detail: source, position });
  const code = source === "0" ? "$v[0]" : c.expression(attribute, around);
  if (name === "t-esc") {
    const fallback = textOf(tag.children);
    return [c.hole(HoleKind.Text, `$.text(${fallback ? `$.orElse(${code},${quote(fallback)})` : code})`)];
  }
  const place = `$n,${around.path()},${around.key},${quote(c.site("t-out"))}`;
  const show = (value: string): string => `$.${name === "t-raw" ? "raw" : "out"}(${value},${place})`;
  if (!tag.children.length) return c.child(show(code));
  const result = c.id();
  c.emit(`let ${result}=${code};if(${result}!=null)${result}=${show(result)};else{`);
  const fallback = compileConditionally(around.scope, () => compileNodes(c, tag.children, around));
  c.emit(`${result}=${c.vnode(fallback)}}`);
  return c.child(result);
}
