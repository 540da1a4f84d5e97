import type { Domain } from "@tyto/formats/domain";
import type { Values } from "@web/core/utils/props";

export interface OrderTerm {
  name: string;
  asc: boolean;
}

/** What a person chose for a field in the search bar. */
export interface AutocompleteValue {
  label: string;
  operator: string;
  value: unknown;
}

export interface SearchItem {
  id: number;
  /** Active items of one group are joined with "or", and make one facet. */
  groupId: number;
  /** Items with the same number stand between the same separators of the menu. */
  groupNumber: number;
  type: "field" | "filter" | "dateFilter" | "groupBy" | "dateGroupBy" | "favorite";
  description: string;
  name?: string;
  /** What history knows an item of the search view by. One that the person added has none. */
  key?: string;
  invisible?: boolean;
  /** Python source, a list, or a `Domain`. */
  domain?: unknown;
  context?: string | Values;
  fieldName?: string;
  fieldType?: string;
  filterDomain?: string;
  operator?: string;
  defaultGeneratorIds?: string[];
  defaultIntervalId?: string;
  /** The filters inside a date filter. */
  customOptions?: { id: string; description: string; domain: string }[];
  groupBys?: string[];
  orderBy?: OrderTerm[];
  /** A favourite's `ir.filters` record. */
  serverSideId?: number;
  isDefault?: boolean;
}

export interface QueryElement {
  searchItemId: number;
  /** A date filter's period. */
  generatorId?: string;
  intervalId?: string;
  autocompleteValue?: AutocompleteValue;
}

export interface ActiveItem {
  item: SearchItem;
  elements: QueryElement[];
}

/** A group as Odoo's `_getGroups` gives it. `autocompletValues` is Odoo's own spelling. */
export interface GroupOutline {
  id: number;
  activeItems: { searchItemId: number; autocompletValues?: AutocompleteValue[] }[];
}

export interface QueryGroup {
  id: number;
  activeItems: ActiveItem[];
}

export interface SearchOption {
  id: string;
  description: string;
  groupNumber: number;
  isActive?: boolean;
}

export interface Facet {
  groupId: number;
  type: "field" | "filter" | "groupBy" | "favorite";
  title?: string;
  icon?: string;
  values: string[];
  separator: string;
}

export interface IrFilter {
  id: number;
  name: string;
  domain: string;
  context: string;
  sort: string;
  is_default: boolean;
  user_id: unknown;
}

/** What a view loads its records by. */
export interface SearchParams {
  context: Values;
  domain: Domain;
  groupBy: string[];
  orderBy: OrderTerm[];
}
