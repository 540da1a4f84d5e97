// Domains, Odoo's filters. A domain is a list in prefix notation, with `&` implied between what is left:
// `["|", a, b, c]` means `(a or b) and c`. `tree.ts` checks one and turns it into a tree, `match.ts` tests
// a plain record against it, and this file combines and writes them.
import { formatValue } from "../python/text";
import { parseDomain, type Domain } from "./tree";

export { likeMatcher } from "./like";
export { matchesDomain } from "./match";
export { DomainError, leavesOf, parseDomain, type Domain, type DomainTree, type Leaf } from "./tree";

/** Terms may be values or unevaluated expressions, as long as the operators among them are strings. */
type Terms<T> = (T | "&" | "|" | "!")[];

/** Writes out the `&` that a list of conditions implies, without looking inside the conditions. */
export function normalizeTerms<T>(terms: Terms<T>): Terms<T> {
  // Each condition adds an operand, and each binary operator makes one out of two.
  let operands = 0;
  for (const term of terms) {
    if (term === "&" || term === "|") operands--;
    else if (term !== "!") operands++;
  }
  return [...new Array<"&">(Math.max(0, operands - 1)).fill("&"), ...terms];
}

/** Checks a domain and writes out its implied `&`. Throws `DomainError`. */
export function normalizeDomain(domain: unknown): Domain {
  parseDomain(domain);
  return normalizeTerms(domain as Domain);
}

/** Joins domains with one operator. Empty ones are left out, as in Odoo's client. */
export function combineDomains<T>(operator: "&" | "|", domains: Terms<T>[]): Terms<T> {
  const parts = domains.filter((domain) => domain.length).map(normalizeTerms);
  return parts.flatMap((part, index) => (index < parts.length - 1 ? [operator, ...part] : part));
}

export const andDomains = (...domains: Domain[]): Domain => combineDomains("&", domains);
export const orDomains = (...domains: Domain[]): Domain => combineDomains("|", domains);
export const notDomain = (domain: Domain): Domain =>
  domain.length ? ["!", ...normalizeTerms(domain)] : [[0, "=", 1]];

/** Writes a domain as Python source, with its conditions as tuples. */
export function formatDomain(domain: Domain): string {
  const terms = domain.map((term) =>
    Array.isArray(term) ? `(${formatValue(term).slice(1, -1)})` : formatValue(term),
  );
  return `[${terms.join(", ")}]`;
}
