import { formatDate, formatDatetime, parseTime } from "../../../formats/dates";
import { isDict, isTruthy, PyObject, toPlain } from "../../../formats/python";
import type { Values } from "../../data";
import { ValueError } from "../../errors";
import { isNothing, show } from "../../narrow";
import { isWorkedOut, type Field } from "../../schema/field";
import type { Env } from "../recordset/env";
import { sanitizeHtml } from "./html";
import { isRecords, toIds } from "./record_ids";

export function refuseValue(field: Field, value: unknown, wanted: string): never {
  const { model, name } = field;
  const refusal = `${model.name}.${name} takes ${wanted}, not ${show(value)}.`;
  if (!model.layers.findLast(({ fields }) => fields?.[name])?.isGuess) throw new ValueError(refusal, name);
  throw new ValueError(
    `No mock answers for the field ${name}, whose type was guessed from its name: ${refusal} ${model.howToDeclare(name)}`,
    name,
  );
}

/** Half away from zero, with the nudge that makes 10.005 round as it is written. */
function roundTo(value: number, digits: number): number {
  const scale = 10 ** digits;
  return (Math.sign(value) * Math.round(Math.abs(value) * scale * (1 + 2 * Number.EPSILON))) / scale || 0;
}

export function toNumber(field: Field, value: unknown): number {
  const isReadable = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  const number = isReadable ? Number(value) : NaN;
  return Number.isFinite(number) ? number : refuseValue(field, value, "a number");
}

export function toTime(field: Field, value: unknown): number {
  const time = value instanceof Date ? value.getTime() : parseTime(String(value));
  return time ?? refuseValue(field, value, field.type === "date" ? "YYYY-MM-DD" : "YYYY-MM-DD HH:MM:SS");
}

function roundAmount(env: Env, { model, currency_field = "" }: Field, amount: number, row: Values): number {
  const field = model.fields.get(currency_field);
  const hasToAsk = field && isWorkedOut(field) && env.db.row(model, row.id);
  const id = hasToAsk ? toIds(env.browse(model, [row.id as number]).get(field.name))[0] : row[currency_field];
  if (!env.db.row("res.currency", id) || model.isForgiving) return amount;
  const currency = env.model("res.currency").browse(id);
  const digits = currency.get<number>("decimal_places");
  // Some currencies round to five hundredths, which is coarser than their last digit.
  const step = currency.get<number>("rounding");
  return roundTo(step > 10 ** -digits ? roundTo(amount / step, 0) * step : amount, digits);
}

export function digitsOf({ db }: Env, { digits }: Field): [number, number] | undefined {
  if (typeof digits !== "string") return digits;
  // All of Odoo's own named precisions start at two places.
  const [named] = db.table("decimal.precision").where("name", digits);
  return [16, Number(named?.digits ?? 2)];
}

/** A many2one may be given as an id, a recordset, an `[id, name]` pair or a dictionary with an `id`. */
function toId(field: Field, value: unknown): number | null {
  let id = value;
  if (isRecords(value) || isDict(value)) id = value.id;
  else if (Array.isArray(value)) [id] = value;
  if (!id) return null;
  return Number.isInteger(Number(id)) ? Number(id) : refuseValue(field, value, "an id");
}

function toChoice(env: Env, field: Field, value: unknown): unknown {
  const { selection, model } = field;
  // A stand-in's selection may lack the keys that absent addons add.
  if (!selection || field.related || (env.mode.install && env.db.schema.isPartial(model))) return value;
  const choice = selection.find(([key]) => String(key) === String(value));
  if (choice || model.isForgiving) return choice ? choice[0] : value;
  return refuseValue(field, value, `one of ${selection.map(([key]) => key).join(", ")}`);
}

const strippedAttributes = ({ strip_style, strip_classes }: Field): string[] => [
  ...(strip_style ? ["style"] : []),
  ...(strip_classes ? ["class"] : []),
];

/** What is stored for a value that a caller gives. `row` has the record's other columns. */
export function toColumn(env: Env, field: Field, given: unknown, row: Values): unknown {
  const value = given instanceof PyObject ? toPlain(given) : given;
  switch (field.type) {
    case "boolean":
      return isRecords(value) ? value.length > 0 : isTruthy(value);
    case "integer":
    case "many2one_reference": {
      const number = Math.trunc(toNumber(field, (isDict(value) ? value.id : value) ?? 0));
      const fits = Math.abs(number) < 2 ** 31 || field.model.isForgiving;
      return fits ? number : refuseValue(field, value, "a 32-bit integer");
    }
    case "float": {
      const digits = digitsOf(env, field);
      const number = toNumber(field, value ?? 0);
      return digits && !field.model.isForgiving ? roundTo(number, digits[1]) : number;
    }
    case "monetary":
      return roundAmount(env, field, toNumber(field, value ?? 0), row);
    case "many2one":
      return toId(field, value);
  }
  if (isNothing(value)) return null;
  switch (field.type) {
    case "char":
    case "text": {
      let text = value === true ? "True" : String(value);
      if (typeof value === "object") text = JSON.stringify(value);
      return field.size ? [...text].slice(0, field.size).join("") : text;
    }
    case "html":
      return field.sanitize === false
        ? String(value)
        : sanitizeHtml(String(value), strippedAttributes(field));
    case "date":
      return value === "" ? null : formatDate(toTime(field, value));
    case "datetime":
      return value === "" ? null : formatDatetime(toTime(field, value));
    case "selection":
      return value === "" ? null : toChoice(env, field, value);
    case "reference":
      if (isRecords(value)) return value.length ? `${value._name},${value.id}` : null;
      if (value === "") return null;
      return /^[\w.]+,\d+$/.test(String(value)) ? value : refuseValue(field, value, '"model,id"');
    default:
      return value === "" ? null : structuredClone(value);
  }
}
