import { OwlError } from "./owl_error";
import { toRaw } from "./reactivity/link";
import { describeValue } from "./utils";

/** A list of names (`"title?"` is optional, `"*"` allows others), or a type for each name. */
export type Schema = readonly string[] | { readonly [name: string]: unknown };

interface Rule {
  type?: unknown;
  optional?: boolean;
  default?: unknown;
  value?: unknown;
  element?: unknown;
  values?: unknown;
  shape?: Schema;
  validate?: (value: unknown) => unknown;
}

export const isRule = (type: unknown): type is Rule =>
  typeof type === "object" && type !== null && !Array.isArray(type);

const isOptional = (type: unknown): boolean => isRule(type) && (!!type.optional || "default" in type);

export function rulesOf(schema: Schema): Record<string, unknown> {
  if (!Array.isArray(schema)) return schema as Record<string, unknown>;
  return Object.fromEntries(
    schema.map((name: string) => [name.replace(/\?$/, ""), { optional: name.endsWith("?") }]),
  );
}

export const isRequired = (rules: Record<string, unknown>, name: string): boolean =>
  name !== "*" && name in rules && !isOptional(rules[name]);

function expected(type: unknown): string {
  if (typeof type === "function") return type.name.toLowerCase();
  if (Array.isArray(type)) return type.map(expected).join(" or ");
  if (!isRule(type)) return "value";
  if ("value" in type) return String(type.value);
  if ("element" in type) return `list of ${expected(type.element)}s`;
  return type.shape ? "object" : expected(type.type);
}

/** What is wrong with `value`, or null. `name` is how the message refers to it. */
export function validateType(name: string, value: unknown, type: unknown): string | null {
  const mismatch = (): string => `'${name}' is not a ${expected(type)} (got ${describeValue(value)})`;
  if (value === undefined) {
    return isOptional(type) ? null : `'${name}' is undefined (should be a ${expected(type)})`;
  }
  if (typeof type === "function") {
    const fits = typeof value === "object" ? value instanceof type : typeof value === expected(type);
    return fits ? null : mismatch();
  }
  if (Array.isArray(type)) return type.some((one) => !validateType(name, value, one)) ? null : mismatch();
  if (!isRule(type)) return null;
  if ("value" in type) {
    return value === type.value
      ? null
      : `'${name}' is not equal to '${type.value}' (got ${describeValue(value)})`;
  }
  if ("element" in type && !Array.isArray(value)) return mismatch();
  return (
    contentProblem(name, value, type) ??
    validateType(name, value, type.type) ??
    (type.validate && !type.validate(value) ? `'${name}' is not valid (got ${describeValue(value)})` : null)
  );
}

function contentProblem(name: string, value: unknown, rule: Rule): string | null {
  if ("element" in rule) {
    for (const [index, item] of (value as unknown[]).entries()) {
      const problem = validateType(`${name}[${index}]`, item, rule.element);
      if (problem) return problem;
    }
  } else if (rule.shape || "values" in rule) {
    if (!isRule(value)) return `'${name}' is not an object (got ${describeValue(value)})`;
    const problems = rule.shape
      ? schemaProblems(value, rule.shape)
      : Object.entries(value).flatMap(([key, item]) => validateType(key, item, rule.values) ?? []);
    if (problems.length) return `'${name}' doesn't have the correct shape (${problems.join(", ")})`;
  }
  return null;
}

export function schemaProblems(object: object, schema: Schema): string[] {
  const rules = rulesOf(schema);
  const values = toRaw(object) as Record<string, unknown>;
  const problems: string[] = [];
  for (const name in values) {
    if (name in rules) {
      const problem = validateType(name, values[name], rules[name]);
      if (problem) problems.push(problem);
    } else if (!("*" in rules)) {
      problems.push(`unknown key '${name}'`);
    }
  }
  for (const name in rules) {
    if (name in values || !isRequired(rules, name)) continue;
    const type = expected(rules[name]);
    problems.push(`'${name}' is missing${type === "value" ? "" : ` (should be a ${type})`}`);
  }
  return problems;
}

/** Throws unless `object` fits `schema`. */
export function validate(object: object, schema: Schema): void {
  const problems = schemaProblems(object, schema);
  if (problems.length) throw new OwlError(`Invalid object: ${problems.join(", ")}`);
}
