import { wrongCall } from "../../errors";
import { Env } from "../../orm/recordset/env";
import { Records, type Recordset } from "../../orm/recordset/records";

export function asRecords(value: unknown): Recordset {
  if (value instanceof Records) return value as Recordset;
  throw wrongCall("A recordset is needed here.");
}

export function asEnv(value: unknown): Env {
  if (value instanceof Env) return value;
  throw wrongCall("An environment is needed here.");
}
