import type { Expression } from "@tyto/formats/python/index";

/** A node as addons read and build it: Odoo numbers the types, and names the parts otherwise. */
export interface OdooNode {
  type: number;
  [part: string]: unknown;
}

/** Odoo's tree has no node for some of Python, such as a comprehension. Those stay in Tyto's own form. */
export type AnyNode = OdooNode | Expression;

const NUMBER = 0;
const STRING = 1;
const BOOLEAN = 2;
const NONE = 3;
const LIST = 4;
const NAME = 5;
const UNARY = 6;
const BINARY = 7;
const CALL = 8;
const TUPLE = 10;
const DICT = 11;
const LOOKUP = 12;
const IF = 13;
const LOGICAL = 14;
const ATTRIBUTE = 15;

const CONSTANTS: Record<string, number> = { number: NUMBER, string: STRING, boolean: BOOLEAN, object: NONE };

/** By Tyto's type: Odoo's number, and Odoo's name for each part. */
const SHAPES: Record<string, [type: number, parts: Record<string, string>]> = {
  name: [NAME, { name: "value" }],
  list: [LIST, { items: "value" }],
  tuple: [TUPLE, { items: "value" }],
  unary: [UNARY, { operator: "op", operand: "right" }],
  index: [LOOKUP, { object: "target", index: "key" }],
  attribute: [ATTRIBUTE, { object: "obj", name: "key" }],
  conditional: [IF, { test: "condition", then: "ifTrue", otherwise: "ifFalse" }],
};

function renamed(node: object, names: string[][], convert: (child: never) => unknown): object {
  const convertPart = (part: unknown): unknown => {
    return Array.isArray(part)
      ? part.map(convertPart)
      : typeof part === "object"
        ? convert(part as never)
        : part;
  };
  return Object.fromEntries(names.map(([from, to]) => [to, convertPart(Reflect.get(node, from))]));
}

export function toOdooNode(node: Expression): AnyNode {
  const byName = (pairs: [unknown, Expression][]) =>
    Object.fromEntries(pairs.map(([name, value]) => [name, toOdooNode(value)]));
  if (node.type === "constant") return { type: CONSTANTS[typeof node.value], value: node.value };
  if (node.type === "call" && node.keywords.every(({ name }) => name)) {
    const kwargs = byName(node.keywords.map(({ name, value }) => [name, value]));
    return { type: CALL, fn: toOdooNode(node.callee), args: node.args.map(toOdooNode), kwargs };
  }
  if (node.type === "dict" && node.entries.every(({ key }) => key?.type === "constant"))
    return {
      type: DICT,
      value: byName(node.entries.map(({ key, value }) => [Reflect.get(key!, "value"), value])),
    };
  // A long sum makes a deep tree. This recurses directly, since a helper's extra frames would overflow the
  // stack.
  if (node.type === "binary") {
    const type = node.operator === "and" || node.operator === "or" ? LOGICAL : BINARY;
    return { type, op: node.operator, left: toOdooNode(node.left), right: toOdooNode(node.right) };
  }
  if (!SHAPES[node.type]) return node;
  const [type, parts] = SHAPES[node.type];
  return { type, ...renamed(node, Object.entries(parts), toOdooNode) };
}

export function fromOdooNode(node: AnyNode): Expression {
  return typeof node.type === "number"
    ? ({ ...partsOf(node as OdooNode), start: 0 } as Expression)
    : (node as Expression);
}

function partsOf(node: OdooNode): object {
  const pairsOf = (part: unknown) =>
    Object.entries(part as Record<string, AnyNode>).map(([name, value]) => ({
      name,
      value: fromOdooNode(value),
    }));
  if (node.type <= NONE) return { type: "constant", value: node.value ?? null };
  if (node.type === CALL)
    return {
      type: "call",
      ...renamed(
        node,
        [
          ["fn", "callee"],
          ["args", "args"],
        ],
        fromOdooNode,
      ),
      keywords: pairsOf(node.kwargs),
    };
  if (node.type === DICT)
    return {
      type: "dict",
      entries: pairsOf(node.value).map(({ name, value }) => ({
        key: fromOdooNode({ type: STRING, value: name }),
        value,
      })),
    };
  if (node.type === BINARY || node.type === LOGICAL) {
    const left = fromOdooNode(node.left as AnyNode);
    return { type: "binary", operator: node.op, left, right: fromOdooNode(node.right as AnyNode) };
  }
  const [type, [, parts]] = Object.entries(SHAPES).find(([, [number]]) => number === node.type)!;
  return {
    type,
    ...renamed(
      node,
      Object.entries(parts).map((pair) => pair.reverse()),
      fromOdooNode,
    ),
  };
}
