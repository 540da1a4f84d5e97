import {
  evaluate,
  freeNames,
  PyFunction,
  toPlain,
  tryPython,
  type Expression,
} from "../../../../formats/python";
import type { FieldDeclaration, FieldType, Values } from "../../../../server-mock/data";
import type { Assignment, PythonClass } from "./module";
import type { PythonProject, Source } from "./package";

interface FieldClass {
  type: FieldType;
  /** The names of its positional arguments. By default the only one is `string`. */
  positional?: string[];
}

const CLASSES = new Map(
  Object.entries<FieldClass>({
    Boolean: { type: "boolean" },
    Integer: { type: "integer" },
    Char: { type: "char" },
    Text: { type: "text" },
    Html: { type: "html" },
    Date: { type: "date" },
    Datetime: { type: "datetime" },
    Binary: { type: "binary" },
    Image: { type: "binary" },
    Json: { type: "json" },
    Serialized: { type: "json" },
    Properties: { type: "properties" },
    PropertiesDefinition: { type: "properties_definition" },
    Many2oneReference: { type: "many2one_reference" },
    Float: { type: "float", positional: ["string", "digits"] },
    Monetary: { type: "monetary", positional: ["string", "currency_field"] },
    Selection: { type: "selection", positional: ["selection", "string"] },
    Reference: { type: "reference", positional: ["selection", "string"] },
    Many2one: { type: "many2one", positional: ["comodel_name", "string"] },
    One2many: { type: "one2many", positional: ["comodel_name", "inverse_name", "string"] },
    Many2many: {
      type: "many2many",
      positional: ["comodel_name", "relation", "column1", "column2", "string"],
    },
  }),
);

/** Python's names for arguments, with the names that a `FieldDeclaration` has for them. */
const RENAMED = new Map(
  Object.entries({
    comodel_name: "relation",
    relation: "relation_table",
    inverse_name: "relation_field",
    group_operator: "aggregator",
  }),
);

// A field's arguments, by the kind of value that they take.
const TEXTS =
  /^(string|help|groups|related|relation\w*|column[12]|ondelete|\w+_field|definition|config_parameter|default_model|implied_group)$/;
const FLAGS =
  /^(required|readonly|store|copy|delegate|translate|trim|sanitize|strip_style|strip_classes|attachment|change_default|company_dependent|(compute|related)_sudo|auto_join)$/;
const METHODS = /^(compute|inverse|search|group_expand)$/;

const untranslated = new PyFunction(([term]) => term);

/** Undefined when the expression is more than a literal. */
export function literalOf(expression: Expression): unknown {
  const isFixed = freeNames(expression).every((name) =>
    /^(_|str|int|range|list|dict|tuple|sorted|enumerate|len|zip)$/.test(name),
  );
  const value = isFixed ? tryPython(() => evaluate(expression, { _: untranslated })) : undefined;
  return value instanceof PyFunction ? undefined : toPlain(value);
}

const isChoices = (value: unknown) =>
  Array.isArray(value) && value.every((choice) => Array.isArray(choice) && choice.length > 0);

/** Whether a literal is of the kind that this argument takes. */
function fits(key: string, value: unknown): boolean {
  if (TEXTS.test(key)) return typeof value === "string";
  if (key.startsWith("selection")) return isChoices(value);
  if (key === "depends") return Array.isArray(value) && value.every((path) => typeof path === "string");
  if (key === "context") return typeof value === "object" && value !== null;
  return /^(default|domain|size|digits|aggregator)$/.test(key) && value !== undefined;
}

/** Odoo's field class of this name, or the one that an addon's class of this name derives from. */
function fieldClass(python: PythonProject, source: Source, name: string, depth = 0): FieldClass | undefined {
  if (CLASSES.has(name) || depth >= 8) return CLASSES.get(name);
  const [custom, home = source] = python.findClass(source, name) ?? [];
  return custom?.bases.map((base) => fieldClass(python, home, base, depth + 1)).find(Boolean);
}

/** The method that an argument such as `compute=` names, as a bare name or as a string. */
function methodNamedBy(written: Expression): unknown {
  if (written.type === "name") return written.name;
  return written.type === "constant" ? written.value || undefined : "lambda";
}

/** Undefined when the assignment declares no field. */
export function readField(
  python: PythonProject,
  source: Source,
  owner: PythonClass,
  { value: call, location }: Assignment,
): FieldDeclaration | undefined {
  if (call.type !== "call" || (call.callee.type !== "attribute" && call.callee.type !== "name"))
    return undefined;
  const { type, positional = [] } = fieldClass(python, source, call.callee.name) ?? {};
  if (!type) return undefined;
  const field: Values = {};
  // Arguments that are more than a literal, which the backend evaluates when it needs them.
  const code: FieldDeclaration["code"] = {};
  const given = [
    ...call.args.map((value, index) => ({ name: positional[index] ?? "string", value })),
    ...call.keywords,
  ];
  for (const { name, value: written } of given) {
    const key = RENAMED.get(name ?? "") ?? name ?? "";
    const namesMethod = key === "selection" && written.type === "constant";
    const expression = python.inline(
      namesMethod ? { type: "name", name: String(written.value), start: 0 } : written,
      source,
      owner,
    );
    const value = literalOf(expression);
    if (METHODS.test(key)) field[key] = methodNamedBy(written);
    else if (FLAGS.test(key)) field[key] = value === undefined || Boolean(value);
    else if (fits(key, value)) field[key] = value;
    else if (key === "default" || key === "domain" || key === "selection") code[key] = expression;
  }
  return { ...field, type, ...(Object.keys(code).length > 0 && { code }), location };
}
