import { spend } from "./limits";
import { entriesOf, isDict, isTuple, PyFloat, PyObject } from "./values";

const ESCAPES: Record<string, string> = { "\n": "n", "\r": "r", "\t": "t" };

const quote = (text: string, mark: string, special: RegExp): string =>
  mark + text.replace(special, (character) => escape(character, mark)) + mark;

function escape(character: string, mark: string): string {
  if (character === "'" || character === '"') return character === mark ? `\\${mark}` : character;
  const code = `x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `\\${character === "\\" ? character : (ESCAPES[character] ?? code)}`;
}

/** The Python source of a value, as Odoo's client writes it. Dates become the strings that the server takes. */
export function formatValue(value: unknown): string {
  spend(typeof value === "string" ? value.length + 1 : 1);
  if (value === null || value === undefined) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "number" || value instanceof PyFloat) return String(value);
  if (Array.isArray(value)) return `[${value.map(formatValue).join(", ")}]`;
  if (value instanceof Set) return `set(${formatValue([...value])})`;
  if (!isDict(value)) return quote(String(value), '"', /[\n\r\t\\"]/g);
  return `{${entriesOf(value)
    .map((entry) => entry.map(formatValue).join(": "))
    .join(", ")}}`;
}

/** Python gives an exponent at least two digits. */
export const padExponent = (text: string): string => text.replace(/(e[+-])(\d)$/, "$10$2");

function floatText(value: number): string {
  const size = Math.abs(value);
  if (size && (size < 1e-4 || size >= 1e16)) return padExponent(value.toExponential());
  if (Object.is(value, -0)) return "-0.0";
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** Python's `repr()`. */
export function represent(value: unknown): string {
  spend(typeof value === "string" ? value.length + 1 : 1);
  const list = (items: Iterable<unknown>) => [...items].map(represent).join(", ");
  if (typeof value === "string") {
    return quote(value, value.includes("'") && !value.includes('"') ? '"' : "'", /[\\'"\p{Cc}\xa0]/gu);
  }
  if (value instanceof PyFloat) return floatText(value.value);
  if (typeof value === "number") return Number.isInteger(value) ? String(BigInt(value)) : floatText(value);
  if (Array.isArray(value)) {
    return isTuple(value) ? `(${list(value)}${value.length === 1 ? "," : ""})` : `[${list(value)}]`;
  }
  if (value instanceof Set) return value.size ? `{${list(value)}}` : "set()";
  if (value instanceof PyObject) return represent(String(value));
  if (!isDict(value)) return formatValue(value);
  return `{${entriesOf(value)
    .map((entry) => entry.map(represent).join(": "))
    .join(", ")}}`;
}

/** Python's `str()`. */
export function toText(value: unknown): string {
  const writesItself =
    typeof value === "string" || (value instanceof PyObject && !(value instanceof PyFloat));
  return writesItself ? String(value) : represent(value);
}
