import {
  formatExpression,
  formatValue as formatPython,
  parseExpression,
  type Expression as Ast,
} from "@tyto/formats/python/index";
import type { FieldDefinition } from "@web/model/types";

/** Python that only the server or a scope can turn into a value, such as `uid`. */
export class Expression {
  readonly ast: Ast;

  constructor(source: string | Ast) {
    this.ast = typeof source === "string" ? parseExpression(source) : source;
  }

  toAST(): Ast {
    return this.ast;
  }

  toString(): string {
    return formatExpression(this.ast);
  }
}

export type Value = string | number | boolean | Expression | Value[];

export interface Condition {
  type: "condition";
  path: Value;
  operator: string;
  /** A tree for `any` and `not any`. */
  value: Value | Tree;
  negate: boolean;
}

export interface Connector {
  type: "connector";
  value: "&" | "|";
  children: Tree[];
  negate: boolean;
}

export type Tree = Condition | Connector;

export type GetFieldDef = (path: Value) => FieldDefinition | null;

export const expression = (source: string | Ast): Expression => new Expression(source);

export function condition(path: Value, operator: string, value: Value | Tree, negate = false): Condition {
  return { type: "condition", path, operator, value, negate };
}

export function connector(value: "&" | "|", children: Tree[] = [], negate = false): Connector {
  return { type: "connector", value, children, negate };
}

export function isTree(value: unknown): value is Tree {
  return ["condition", "connector"].includes((value as Tree | undefined)?.type ?? "");
}

export function cloneTree<T extends Tree>(tree: T): T {
  if (tree.type === "connector") return { ...tree, children: tree.children.map(cloneTree) };
  const { value } = tree;
  if (isTree(value)) return { ...tree, value: cloneTree(value) };
  return { ...tree, value: Array.isArray(value) ? [...value] : value };
}

/** Literals become plain values, and the rest stays Python. */
export function toValue(ast: Ast): Value {
  if (ast.type === "constant" && ast.value !== null) return ast.value;
  if (ast.type === "list" || ast.type === "tuple") return ast.items.map(toValue);
  const magnitude = ast.type === "unary" && ast.operator === "-" && toValue(ast.operand);
  return typeof magnitude === "number" ? -magnitude : new Expression(ast);
}

/** A value as Python source. */
export function formatValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(formatValue).join(", ")}]`;
  return value instanceof Expression ? String(value) : formatPython(value);
}

export const normalizeValue = (value: Value): Value => toValue(parseExpression(formatValue(value)));

export function conditionsOf(tree: Tree): Condition[] {
  return tree.type === "condition" ? [tree] : tree.children.flatMap(conditionsOf);
}
