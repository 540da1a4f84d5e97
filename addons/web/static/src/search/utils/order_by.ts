import type { OrderTerm } from "@web/search/search_types";

export const orderByToString = (orderBy: OrderTerm[]): string =>
  orderBy.map(({ name, asc }) => `${name} ${asc === false ? "DESC" : "ASC"}`).join(", ");

/** Reads `date desc, name`. A favourite may also write `-date`. */
export function stringToOrderBy(text: string | null | undefined): OrderTerm[] {
  const terms = text?.trim() ? text.trim().split(/\s*,\s*/) : [];
  return terms.map((term) => ({ name: term.replace(/^-|\s.*/g, ""), asc: !/^-|\sdesc/i.test(term) }));
}
