import { combineDomains } from "@tyto/formats/domain/index";
import { NEGATIONS } from "@tyto/formats/domain/tree";
import { formatExpression, type Expression as Ast } from "@tyto/formats/python/index";
import { Domain, InvalidDomainError, type DomainRepr } from "../domain";
import {
  condition,
  connector,
  formatValue,
  isTree,
  toValue,
  type GetFieldDef,
  type Tree,
} from "./tree_nodes";
import { createVirtualOperators, removeVirtualOperators } from "./virtual_operators";

export * from "./tree_nodes";
export { createVirtualOperators, removeVirtualOperators };

const OPPOSITES = new Map([...NEGATIONS, ...[...NEGATIONS].map(([no, yes]) => [yes, no] as const)]);

const itemsOf = (ast: Ast): Ast[] | undefined =>
  ast.type === "list" || ast.type === "tuple" ? ast.items : undefined;

function readCondition(term: Ast, negate: boolean, distributeNot: boolean): Tree {
  const parts = itemsOf(term) ?? [];
  const operator = parts.length === 3 && toValue(parts[1]);
  if (typeof operator !== "string")
    throw new InvalidDomainError(`${formatExpression(term)} is not a (field, operator, value) condition.`);
  const isNested = ["any", "not any"].includes(operator) && itemsOf(parts[2]);
  const value = isNested ? readDomain(formatExpression(parts[2]), distributeNot) : toValue(parts[2]);
  const opposite = negate ? OPPOSITES.get(operator) : undefined;
  return condition(toValue(parts[0]), opposite ?? operator, value, negate && !opposite);
}

function readDomain(domain: DomainRepr, distributeNot: boolean): Tree {
  const terms = itemsOf(new Domain(domain).ast)!.toReversed();
  const take = (negate: boolean): Tree => {
    const term = terms.pop()!;
    const sign = term.type === "constant" && term.value;
    if (sign === "!") return take(!negate);
    if (sign !== "&" && sign !== "|") return readCondition(term, negate, distributeNot);
    const flips = negate && distributeNot;
    const value = (sign === "&") === flips ? "|" : "&";
    const children = [take(flips), take(flips)].flatMap((child) =>
      child.type === "connector" && child.value === value && !child.negate ? child.children : [child],
    );
    return connector(value, children, negate && !flips);
  };
  return terms.length ? take(false) : connector("&");
}

/** With `distributeNot`, a negated group becomes a group of negated conditions. Throws `InvalidDomainError`. */
export function treeFromDomain(
  domain: DomainRepr,
  options: { distributeNot?: boolean; getFieldDef?: GetFieldDef } = {},
): Tree {
  return createVirtualOperators(readDomain(domain, options.distributeNot ?? false), options);
}

/** A condition is written as Python source, so it can never be mistaken for `&`, `|` or `!`. */
function termsOf(tree: Tree): string[] {
  let terms: string[];
  if (tree.type === "connector") terms = combineDomains(tree.value, tree.children.map(termsOf));
  else {
    const value = isTree(tree.value) ? domainFromTree(tree.value) : formatValue(tree.value);
    terms = [`(${formatValue(tree.path)}, ${formatValue(tree.operator)}, ${value})`];
  }
  return tree.negate && terms.length ? ["!", ...terms] : terms;
}

/** The domain as Python source. */
export function domainFromTree(tree: Tree): string {
  const terms = termsOf(removeVirtualOperators(tree));
  return `[${terms.map((term) => (term.length === 1 ? formatValue(term) : term)).join(", ")}]`;
}

export const areEquivalentTrees = (one: Tree, other: Tree): boolean =>
  domainFromTree(one) === domainFromTree(other);
