import { formatDomain, type Domain as DomainList } from "@tyto/formats/domain";
import { evaluate, freeNames, isBuiltin, toPlain } from "@tyto/formats/python";
import { Domain } from "@web/core/domain";
import type { Values } from "@web/core/utils/props";
import { stringToOrderBy } from "@web/search/utils/order_by";
import type { ParsedItem } from "./search_arch_parser";
import { domainOf, toDomainList } from "./search_results";
import type { ActiveItem, IrFilter, OrderTerm, QueryGroup } from "./search_types";

export const formatOrder = (orderBy: OrderTerm[]): string =>
  JSON.stringify(orderBy.map(({ name, asc }) => (asc ? name : `${name} desc`)));

/** Like Python's built-ins, these names still have a value when a saved domain is used later, from another action. */
const LASTING_NAMES = ["uid", "allowed_company_ids"];

/** A domain as it is written, so that "today" and "me" stay relative. One that reads an action's context is evaluated. */
export function lastingDomain(domain: unknown, scope: Values): string | DomainList {
  const source = domain instanceof Domain ? domain.toString() : domain;
  if (typeof source !== "string" || !/^\s*\[/.test(source)) return toDomainList(domain, scope);
  const names = freeNames(source.trim());
  const lasts = names.length > 0 && names.every((name) => isBuiltin(name) || LASTING_NAMES.includes(name));
  return lasts ? source.trim() : toDomainList(domain, scope);
}

function lastingDomainOf(active: ActiveItem, scope: Values): string | DomainList {
  const { type, domain, customOptions } = active.item;
  if (type === "filter" || type === "favorite") return lastingDomain(domain, scope);
  // A period is named by its month or year, so it stays that one. An option such as "Overdue" is relative.
  const option = customOptions?.find(({ id }) => id === active.elements[0]?.generatorId);
  if (!option) return domainOf(active, scope);
  return Domain.and([lastingDomain(option.domain, scope), lastingDomain(domain, scope)]).toString();
}

/** The text that a favourite stores for a search whose domain is now `evaluated`. */
export function favoriteDomain(groups: QueryGroup[], scope: Values, evaluated: DomainList): string {
  try {
    const written = Domain.and(
      groups.map(({ activeItems }) => Domain.or(activeItems.map((active) => lastingDomainOf(active, scope)))),
    );
    // An addon's search model may add conditions of its own. The clock may also have moved on.
    const shapeOf = (domain: DomainList) => JSON.stringify(domain).replace(/\d\d:\d\d:\d\d/g, "");
    if (shapeOf(toDomainList(written.toString(), scope)) === shapeOf(evaluated)) return written.toString();
  } catch {
    // Python such as `[…] + […]` cannot be joined with another domain before it is evaluated.
  }
  return formatDomain(evaluated);
}

export function favoriteFrom(
  { id, name, domain, context, sort, is_default: isDefault }: IrFilter,
  scope: Values,
): ParsedItem {
  const { group_by: groupBy = [], ...rest } = toPlain(evaluate(context || "{}", scope)) as Values;
  const groupBys = [groupBy].flat() as string[];
  return {
    type: "favorite",
    description: name,
    serverSideId: id,
    domain,
    context: rest,
    groupBys,
    orderBy: stringToOrderBy(String(JSON.parse(sort || "[]"))),
    isDefault,
  };
}
