// Each of these takes a value that came from outside, such as from a URL, and gives it if it has the
// wanted shape. Anything else counts as absent.
import { isObject } from "./objects";
import type { Values } from "./props";

/** PostgreSQL's largest integer. No id, offset or limit is above it. */
const MAX_INTEGER = 2 ** 31 - 1;

export const asValues = (value: unknown): Values => (isObject(value) ? value : {});

export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const asText = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

export const asTexts = (value: unknown): string[] => asList(value).filter((item) => typeof item === "string");

export const asBoolean = (value: unknown): boolean | undefined =>
  typeof value === "boolean" ? value : undefined;

/** A whole number from 1 up, such as an id. */
export function asPositive(value: unknown): number | undefined {
  const isFit = typeof value === "number" && Number.isInteger(value) && value > 0 && value <= MAX_INTEGER;
  return isFit ? value : undefined;
}

/** Leaves out blank members, empty lists and objects among them. Gives undefined if no member is left. */
export function withoutBlanks<T extends object>(values: T): Partial<T> | undefined {
  const isBlank = (value: unknown) =>
    value === undefined || (typeof value === "object" && !Object.keys(value ?? {}).length);
  const kept = Object.entries(values).filter(([, value]) => !isBlank(value));
  return kept.length ? (Object.fromEntries(kept) as Partial<T>) : undefined;
}
