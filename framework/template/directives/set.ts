import { type Compilation, type Piece, quote, type Surroundings } from "../compilation";
import { compileNodes } from "../nodes";
import type { Scope, Variable } from "../scope";
import { isComponent, type Tag, textOf } from "../tag";
import { attributeOf, type XmlAttribute, type XmlNode } from "../xml";

/** The names that `t-set` assigns among `nodes`, short of the content that has a scope of its own. */
export function assignedNames(nodes: XmlNode[]): string[] {
  return nodes.flatMap((node) => {
    if (node.type !== "element") return [];
    const name = attributeOf(node, "t-set")?.value;
    if (name !== undefined) return name;
    const hasOwnScope = isComponent(node) || ["t-call", "t-slot"].some((one) => attributeOf(node, one));
    return hasOwnScope ? [] : assignedNames(node.children);
  });
}

/** A variable lasts to the end of its template, slot or call body, whatever loop or branch sets it. */
export function declareVariables(c: Compilation, nodes: XmlNode[], scope: Scope): void {
  for (const name of new Set(assignedNames(nodes))) {
    const id = c.id();
    c.emit(`let ${id}=$.UNSET;`);
    scope.declare(name, id, true, false);
  }
}

/** Compiles content that may not run, so that what it assigns does not count as assigned after it. */
export function compileConditionally<T>(scope: Scope, compile: () => T): T {
  const unassigned: Variable[] = [];
  for (let one: Scope | null = scope; one; one = one.parent) {
    for (const variable of one.variables.values()) if (!variable.isAssigned) unassigned.push(variable);
  }
  const result = compile();
  for (const variable of unassigned) variable.isAssigned = false;
  return result;
}

/** The code of a function of `$n` and `$p` that renders `nodes` in a scope of their own. */
export function compileFragment(c: Compilation, nodes: XmlNode[], around: Surroundings): string {
  return c.closure("$n,$p", around, (inside) => {
    declareVariables(c, nodes, inside.scope);
    return c.vnode(compileNodes(c, nodes, inside));
  });
}

export function compileSet(c: Compilation, tag: Tag, name: XmlAttribute, around: Surroundings): Piece[] {
  const value = tag.take("t-value");
  let body = "null";
  if (tag.children.some((node) => node.type !== "text")) {
    body = `new $.Fragment(${compileFragment(c, tag.children, around)})`;
  } else if (tag.children.length) {
    body = quote(c.translateText(textOf(tag.children), around));
  }
  let code = value?.value ? c.expression(value, around) : body;
  if (value?.value && tag.children.length) code = `$.orElse(${code},${body})`;
  // Only a custom directive can make a t-set that the scan for variables has not seen.
  const variable = around.scope.find(name.value);
  if (variable?.isMutable) {
    c.emit(`${variable.code}=${code};`);
    variable.isAssigned = true;
  } else {
    const id = c.id();
    c.emit(`var ${id}=${code};`);
    around.scope.declare(name.value, id, true);
  }
  return [];
}
