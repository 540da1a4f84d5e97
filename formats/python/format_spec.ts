/** Python's format specifications, such as `>10,.2f`. A `%` format is rewritten as one. */
import { valueAt } from "./collections";
import { spend } from "./limits";
import { padExponent, represent, toText } from "./text";
import { fail, isDict, isFloat, isNumeric, isTuple, PyObject, roundHalfEven, toNumber } from "./values";

const SPECIFICATION = /^(?:(.)?([<>=^]))?([ +-])?(#)?(0)?(\d*)([,_])?(?:\.(\d{1,2}))?([bcdeEfFgGnosxX%])?$/u;
const BASES: Record<string, number> = { b: 2, o: 8, x: 16, d: 10, n: 10 };

const fixed = (size: number, digits: number): string =>
  size < 1e21 ? roundHalfEven(size, digits).toFixed(digits) : BigInt(size) + (0).toFixed(digits).slice(1);

function scientific(size: number, digits: number): string {
  const exponent = Number(size.toExponential().split("e")[1]);
  return padExponent(roundHalfEven(size, digits - exponent).toExponential(digits));
}

/** The digits of a number that is not negative. `kind` is in lower case. */
function digitsOf(size: number, kind: string, precision = 6): string {
  if (kind in BASES) return BigInt(size).toString(BASES[kind]);
  if (kind === "f") return fixed(size, precision);
  if (kind === "%") return `${fixed(size * 100, precision)}%`;
  if (kind === "e") return scientific(size, precision);
  // `g`, or a precision with no kind, counts significant digits.
  const count = precision || 1;
  const short = scientific(size, count - 1);
  const exponent = Number(short.split("e")[1]);
  const isPlain = exponent >= -4 && exponent < (kind ? count : count - 1);
  const text = (isPlain ? fixed(size, count - 1 - exponent) : short).replace(
    /(\.\d*?[1-9])0*(?=e|$)|\.0*(?=e|$)/,
    "$1",
  );
  return kind || /[.e]/.test(text) ? text : `${text}.0`;
}

/** Pads by code points. `head` is a sign or a base's prefix, which the alignment `=` keeps ahead of the padding. */
export function pad(text: string, width: number, align: string, fill = " ", head = ""): string {
  spend(width + text.length);
  const room = Math.max(0, width - [...(head + text)].length);
  if (align === "=") return head + fill.repeat(room) + text;
  let before = room;
  if (align === "<") before = 0;
  else if (align === "^") before = Math.floor(room / 2);
  return fill.repeat(before) + head + text + fill.repeat(room - before);
}

/** Python's `format(value, specification)`. */
export function formatWith(value: unknown, specification: string): string {
  if (!specification) return toText(value);
  const strftime = value instanceof PyObject && value.attribute("strftime");
  if (typeof strftime === "function") return strftime(specification);
  const refuse = () => fail(`The format ${specification} does not apply to ${represent(value)}.`);
  const [, written, aligned, plus = "-", alternate, zero, width, separator, digits, letter = ""] =
    SPECIFICATION.exec(specification) ?? refuse();
  const fill = written ?? zero;
  const precision = digits ? Number(digits) : undefined;
  let kind = letter.toLowerCase();
  if (!isNumeric(value)) {
    if (kind && kind !== "s") refuse();
    return pad([...toText(value)].slice(0, precision).join(""), Number(width), aligned ?? "<", fill);
  }
  if (kind === "n" && isFloat(value)) kind = "g";
  if (kind === "s" || (kind in BASES && isFloat(value))) refuse();
  const number = toNumber(value);
  const size = Math.abs(number);
  const align = aligned ?? (zero ? "=" : ">");
  let head = number < 0 || Object.is(number, -0) ? "-" : plus.replace("-", "");
  if (alternate && /[box]/.test(kind)) head += `0${letter}`;
  let text: string;
  if (kind === "c") text = String.fromCodePoint(number);
  else if (kind || digits) text = digitsOf(size, kind, precision);
  else text = isFloat(value) ? toText(value).replace(/^-/, "") : digitsOf(size, "d");
  if (separator) {
    text = text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, separator));
    // Zeros that pad are grouped like any other digits.
    spend(Number(width) ** 2);
    while (fill === "0" && align === "=" && (head + text).length < Number(width)) {
      text = (/^\d{3}/.test(text) ? `0${separator}` : "0") + text;
    }
  }
  return pad(letter === kind ? text : text.toUpperCase(), Number(width), align, fill, head);
}

/** Applies a `!r` or `!s`, and then the specification, as f-strings and `str.format` do. */
export function convertWith(value: unknown, conversion: string | undefined, specification: string): string {
  if (!conversion) return formatWith(value, specification);
  return formatWith(conversion === "s" ? toText(value) : represent(value), specification);
}

const PERCENT = /%(?:\(([^)]*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.?)/gs;

/** Python's `template % values`. */
export function interpolate(template: string, values: unknown): string {
  const given = isTuple(values) ? (values as unknown[]) : [values];
  let used = 0;
  const next = () => (used < given.length ? given[used++] : fail("The format needs more values."));
  spend(template.length);
  const text = template.replace(PERCENT, (_, key, flags: string, width, digits, letter: string) => {
    if (letter === "%") return letter;
    if (width === "*") width = next();
    if (digits === "*") digits = next();
    const value = key !== undefined && isDict(values) ? valueAt(values, key) : next();
    if (value === undefined) fail(`The format needs a value for ${key}.`);
    const left = flags.includes("-") ? "<" : "";
    const precision = digits === undefined ? "" : `.${digits || 0}`;
    if (/[sra]/.test(letter) || (letter === "c" && !isNumeric(value))) {
      return convertWith(value, /[ra]/.test(letter) ? "r" : "s", `${left || ">"}${width}${precision}`);
    }
    const sign = ["+", " "].find((flag) => flags.includes(flag)) ?? "";
    const options = sign + (flags.includes("#") ? "#" : "");
    const layout = left + options + (flags.includes("0") && !left ? "0" : "") + width;
    if (/[eEfFgG]/.test(letter)) return formatWith(toNumber(value), layout + precision + letter);
    if (!/[diuoxXc]/.test(letter)) fail(`%${letter} is not a format.`);
    const whole = Math.trunc(toNumber(value)) || 0;
    const kind = letter.replace(/[iu]/, "d");
    // On a whole number, the precision is the least count of digits.
    const least = Number(digits ?? 0) + (whole < 0 || sign ? 1 : 0);
    const zeros = Math.max(least, flags.includes("0") && !left ? Number(width) : 0);
    return pad(formatWith(whole, `${options}0${zeros}${kind}`), Number(width), left);
  });
  const isMapping = isDict(values) || (Array.isArray(values) && !isTuple(values));
  return used < given.length && !isMapping ? fail("The format has more values than places.") : text;
}
