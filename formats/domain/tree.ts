import { formatValue } from "../python/text";

export type Leaf = [path: string | number, operator: string, value: unknown];
export type Domain = (Leaf | "&" | "|" | "!")[];

/** An `and` of nothing is true, and an `or` of nothing is false. */
export type DomainTree =
  | { type: "and" | "or"; children: DomainTree[] }
  | { type: "not"; child: DomainTree }
  | { type: "leaf"; path: string; operator: string; value: unknown };

export class DomainError extends Error {
  override name = "DomainError";
}

const MAX_DOMAIN_DEPTH = 100;

/** Each negative operator, with the one that it denies. */
export const NEGATIONS = new Map([
  ["!=", "="],
  ["not in", "in"],
  ["not like", "like"],
  ["not ilike", "ilike"],
  ["not any", "any"],
]);
const ALIASES = new Map([
  ["==", "="],
  ["<>", "!="],
]);
const OPERATORS = new Set([
  ...[...NEGATIONS].flat(),
  ...["<", "<=", ">", ">=", "=?", "=like", "=ilike", "child_of", "parent_of"],
]);

function parseLeaf(term: unknown): DomainTree {
  if (Array.isArray(term) && term.length === 3 && typeof term[1] === "string") {
    const [path, , value] = term;
    const operator = ALIASES.get(term[1]) ?? term[1].toLowerCase();
    if (!OPERATORS.has(operator)) throw new DomainError(`${formatValue(term[1])} is not a domain operator.`);
    if (typeof path === "string" && path) return { type: "leaf", path, operator, value };
    if ((path === 0 || path === 1) && operator === "=")
      return { type: path === value ? "and" : "or", children: [] };
  }
  throw new DomainError(`${formatValue(term).slice(0, 200)} is not a (field, operator, value) condition.`);
}

/** Reads prefix notation. Runs of one operator become one node, so a long chain stays shallow. */
export function parseDomain(domain: unknown): DomainTree {
  if (!Array.isArray(domain)) throw new DomainError("A domain must be a list.");
  const stack: { tree: DomainTree; depth: number }[] = [];
  const take = (operator: string) => {
    const operand = stack.pop();
    if (!operand) throw new DomainError(`A '${operator}' in the domain lacks a condition.`);
    return operand;
  };
  const join = (type: "and" | "or", operator: string) => {
    const [first, second] = [take(operator), take(operator)].map(({ tree, depth }) =>
      tree.type === type ? { children: tree.children, depth } : { children: [tree], depth: depth + 1 },
    );
    if (first.children.length === 1) second.children.unshift(first.children[0]);
    else for (const child of second.children) first.children.push(child);
    const { children } = second.children.length > first.children.length ? second : first;
    stack.push({ tree: { type, children }, depth: Math.max(first.depth, second.depth) });
  };
  for (const term of domain.toReversed()) {
    if (term === "&" || term === "|") join(term === "&" ? "and" : "or", term);
    else if (term === "!") {
      const { tree, depth } = take(term);
      stack.push({ tree: { type: "not", child: tree }, depth: depth + 1 });
    } else stack.push({ tree: parseLeaf(term), depth: 0 });
    if (stack[stack.length - 1].depth > MAX_DOMAIN_DEPTH) {
      throw new DomainError(`The domain is nested more than ${MAX_DOMAIN_DEPTH} deep.`);
    }
  }
  while (stack.length > 1) join("and", "&");
  return stack[0]?.tree ?? { type: "and", children: [] };
}

export function leavesOf(tree: DomainTree): (DomainTree & { type: "leaf" })[] {
  if (tree.type === "leaf") return [tree];
  return tree.type === "not" ? leavesOf(tree.child) : tree.children.flatMap(leavesOf);
}

/** The tree as a domain again, in Odoo's prefix form. */
export function toDomain(tree: DomainTree): Domain {
  if (tree.type === "leaf") return [[tree.path, tree.operator, tree.value]];
  if (tree.type === "not") return ["!", ...toDomain(tree.child)];
  const isAnd = tree.type === "and";
  if (!tree.children.length) return [[isAnd ? 1 : 0, "=", 1]];
  const operators = tree.children.slice(1).map(() => (isAnd ? "&" : "|"));
  return [...operators, ...tree.children.flatMap(toDomain)];
}
