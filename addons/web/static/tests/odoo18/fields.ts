import type { FieldDeclaration, FieldType, Values } from "tyto-web/mock";

/** As in `fields_get`, but `compute` and `onChange` may be functions. */
export type MockField = Omit<FieldDeclaration, "compute"> & {
  compute?: string | ((this: never) => void);
  onChange?: boolean | ((record: Values) => void);
  /** Where a properties field finds its definitions: a many2one, and a field of the record that it names. */
  definition_record?: string;
  definition_record_field?: string;
  /** The field on the relation's other side, by model. */
  inverse_fname_by_model_name?: Record<string, string>;
};

const field =
  (type: FieldType, usual: MockField = {}) =>
  (options: MockField = {}): MockField => ({ type, ...usual, ...options });

export const fields = {
  Binary: field("binary"),
  Boolean: field("boolean"),
  Char: field("char"),
  Date: field("date"),
  Datetime: field("datetime"),
  Float: field("float"),
  /** For a type of an addon's own, which the backend keeps as JSON. */
  Generic: (options: MockField = {}): MockField => ({ ...options, type: "json" }),
  Html: field("html", { sanitize: false }),
  Image: field("binary"),
  Integer: field("integer"),
  Json: field("json"),
  Many2many: field("many2many"),
  Many2one: field("many2one"),
  Many2oneReference: field("many2one_reference"),
  Monetary: field("monetary"),
  One2many: field("one2many"),
  Properties: field("properties"),
  PropertiesDefinition: field("properties_definition"),
  Reference: field("reference"),
  Selection: field("selection"),
  Text: field("text"),
};
