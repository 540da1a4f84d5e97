// When a request to create a record gets no answer, these find out whether the server made the record all the same.
import { serializeDateTime } from "@web/core/l10n/dates";
import { RPCError } from "@web/core/network/rpc";
import { user } from "@web/core/user";
import type { Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import { DateTime } from "luxon";
import type { Fields } from "../types";
import { isNumeric } from "./values";

/** The types whose values come back from the server as they were sent. */
const COMPARABLE = [
  "char",
  "text",
  "selection",
  "boolean",
  "many2one",
  "date",
  "integer",
  "float",
  "monetary",
];
const ROUNDING = 0.01;
/** How far the browser's clock is taken to be ahead of the server's, at most. */
const CLOCK_SLACK = 5000;
const CANDIDATES = 5;

const comparableNames = (sent: Values, fields: Fields): string[] =>
  Object.keys(sent).filter((name) => COMPARABLE.includes(fields[name]?.type));

/** Whether a row from the server has the values that were sent to create a record, as far as it shows them. */
export function holdsValues(row: Values, sent: Values, fields: Fields): boolean {
  return comparableNames(sent, fields).every((name) => {
    if (!(name in row)) return true;
    const value = row[name];
    if (isNumeric(fields[name])) return Math.abs(Number(value) - Number(sent[name])) <= ROUNDING;
    // A contact's name is shown after that of its company.
    if (name === "display_name") return String(value).endsWith(String(sent[name]));
    const plain = Array.isArray(value) ? value[0] : ((value as { id?: number } | null)?.id ?? value);
    return (plain || false) === (sent[name] || false);
  });
}

/** By model, the last record that this page is known to have created. */
const lastCreated = new WeakMap<object, Map<string, number>>();

export function lastCreatedId(env: Env, resModel: string): number {
  return lastCreated.get(env.bus)?.get(resModel) ?? 0;
}

export function noteCreated(env: Env, resModel: string, resId: number): void {
  const byModel = lastCreated.get(env.bus) ?? new Map<string, number>();
  byModel.set(resModel, resId);
  lastCreated.set(env.bus, byModel);
}

/** A request to create a record, whose answer never came. */
export interface Creation {
  resModel: string;
  values: Values;
  sentAt: number;
  /** The record cannot be this one, nor an earlier one. */
  afterId: number;
}

/**
 * Looks, among the user's latest records, for the one that a creation made. It is `unsure` when one has the right
 * values or the right age but not both, since a server may change values and its clock may differ.
 */
export async function findCreated(
  env: Env,
  creation: Creation,
  fields: Fields,
): Promise<number | "none" | "unsure"> {
  const { resModel, values, sentAt, afterId } = creation;
  const domain = [
    ["create_uid", "=", user.userId],
    ["id", ">", afterId],
  ];
  const names = ["create_date", ...comparableNames(values, fields)];
  const options = { order: "id desc", limit: CANDIDATES, context: { active_test: false } };
  let rows: Values[];
  try {
    rows = await env.services.orm.searchRead<Values>(resModel, domain, names, options);
  } catch (error) {
    // The model may keep no log of who created what.
    if (error instanceof RPCError) return "unsure";
    throw error;
  }
  const since = serializeDateTime(DateTime.fromMillis(sentAt - CLOCK_SLACK));
  const isRecent = (row: Values) => String(row.create_date) >= since;
  const isAlike = (row: Values) => holdsValues(row, values, fields);
  const found = rows.find((row) => isRecent(row) && isAlike(row));
  if (found) return found.id as number;
  return rows.some((row) => isRecent(row) || isAlike(row)) ? "unsure" : "none";
}
