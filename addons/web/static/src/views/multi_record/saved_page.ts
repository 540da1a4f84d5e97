// The order, the page and the open groups of a list or a kanban, as history holds them: only where they
// differ from how the view starts.
import type { Domain } from "@tyto/formats/domain";
import { asBoolean, asList, asPositive, asText, asValues, withoutBlanks } from "@web/core/utils/narrow";
import type { Values } from "@web/core/utils/props";
import type { DynamicGroupList } from "@web/model/relational_model/dynamic_group_list";
import type { DynamicRecordList } from "@web/model/relational_model/dynamic_record_list";
import type { Fields, GroupState, ListConfig, OrderTerm } from "@web/model/types";
import { orderByToString, stringToOrderBy } from "@web/search/utils/order_by";

type List = DynamicRecordList | DynamicGroupList;

function saveRange(list: List, usualLimit: number): Values {
  const groups = (list.isGrouped ? list.groups : []).map((group) => [
    JSON.stringify(group.serverValue),
    withoutBlanks({
      isFolded: group.isFolded === group.startsFolded ? undefined : group.isFolded,
      extraDomain: group.extraDomain,
      ...saveRange(group.list, list.model.recordsLimit),
    }),
  ]);
  return {
    offset: list.offset || undefined,
    limit: list.limit === usualLimit ? undefined : list.limit,
    groups: withoutBlanks(Object.fromEntries(groups)),
  };
}

export function savePage(list: List, usualOrder: OrderTerm[]): Values | undefined {
  const order = orderByToString(list.orderBy);
  return withoutBlanks({
    order: order === orderByToString(usualOrder) ? undefined : order,
    ...saveRange(list, list.model.usualLimit(list.isGrouped)),
  });
}

function readGroups(saved: unknown): Record<string, GroupState> {
  const states = Object.entries(asValues(saved)).map(([key, value]) => {
    const { isFolded, offset, limit, extraDomain, groups } = asValues(value);
    const chosen = withoutBlanks({
      isFolded: asBoolean(isFolded),
      offset: asPositive(offset),
      limit: asPositive(limit),
      extraDomain: asList(extraDomain) as Domain,
    });
    return [key, { ...chosen, groups: readGroups(groups) }];
  });
  return Object.fromEntries(states);
}

export function readPage(saved: unknown, fields: Fields): Partial<ListConfig> | undefined {
  const { order, offset, limit, groups } = asValues(saved);
  return withoutBlanks({
    orderBy: stringToOrderBy(asText(order)).filter(({ name }) => Object.hasOwn(fields, name)),
    offset: asPositive(offset),
    limit: asPositive(limit),
    groups: readGroups(groups),
  });
}
