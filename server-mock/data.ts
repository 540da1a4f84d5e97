import type { Location } from "../formats/diagnostic";
import type { Expression } from "../formats/python";

export type Values = Record<string, unknown>;

export const FIELD_TYPES = [
  "boolean",
  "integer",
  "float",
  "monetary",
  "char",
  "text",
  "html",
  "date",
  "datetime",
  "binary",
  "selection",
  "many2one",
  "one2many",
  "many2many",
  "reference",
  "many2one_reference",
  "json",
  "properties",
  "properties_definition",
] as const;

export type FieldType = (typeof FIELD_TYPES)[number];
export type Choice = [key: string | number, label: string];

/** A field's arguments, under the names that `fields_get` gives them. */
export interface FieldDeclaration {
  /** May be left out when an earlier declaration gives it. */
  type?: FieldType;
  string?: string;
  help?: string;
  required?: boolean;
  readonly?: boolean;
  store?: boolean;
  copy?: boolean;
  default?: unknown;
  groups?: string;
  relation?: string;
  relation_field?: string;
  /** The table of a many2many, which two fields share to mirror each other. */
  relation_table?: string;
  column1?: string;
  column2?: string;
  ondelete?: string;
  delegate?: boolean;
  domain?: unknown;
  context?: Values;
  selection?: Choice[];
  selection_add?: (Choice | [key: string])[];
  related?: string;
  /** The names of the Python methods. */
  compute?: string;
  inverse?: string;
  search?: string;
  depends?: string[];
  size?: number;
  digits?: [number, number] | string;
  currency_field?: string;
  model_field?: string;
  definition?: string;
  aggregator?: string | false | null;
  group_expand?: boolean | string;
  translate?: boolean;
  trim?: boolean;
  sanitize?: boolean;
  strip_style?: boolean;
  strip_classes?: boolean;
  attachment?: boolean;
  sortable?: boolean;
  groupable?: boolean;
  searchable?: boolean;
  change_default?: boolean;
  company_dependent?: boolean;
  check_company?: boolean;
  compute_sudo?: boolean;
  related_sudo?: boolean;
  auto_join?: boolean;
  config_parameter?: string;
  default_model?: string;
  implied_group?: string;
  /** Arguments that are code, evaluated with `self` each time they are needed. */
  code?: Partial<Record<"default" | "domain" | "selection", Expression>>;
  location?: Location;
}

/** A line of `session_info`. A variable without a value is the info itself. */
export type SessionStep =
  { variable: string; value?: Expression } | { key: string; value: Expression; location: Location };

export interface MethodDeclaration {
  /** Without `self`. */
  parameters: string[];
  /** `@api.model`: a call brings no ids. */
  onModel?: boolean;
  /** `@api.private`: it cannot be called from outside. */
  isPrivate?: boolean;
  depends?: string[];
  onchange?: string[];
  /** For `session_info`, what it does. */
  steps?: SessionStep[];
  location: Location;
}

export interface ModelOptions {
  kind?: "model" | "transient" | "abstract";
  description?: string;
  /** The models whose fields and methods this one copies. */
  inherit?: string[];
  /** `_inherits`: the many2one that leads to each delegate, by model. */
  inherits?: Record<string, string>;
  order?: string;
  recName?: string;
  recNamesSearch?: string[];
  parentName?: string;
  parentStore?: boolean;
  /**
   * For a model that a Hoot test makes up. As on Odoo's test server, its records may lack required values, name
   * records that do not exist and hold any selection key. Numbers are not rounded, and lines stay as they are given.
   */
  forgiving?: boolean;
  sqlConstraints?: [name: string, definition: string, message: string][];
  fields?: Record<string, FieldDeclaration>;
}

/** One Python class. */
export interface ModelDeclaration extends ModelOptions {
  name: string;
  addon: string;
  /** The class adds to a model that another one must define. */
  isExtension: boolean;
  methods: Record<string, MethodDeclaration>;
  /** `_table`. This and the next are only known where the Python runs. */
  table?: string;
  /** Its rows come from the view that its `init()` makes, or from its `_table_query`. */
  sqlSource?: "view" | "query";
  location?: Location;
}

export interface RouteDeclaration {
  /** As in Python: `/shop/<int:id>`. */
  path: string;
  addon: string;
  auth: string;
  parameters: string[];
  /** The XML id of the template, when rendering it is all that the controller does. */
  template?: string;
  location: Location;
}

export type DataValue =
  /** Converted by the field's type. */
  | { kind: "text"; text: string }
  /** As `text`, but by the rules of CSV, where an empty cell is no value and a label may stand for its key. */
  | { kind: "cell"; text: string }
  /** In which `%(xmlid)d` is replaced. `start` is where its first character was written. */
  | { kind: "markup"; text: string; start: Location }
  | { kind: "eval"; source: string; model?: string }
  /** `use` names the field to take from what is found, where that is not the id. */
  | { kind: "search"; source: string; model?: string; use?: string }
  /** The lines of a one2many, which load after their owner. Those of a CSV file leave `model` empty. */
  | { kind: "lines"; records: RecordOperation[] }
  /** XML ids. In `groups`, one that starts with `-` is removed. */
  | { kind: "ref" | "groups"; ids: string[] }
  | { kind: "value"; value: unknown };

export type DataField = DataValue & { name: string; location: Location };

interface OperationHead {
  addon: string;
  model: string;
  id?: string;
  location: Location;
}

export interface RecordOperation extends OperationHead {
  type: "record";
  fields: DataField[];
  /** The source of a dict, which includes the contexts of the elements around the record. */
  context?: string;
  /** The XML id of the user who writes it. */
  user?: string;
  /** As written. False skips a record whose target or references are missing, and true creates another addon's. */
  forceCreate?: boolean;
  /** Under `auto_sequence`, the record and its lines take sequences 10, 20 and so on, where they give none. */
  autoSequence?: boolean;
}

/** An argument of a `<function>`: a value, or what another function gives. One with a name is passed by that. */
export type FunctionArgument = { name: string } & (DataValue | { kind: "call"; call: FunctionOperation });

export interface FunctionOperation extends OperationHead {
  type: "function";
  method: string;
  /** The source of the list of its first arguments. */
  source?: string;
  arguments: FunctionArgument[];
  context?: string;
  user?: string;
}

export type DataOperation =
  RecordOperation | FunctionOperation | (OperationHead & { type: "delete"; search?: string });

export interface AddonSummary {
  name: string;
  title: string;
  version: string;
  /** Tyto's small stand-in for an addon of Odoo, so what it lacks may well exist there. */
  isBuiltin: boolean;
}

/** One addon's terms in one language. `client` names those that its JavaScript and templates use. */
export interface Catalogue {
  addon: string;
  lang: string;
  terms: [source: string, translation: string][];
  client: string[];
}

/** Everything that the backend needs of a project, as plain JSON. */
export interface ProjectData {
  addons: AddonSummary[];
  absent: string[];
  models: ModelDeclaration[];
  routes: RouteDeclaration[];
  operations: DataOperation[];
  translations: Catalogue[];
}
