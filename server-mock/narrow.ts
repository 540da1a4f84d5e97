/**
 * Arguments arrive as JSON of any shape. Each of these gives one the type that a method needs, or refuses it as
 * Python would, with a TypeError.
 */
import { isDict } from "../formats/python";
import type { Values } from "./data";
import { wrongCall } from "./errors";

/** Python's ways of giving nothing. */
export const isNothing = (value: unknown): value is false | null | undefined =>
  value === false || value === null || value === undefined;

export const show = (value: unknown): string => (JSON.stringify(value) ?? "nothing").slice(0, 200);

function refuse(wanted: string, value: unknown): never {
  throw wrongCall(`${wanted} is needed here, not ${show(value)}.`);
}

export function asValues(value: unknown): Values {
  if (isNothing(value)) return {};
  return isDict(value) ? value : refuse("A dictionary", value);
}

export function asList(value: unknown): unknown[] {
  if (isNothing(value)) return [];
  return Array.isArray(value) ? value : refuse("A list", value);
}

export function asText(value: unknown): string {
  if (isNothing(value)) return "";
  return typeof value === "string" ? value : refuse("A string", value);
}

export function asTexts(value: unknown): string[] {
  if (typeof value !== "string") return asList(value).map(asText);
  return value ? [value] : [];
}

/** Zero for nothing. */
export function asCount(value: unknown): number {
  const count = isNothing(value) ? 0 : Number(value);
  return Number.isInteger(count) && count >= 0 ? count : refuse("A whole number", value);
}

export function asIds(value: unknown): number[] {
  const items = (Array.isArray(value) ? value : [value]).filter((item) => !isNothing(item));
  return items.map((item) => (Number.isInteger(item) ? (item as number) : refuse("An id", item)));
}

export const commaList = (text: string | null | undefined): string[] =>
  (text ?? "").split(",").flatMap((item) => item.trim() || []);

export const pythonBoolean = (value: boolean): string => (value ? "True" : "False");
