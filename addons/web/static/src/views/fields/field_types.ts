import type { AnyComponent, Values } from "@web/core/utils/props";
import type { FieldDefinition, Fields } from "@web/model/types";
import type { RelationalRecord } from "./standard_field_props";

/** Options come from an arch's Python, so a widget says which types it expects. */
export type Options = Record<string, never>;

/** What a `<field>` node says. The modifiers, the context and the domain are still Python. */
export interface FieldInfo {
  name: string;
  type: string;
  viewType: string;
  widget?: string;
  field: FieldDescriptor;
  string: string;
  help?: string;
  placeholder?: string;
  context: string;
  domain?: string;
  invisible?: string;
  column_invisible?: string;
  readonly?: string;
  required?: string;
  onChange: boolean;
  forceSave: boolean;
  isHandle: boolean;
  options: Options;
  decorations: Record<string, string>;
  attrs: Record<string, string | undefined>;
  /** An x2many's parsed views by type; `default` holds what a widget's `relatedFields` asks for. */
  views?: Record<string, SubView>;
  viewMode?: string;
  relatedFields?: Fields;
}

export interface SubView {
  fields: Fields;
  fieldNodes: Record<string, FieldInfo>;
  limit?: number;
  [key: string]: unknown;
}

/** What depends on the record, and so is worked out at each render. */
export interface DynamicInfo {
  readonly context: Values;
  readonly required: boolean;
  /** The record is not being edited. */
  readonly isAtRest: boolean;
  readonly: boolean;
  domain(): unknown[];
}

type Dependency = FieldDefinition & { name: string };

/** An entry of the `fields` registry. */
export interface FieldDescriptor {
  component: AnyComponent;
  displayName?: string;
  supportedTypes?: string[];
  supportedOptions?: object[];
  additionalClasses?: string[];
  /** Other fields of the record that the widget reads. */
  fieldDependencies?: Dependency[] | ((info: FieldInfo) => Dependency[]);
  /** Fields of the related records that the widget reads. */
  relatedFields?: Dependency[] | ((info: FieldInfo) => Dependency[]);
  /** Whether it shows an x2many with a list or kanban view. */
  useSubView?: boolean;
  /** `false` leaves a list column's header empty. */
  label?: string | false;
  listViewWidth?: unknown;
  isEmpty?(record: RelationalRecord, name: string): boolean;
  /** Says what is wrong with the value, if anything is. The field is then marked, and its record is not saved. */
  findProblem?(record: RelationalRecord, info: FieldInfo): string | undefined;
  extractProps?(info: FieldInfo, dynamic: DynamicInfo): object;
}
