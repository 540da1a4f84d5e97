import { type Compilation, type Piece, quote, type Surroundings } from "../compilation";
import { compileTag } from "../nodes";
import { Scope } from "../scope";
import type { Tag } from "../tag";
import type { XmlAttribute } from "../xml";
import { assignedNames, compileConditionally } from "./set";

export function compileLoop(
  c: Compilation,
  tag: Tag,
  collection: XmlAttribute,
  around: Surroundings,
): Piece[] {
  const name = tag.take("t-as")?.value ?? "";
  const keyAttribute = tag.take("t-key");
  // Old templates have `t-memo`, a hint for speed that changes nothing on screen.
  tag.take("t-memo");
  if (!keyAttribute?.value) c.report("loop_without_key", collection.position, name);

  const [items, values, length, keys, rows, index, key] = Array.from({ length: 7 }, () => c.id());
  c.emit(`const {items:${items},values:${values}}=$.loop(${c.expression(collection, around)});`);
  c.emit(`const ${length}=${items}.length,${keys}=new Array(${length}),${rows}=new Array(${length});`);
  const scope = new Scope(around.scope);
  const inside = { ...c.keyed(around, key), scope };
  c.emit(`for(let ${index}=0;${index}<${length};${index}++){`);
  const entry = c.define(`${items}[${index}]`);
  // A reactive array gives links for its items, so that `row.id` can be read without the proxy.
  const link = c.define(`${entry} instanceof $.Link?${entry}:null`);
  const item = c.define(`${link}===null?${entry}:${link}.proxy`);
  const variables = {
    [name]: item,
    [`${name}_index`]: index,
    [`${name}_first`]: `(${index}===0)`,
    [`${name}_last`]: `(${index}===${length}-1)`,
    [`${name}_value`]: `(${values}?${values}[${index}]:${item})`,
  };
  const assigned = assignedNames([tag.toElement()]);
  for (const [variable, code] of Object.entries(variables)) {
    const copy = assigned.includes(variable) && c.id();
    if (copy) c.emit(`let ${copy}=${code};`);
    scope.declare(variable, copy || code, !!copy);
  }
  if (!assigned.includes(name)) scope.find(name)!.link = link;
  c.emit(
    `const ${key}=${keys}[${index}]=$.key(${keyAttribute ? c.expression(keyAttribute, inside) : index});`,
  );
  const pieces = compileConditionally(scope, () => compileTag(c, tag, inside));
  c.emit(pieces.length ? `${rows}[${index}]=${c.vnode(pieces)};}` : "}");
  if (c.options.dev) {
    const loop = `t-foreach="${collection.value}"`;
    c.mark(collection.position, `${loop} t-key="${keyAttribute?.value}"`);
    c.emit(`$.checkKeys(${keys},${quote(loop)});`);
  }
  return pieces.length ? c.child(`new $.List(${keys},${rows})`) : [];
}

export function compileKey(c: Compilation, tag: Tag, attribute: XmlAttribute, around: Surroundings): Piece[] {
  const key = c.define(`$.key(${c.expression(attribute, around)})`);
  const pieces = compileTag(c, tag, c.keyed(around, key));
  return pieces.length ? c.child(`new $.Keyed(${key},${c.vnode(pieces)})`) : [];
}
