import type { Domain } from "@tyto/formats/domain";
import type { Values } from "@web/core/utils/props";
import type { OrderTerm } from "@web/search/search_types";
import type { Record as RelationalRecord } from "./relational_model/record";

export type { OrderTerm };

/** A field, as `fields_get` describes it. */
export interface FieldDefinition {
  type: string;
  name?: string;
  string?: string;
  help?: string;
  relation?: string;
  relation_field?: string;
  selection?: [key: string | number, label: string][];
  required?: boolean;
  readonly?: boolean;
  store?: boolean;
  sortable?: boolean;
  groupable?: boolean;
  searchable?: boolean;
  aggregator?: string | false;
  digits?: [number, number];
  size?: number;
  trim?: boolean;
  translate?: boolean;
  currency_field?: string;
  domain?: unknown;
  context?: Values;
  [attribute: string]: unknown;
}

export type Fields = Record<string, FieldDefinition>;

/** How a view uses a field. The three modifiers are Python expressions. */
export interface ActiveField {
  context: string;
  invisible: string;
  readonly: string;
  required: string;
  onChange: boolean;
  forceSave: boolean;
  isHandle: boolean;
  /** Says what is wrong with the field's value, in words that follow its label. Such a record is not saved. */
  findProblem?(record: RelationalRecord): string | undefined;
  /** For an x2many, the fields that its own view reads of each line. */
  related?: FieldSet;
  limit?: number;
  defaultOrderBy?: OrderTerm[];
}

export type ActiveFields = Record<string, ActiveField>;

export interface FieldSet {
  fields: Fields;
  activeFields: ActiveFields;
}

export type Mode = "edit" | "readonly";

export type Many2OneValue = [id: number, name: string] | false;

export interface ReferenceValue {
  resModel: string;
  resId: number;
  displayName?: string;
}

export interface DataPointConfig extends FieldSet {
  resModel: string;
  context: Values;
}

export interface RecordConfig extends DataPointConfig {
  resId?: number | false;
  /** The records that the form's pager goes through. */
  resIds?: number[];
  mode?: Mode;
  /** What a new record starts with, over its defaults, as the server takes it. */
  initialValues?: Values;
}

/** What the person did to a group, kept by the group's value so that it outlives a reload. */
export interface GroupState {
  isFolded?: boolean;
  limit?: number;
  offset?: number;
  extraDomain?: Domain;
  groups: Record<string, GroupState>;
}

/** What a list's footer shows under a column. */
export interface Total {
  name: string;
  kind: "sum" | "avg" | "min" | "max";
  /** Set when the column is an amount of money. */
  currencyField?: string;
}

export interface ListConfig extends DataPointConfig {
  domain: Domain;
  groupBy: string[];
  orderBy: OrderTerm[];
  limit: number;
  offset: number;
  groups: Record<string, GroupState>;
  openGroupsByDefault?: boolean;
  totals?: Total[];
}
