import { asIds } from "../../narrow";
import type { Records } from "../recordset/records";

/** Marks a recordset. The layers below the class itself are given recordsets too, and tell them by this. */
export const IS_RECORDS = Symbol("records");

export const isRecords = (value: unknown): value is Records =>
  typeof value === "object" && value !== null && IS_RECORDS in value;

/** The ids of a recordset, a list of ids, one id or nothing. */
export const toIds = (value: unknown): number[] => (isRecords(value) ? value.ids : asIds(value));
