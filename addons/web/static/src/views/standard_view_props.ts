import type { RouteState } from "@web/core/browser/route_url";
import { optional, required, type Values } from "@web/core/utils/props";
import type { Fields, OrderTerm } from "@web/model/types";
import type { ActionMenuSource, Display, RelatedModels } from "./view_types";

export const standardViewProps = {
  resModel: required(String),
  arch: required<Element>(),
  fields: required<Fields>(Object),
  relatedModels: required<RelatedModels>(Object),
  info: required<{ actionMenus?: ActionMenuSource; noContentHelp?: string }>(Object),
  context: required<Values>(Object),
  domain: required<unknown[]>(Array),
  groupBy: required<string[]>(Array),
  orderBy: required<OrderTerm[]>(Array),
  display: required<Display>(Object),
  className: optional(String),
  limit: optional<number>(),
  resId: optional<number | false>(),
  resIds: optional<number[]>(Array),
  state: optional<Values>(Object),
  globalState: optional<Values>(Object),
  selectRecord: optional<(resId: number, options: { activeIds?: number[] }) => unknown>(Function),
  createRecord: optional<() => unknown>(Function),
  updateActionState: optional<(state: RouteState) => void>(Function),
  "*": optional(),
};
