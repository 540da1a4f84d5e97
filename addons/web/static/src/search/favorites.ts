import { evaluate, toPlain } from "@tyto/formats/python";
import type { Values } from "@web/core/utils/props";
import { stringToOrderBy } from "@web/search/utils/order_by";
import type { ParsedItem } from "./search_arch_parser";
import type { IrFilter, OrderTerm } from "./search_types";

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
    orderBy: stringToOrderBy(String(JSON.parse(sort || "[]"))),
    isDefault,
  };
}
