import { DAY, formatDate, formatDatetime } from "../../../formats/dates";
import { likeMatcher } from "../../../formats/domain";
import { ORDERINGS } from "../../../formats/domain/match";
import { NEGATIONS } from "../../../formats/domain/tree";
import { isTruthy } from "../../../formats/python";
import { toText } from "../../../formats/python/text";
import { ValueError } from "../../errors";
import { isNothing, show } from "../../narrow";
import { isNumeric, isTemporal, type Field } from "../../schema/field";
import type { Env } from "../recordset/env";
import { refuseValue, toNumber, toTime } from "../storage/convert";
import { DATE_PARTS, datePartReader } from "./date_parts";
import type { Verdict } from "./row_test";

type ValueTest = (stored: unknown) => Verdict;

const isText = ({ type }: Field): boolean => type === "char" || type === "text" || type === "html";
const isId = ({ name, type }: Field): boolean => name === "id" || type === "many2one";

/** The stored value that NULL stands for in `=` and `in`, where the type has one. */
function emptyOf(field: Field): unknown {
  if (field.type === "boolean") return false;
  if (isNumeric(field) && !isId(field)) return 0;
  return isText(field) ? "" : null;
}

/** A condition's value as the column would store it. */
function toOperand(field: Field, value: unknown): unknown {
  if (field.type === "boolean") return isTruthy(value);
  if (isId(field)) {
    const isEmpty = field.type === "many2one" ? !isTruthy(value) : isNothing(value);
    if (isEmpty) return null;
    return typeof value === "boolean" || value === ""
      ? refuseValue(field, value, "an id")
      : toNumber(field, value);
  }
  if (field.type === "monetary" && isNothing(value)) return null;
  if (isNumeric(field)) {
    const number = isTruthy(value) ? toNumber(field, value) : 0;
    return field.type === "integer" ? Math.trunc(number) : number;
  }
  if (isTemporal(field)) {
    if (!isTruthy(value)) return null;
    return (field.type === "date" ? formatDate : formatDatetime)(toTime(field, value));
  }
  if (isNothing(value)) return null;
  return field.selection?.some(([key]) => key === value) ? value : toText(value);
}

function membershipTest(field: Field, values: unknown[]): (stored: unknown) => boolean {
  const empty = emptyOf(field);
  const wanted = new Set(values.map((value) => (isNothing(value) ? empty : toOperand(field, value))));
  // Only False and None ask for NULL, and no other value that a column cannot hold.
  if (!values.some(isNothing)) wanted.delete(null);
  if (field.type === "boolean" && !values.some(isNothing)) wanted.delete(false);
  return (stored) => wanted.has(stored ?? empty);
}

function equalityTest(field: Field, value: unknown): (stored: unknown) => boolean {
  if (isTruthy(value)) {
    const operand = toOperand(field, value);
    return (stored) => stored === operand;
  }
  const operand = isNothing(value) || isId(field) ? emptyOf(field) : toOperand(field, value);
  return (stored) => stored === null || stored === operand;
}

function orderingTest(field: Field, operator: string, value: unknown): ValueTest {
  const holds = ORDERINGS[operator];
  let limit = toOperand(field, value) as string | number | null;
  const nullMeets = emptyOf(field) === 0 && holds(0, limit ?? 0);
  if (limit === null) return (stored) => (stored === null && nullMeets) || null;
  // A day given for a datetime counts whole.
  if (field.type === "datetime" && String(value).length <= 10 && (operator === "<=" || operator === ">"))
    limit = formatDatetime(toTime(field, value) + DAY - 1000);
  return (stored) => (stored === null ? nullMeets : holds(stored as number, limit));
}

function likeTest(field: Field, operator: string, value: unknown): ValueTest {
  const isWhole = operator.startsWith("=");
  const isEmpty = !isTruthy(value);
  if (isEmpty && !isWhole) return () => true;
  const isTakenAsText = !isWhole || ((isTemporal(field) || field.name === "id") && !isEmpty);
  const pattern = isTakenAsText ? toText(value) : toOperand(field, value);
  if (pattern === null) return (stored) => (stored === null ? true : null);
  if (typeof pattern !== "string") refuseValue(field, value, `no ${operator}, which compares texts`);
  const matches = likeMatcher(operator, pattern);
  return (stored) => (stored === null ? isEmpty || null : matches(String(stored)));
}

/** A test of a stored value against a condition. A negative operator also finds what its positive leaves unknown. */
export function valueTest(field: Field, operator: string, value: unknown): ValueTest {
  const positive = NEGATIONS.get(operator);
  if (positive) {
    const test = valueTest(field, positive, value);
    // A many2one's 0 is NULL in a list, and in SQL no id is known to differ from that.
    const holdsNull = field.type === "many2one" && Array.isArray(value) && value.includes(0);
    if (holdsNull) return (stored) => stored === null && !test(stored);
    return (stored) => !test(stored);
  }
  if (operator === "=") return equalityTest(field, value);
  if (operator.endsWith("like")) return likeTest(field, operator, value);
  if (operator !== "in") return orderingTest(field, operator, value);
  if (Array.isArray(value)) return membershipTest(field, value);
  throw new ValueError(`"in" on ${field.model.name}.${field.name} needs a list, not ${show(value)}.`);
}

/** A part of an empty date is unknown. Only `= False`, the domain of such a group, finds it. */
export function datePartTest(
  env: Env,
  field: Field,
  part: string,
  operator: string,
  value: unknown,
): ValueTest {
  const partOf = datePartReader(env, field, part);
  if (!partOf)
    throw new ValueError(`A date has no part ${part}. It has: ${Object.keys(DATE_PARTS).join(", ")}.`);
  if (isNothing(value)) return valueTest(field, operator, value);
  const test = valueTest({ ...field, type: "float" }, operator, value);
  return (stored) => (stored === null ? null : test(partOf(stored)));
}
