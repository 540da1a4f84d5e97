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

/** Each class's type, then the names of its positional arguments. */
const CLASSES = new Map(
  Object.entries({
    ...{ Boolean: "boolean", Integer: "integer", Char: "char", Text: "text", Html: "html", Date: "date" },
    ...{ Datetime: "datetime", Binary: "binary", Image: "binary", Json: "json", Serialized: "json" },
    ...{
      Properties: "properties",
      PropertiesDefinition: "properties_definition",
      Many2oneReference: "many2one_reference",
    },
    Float: "float string digits",
    Monetary: "monetary string currency_field",
    Selection: "selection selection string",
    Reference: "reference selection string",
    Many2one: "many2one comodel_name string",
    One2many: "one2many comodel_name inverse_name string",
    Many2many: "many2many comodel_name relation column1 column2 string",
  }),
);

const RENAMED = new Map(
  Object.entries({
    comodel_name: "relation",
    relation: "relation_table",
    inverse_name: "relation_field",
    group_operator: "aggregator",
  }),
);
const TEXTS =
  /^(string|help|groups|related|relation\w*|column[12]|ondelete|\w+_field|definition|config_parameter|default_model|implied_group)$/;
const FLAGS =
  /^(required|readonly|store|copy|delegate|translate|trim|sanitize|attachment|change_default|company_dependent)$/;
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

function fits(key: string, value: unknown): boolean {
  if (TEXTS.test(key)) return typeof value === "string";
  if (key.startsWith("selection")) return isChoices(value);
  if (key === "depends") return Array.isArray(value) && value.every((path) => typeof path === "string");
  if (key === "context") return typeof value === "object" && value !== null;
  return /^(default|domain|size|digits|aggregator)$/.test(key) && value !== undefined;
}

function fieldClass(python: PythonProject, source: Source, name: string, depth = 0): string | undefined {
  const [custom, home = source] = (depth < 8 && python.findClass(source, name)) || [];
  return (
    CLASSES.get(name) ?? custom?.bases.map((base) => fieldClass(python, home, base, depth + 1)).find(Boolean)
  );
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
  const [type, ...positional] = fieldClass(python, source, call.callee.name)?.split(" ") ?? [];
  if (!type) return undefined;
  const field: Values = {};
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
    if (METHODS.test(key))
      field[key] =
        written.type === "name"
          ? written.name
          : written.type === "constant"
            ? written.value || undefined
            : "lambda";
    else if (FLAGS.test(key)) field[key] = value === undefined || Boolean(value);
    else if (fits(key, value)) field[key] = value;
    else if (key === "default" || key === "domain" || key === "selection") code[key] = expression;
  }
  return { ...field, type: type as FieldType, ...(Object.keys(code).length > 0 && { code }), location };
}
