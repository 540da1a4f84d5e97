import { evaluate, toPlain } from "@tyto/formats/python";
import type { Values } from "@web/core/utils/props";
import type { ParsedItem } from "./search_arch_parser";
import type { IrFilter, OrderTerm } from "./search_types";

function parseOrder(sort: string): OrderTerm[] {
  return (JSON.parse(sort || "[]") as string[]).map((term) => ({
    name: term.replace(/^-| .*/g, ""),
    asc: !/^-| desc$/i.test(term),
  }));
}

export const formatOrder = (orderBy: OrderTerm[]): string =>
  JSON.stringify(orderBy.map(({ name, asc }) => (asc ? name : `${name} desc`)));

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
    orderBy: parseOrder(sort),
    isDefault,
  };
}
