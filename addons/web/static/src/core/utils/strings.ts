import { htmlEscape } from "@odoo/owl";
import { isObject } from "./objects";

export const nbsp = "\u00a0";

export function escape(text: unknown): string {
  return text === undefined ? "" : String(htmlEscape(String(text)));
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Fills `%s` in order, or `%(name)s` from one object. */
export function sprintf(format: string, ...values: unknown[]): string {
  const [named] = values;
  if (values.length === 1 && isObject(named)) {
    return format.replace(/%\((\w+)\)s/g, (_, name: string) => String(named[name]));
  }
  let next = 0;
  return values.length ? format.replace(/%s/g, () => String(values[next++])) : format;
}

export function capitalize(text: string): string {
  return text ? text[0].toUpperCase() + text.slice(1) : "";
}

export function unaccent(text: string, caseSensitive = false): string {
  const plain = text.normalize("NFD").replace(/\p{Mn}/gu, "");
  return caseSensitive ? plain : plain.toLowerCase();
}

export function isEmail(text: string): boolean {
  return /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(text);
}

export function isNumeric(text: string): boolean {
  return /^\d+$/.test(text);
}

/** Reads an arch's boolean attribute: `0` and `false` are false, in any case. */
export function exprToBoolean(text: unknown, trueIfEmpty = false): boolean {
  return text ? !/^(false|0)$/i.test(String(text)) : trueIfEmpty;
}

/** Cuts from the right into groups of these sizes; 0 repeats the size before it, and -1 stops. */
export function intersperse(text: string, sizes: number[], separator = ""): string {
  const groups: string[] = [];
  let end = text.length;
  for (let index = 0, size = 0; index < sizes.length;) {
    if (sizes[index]) size = sizes[index++];
    if (size <= 0 || end <= size) break;
    groups.unshift(text.slice(end - size, end));
    end -= size;
  }
  return [text.slice(0, end), ...groups].join(separator);
}
