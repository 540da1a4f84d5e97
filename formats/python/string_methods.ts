import { pad } from "./format_spec";
import { spend } from "./limits";
import { toText } from "./text";
import { asTuple, fail, itemsOf, toNumber, type Methods } from "./values";

function join(separator: string, pieces: string[]): string {
  spend(pieces.reduce((total, piece) => total + piece.length + separator.length, 0));
  return pieces.join(separator);
}

const capitalize = (text: string) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
const title = (text: string) => text.replace(/\p{L}+/gu, capitalize);
const reverse = (text: string) => [...text].reverse().join("");
const choices = (value: unknown) => (Array.isArray(value) ? value : [value]).map(toText);

function stripStart(text: string, characters: unknown): string {
  const isKept = (one: string) =>
    typeof characters === "string" ? !characters.includes(one) : /\S/.test(one);
  const start = text.split("").findIndex(isKept);
  return start < 0 ? "" : text.slice(start);
}

const stripEnd = (text: string, characters: unknown) => reverse(stripStart(reverse(text), characters));

/** Splits at most `most` times, unless that is negative. Without a separator, it splits at white space. */
function split(text: string, separator: unknown, most: unknown = -1): string[] {
  const limit = toNumber(most) < 0 ? Infinity : toNumber(most);
  if (typeof separator === "string") {
    const pieces = separator ? text.split(separator) : ["", ...text, ""];
    return pieces.length > limit ? [...pieces.slice(0, limit), pieces.slice(limit).join(separator)] : pieces;
  }
  const words = [...text.matchAll(/\S+/g)];
  const rest = words[limit] ? [text.slice(words[limit].index)] : [];
  return [...words.slice(0, limit).map(([word]) => word), ...rest];
}

function splitFromEnd(text: string, separator: unknown, most: unknown): string[] {
  return split(reverse(text), separator && reverse(toText(separator)), most)
    .map(reverse)
    .reverse();
}

const asSeparator = (value: unknown) => (value === "" ? fail("The separator is empty.") : value);

/** The part between the optional `start` and `end` that follow a method's first argument. */
const within = (text: string, [, start, end]: unknown[]): string =>
  [...text].slice(toNumber(start ?? 0), toNumber(end ?? Infinity)).join("");

function find(text: string, args: unknown[], method: "indexOf" | "lastIndexOf"): number {
  const part = within(text, args);
  const index = part[method](toText(args[0]));
  const skipped = [...text].slice(0, toNumber(args[1] ?? 0));
  return index < 0 ? index : skipped.length + [...part.slice(0, index)].length;
}

const found = (index: number) => (index < 0 ? fail("The text is not in the string.") : index);
const matches = (pattern: RegExp) => (self: string) => pattern.test(self);
const justify =
  (align: string) =>
  (self: string, [width, fill = " "]: unknown[]) =>
    pad(self, toNumber(width), align, toText(fill));

export const STRING_METHODS: Methods<string> = {
  lower: (self) => self.toLowerCase(),
  upper: (self) => self.toUpperCase(),
  capitalize,
  title,
  strip: (self, [characters]) => stripEnd(stripStart(self, characters), characters),
  lstrip: (self, [characters]) => stripStart(self, characters),
  rstrip: (self, [characters]) => stripEnd(self, characters),
  isdigit: matches(/^\p{Nd}+$/u),
  isdecimal: matches(/^\p{Nd}+$/u),
  isnumeric: matches(/^\p{N}+$/u),
  isalpha: matches(/^\p{L}+$/u),
  isalnum: matches(/^[\p{L}\p{N}]+$/u),
  isspace: matches(/^\s+$/),
  islower: (self) => self === self.toLowerCase() && self !== self.toUpperCase(),
  isupper: (self) => self === self.toUpperCase() && self !== self.toLowerCase(),
  ljust: justify("<"),
  rjust: justify(">"),
  center(self, [width, fill]) {
    // An odd space goes to the left when the width is odd.
    const left = (toNumber(width) + [...self].length + (toNumber(width) % 2)) >> 1;
    return justify("<")(justify(">")(self, [left, fill]), [width, fill]);
  },
  zfill(self, [width]) {
    const sign = /^[+-]/.test(self) ? self[0] : "";
    return pad(self.slice(sign.length), toNumber(width), "=", "0", sign);
  },
  startswith: (self, args) => choices(args[0]).some((choice) => within(self, args).startsWith(choice)),
  endswith: (self, args) => choices(args[0]).some((choice) => within(self, args).endsWith(choice)),
  removeprefix: (self, [part]) => (self.startsWith(toText(part)) ? self.slice(toText(part).length) : self),
  removesuffix: (self, [part]) =>
    part && self.endsWith(toText(part)) ? self.slice(0, -toText(part).length) : self,
  find: (self, args) => find(self, args, "indexOf"),
  rfind: (self, args) => find(self, args, "lastIndexOf"),
  index: (self, args) => found(find(self, args, "indexOf")),
  rindex: (self, args) => found(find(self, args, "lastIndexOf")),
  count: (self, args) => split(within(self, args), args[0]).length - 1,
  split: (self, [by, most], { sep = by, maxsplit = most }) => split(self, asSeparator(sep), maxsplit),
  rsplit: (self, [by, most], { sep = by, maxsplit = most }) => splitFromEnd(self, asSeparator(sep), maxsplit),
  splitlines: (self) => (self ? self.replace(/(\r\n|[\r\n])$/, "").split(/\r\n|[\r\n]/) : []),
  partition(self, [by]) {
    const [head, tail] = split(self, asSeparator(by), 1);
    return asTuple(tail === undefined ? [head, "", ""] : [head, by, tail]);
  },
  rpartition(self, [by]) {
    const [head, tail] = splitFromEnd(self, asSeparator(by), 1);
    return asTuple(tail === undefined ? ["", "", head] : [head, by, tail]);
  },
  join: (self, [pieces]) => join(self, itemsOf(pieces).map(toText)),
  replace: (self, [old, replacement, most]) => join(toText(replacement), split(self, toText(old), most)),
  encode: (self) => self,
  decode: (self) => self,
};
