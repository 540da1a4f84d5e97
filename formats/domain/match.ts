import { memberOf } from "../python/collections";
import { isEqual } from "../python/operators";
import { isDict, isTruthy } from "../python/values";
import { likeMatcher } from "./like";
import { NEGATIONS, parseDomain, type DomainTree } from "./tree";

export const ORDERINGS: Record<string, (a: string | number, b: string | number) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const isEmpty = (value: unknown) => value === false || value === null || value === undefined;
const same = (held: unknown, wanted: unknown) => (isEmpty(wanted) ? !isTruthy(held) : isEqual(held, wanted));

function matchesValue(held: unknown, operator: string, value: unknown): boolean {
  const denied = NEGATIONS.get(operator);
  if (denied) return !matchesValue(held, denied, value);
  const members = Array.isArray(held) && held.length ? held : [held];
  if (operator === "=?") return isEmpty(value) || same(held, value);
  if (operator === "=") return same(held, value) || members.some((member) => same(member, value));
  if (operator === "in") {
    return [value].flat().some((wanted) => members.some((member) => same(member, wanted)));
  }
  if (operator.endsWith("like")) return likeMatcher(operator, value)(isEmpty(held) ? "" : String(held));
  if (operator in ORDERINGS) return !isEmpty(held) && ORDERINGS[operator](held as number, value as number);
  if (operator === "any" && members.every(isDict)) {
    return members.some((member) => matchesDomain(value, member));
  }
  // Hierarchies, and relations given by id, need other records, which only the server has. They pass.
  return true;
}

function matchesTree(tree: DomainTree, record: object): boolean {
  if (tree.type === "not") return !matchesTree(tree.child, record);
  if (tree.type !== "leaf") {
    const matches = (child: DomainTree): boolean => matchesTree(child, record);
    return tree.type === "and" ? tree.children.every(matches) : tree.children.some(matches);
  }
  const follow = (holder: unknown, name: string) => (isDict(holder) ? memberOf(holder, name) : undefined);
  return matchesValue(tree.path.split(".").reduce(follow, record), tree.operator, tree.value);
}

/** Whether a plain record, whose relations are ids or nested objects, meets the domain. */
export function matchesDomain(domain: unknown, record: object): boolean {
  return matchesTree(parseDomain(domain), record);
}
