// The fields of a model that a test makes up, which have the defaults of Odoo's test server and not of its ORM.
import type { FieldDeclaration, Values } from "tyto-web/mock";
import type { MockField } from "./fields";
import type { Definition } from "./models";

/** Every such model has these, and no others that it does not declare. */
const COMMON_FIELDS: Record<string, MockField> = {
  id: { type: "integer", readonly: true },
  display_name: { type: "char" },
  create_date: { type: "datetime", string: "Created on", readonly: true },
  write_date: { type: "datetime", string: "Last Modified on", readonly: true },
};

/** `unit_price` is "Unit price", and `tag_ids` is "Tags". */
function labelOf(name: string): string {
  const words = name.replace(/_id(s?)$/, "$1").replaceAll("_", " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The two sides of a relation follow each other only if the test says so, or gives the lines' side alone. */
function relationOf({ _name, _records }: Definition, name: string, field: MockField): FieldDeclaration {
  const inverse = field.inverse_fname_by_model_name?.[field.relation ?? ""];
  const ownTable = { relation_table: field.relation_table ?? `${_name}.${name}` };
  if (field.type === "many2many") {
    if (!inverse) return ownTable;
    const [column1, column2] = [`${_name}.${name}`, `${field.relation}.${inverse}`];
    return { relation_table: [column1, column2].sort().join(), column1, column2 };
  }
  if (field.type !== "one2many") return {};
  if (inverse) return { relation_field: inverse };
  return _records.some((record) => name in record) ? ownTable : {};
}

/** What the backend is told of a field. It stores all that nothing works out, so that any search can use it. */
export function declareField(definition: Definition, name: string): FieldDeclaration {
  const { compute, onChange: _, ...field } = definition._fields[name];
  const { definition_record, definition_record_field, related } = field;
  const isNumber = ["integer", "float", "monetary"].includes(field.type ?? "");
  return {
    string: labelOf(name),
    // Without a value, a number would sort last, as it does in a database.
    ...(isNumber && !compute && !related && { default: 0 }),
    ...(name === "active" && { default: true }),
    ...field,
    ...(!compute && !related && { store: true }),
    ...(definition_record && { definition: `${definition_record}.${definition_record_field}` }),
    ...relationOf(definition, name, definition._fields[name]),
  };
}

/** What the client is told of the fields: what the test declared, over what the backend `described`. */
export function describeFields({ _fields }: Definition, described: Record<string, Values>): Values {
  const declared = { ...COMMON_FIELDS, ..._fields };
  const entries = Object.entries(declared).flatMap(([name, { compute: _, onChange: __, ...field }]) => {
    const usual = { string: labelOf(name), searchable: true, sortable: true, groupable: true };
    return described[name] ? [[name, { ...described[name], ...usual, ...field }]] : [];
  });
  return Object.fromEntries(entries);
}
