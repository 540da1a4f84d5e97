import { type Compilation, isInterpolated, type Piece, quote, type Surroundings } from "../compilation";
import { compileNodes } from "../nodes";
import { Scope } from "../scope";
import type { Tag } from "../tag";
import type { XmlAttribute } from "../xml";
import { declareVariables } from "./set";

export function compileCall(c: Compilation, tag: Tag, target: XmlAttribute, around: Surroundings): Piece[] {
  const contextAttribute = tag.take("t-call-context");
  const context = contextAttribute ? c.value(contextAttribute, around) : "$c";
  const inside = { ...around, scope: new Scope(around.scope) };
  declareVariables(c, tag.children, inside.scope);
  const body = compileNodes(c, tag.children, inside);

  // Another context hides the caller's variables, but not those of the body.
  const variables = contextAttribute ? [...inside.scope.variables.keys()] : inside.scope.names();
  const entries = variables.map((name) => `[${quote(name)}]:${c.read(name, inside)}`);
  if (body.length) entries.push(`0:${c.vnode(body)}`);
  if (c.options.isCalled && !contextAttribute) entries.unshift("...$v");

  const isDynamic = isInterpolated(target.value);
  const name = isDynamic ? c.define(c.interpolation(target, inside)) : quote(target.value);
  const { value: template, position } = target;
  if (!isDynamic) c.facts.calls.push({ template, variables, hasContext: !!contextAttribute, position });
  c.mark(position, `t-call="${template}"`);
  const site = quote(`/${c.site(template)}`);
  const path = `${c.fullPath(around)}+${site}${isDynamic ? `+${name}` : ""}`;
  return c.child(`$.call(${name},${context},{${entries}},$o,$n,${path})`);
}
