import type { Location } from "../../formats/diagnostic";
import { evaluate, freeNames, PyFunction } from "../../formats/python";
import type { Values } from "../data";
import { asText } from "../narrow";
import type { Env } from "../orm/recordset/env";
import { scopeWith, toPython } from "../orm/recordset/python";
import { SERVER_TIME_NAMES } from "../orm/recordset/python_time";
import { findXmlId, qualify } from "../orm/storage/xml_ids";
import { PROFILE } from "../version";
import { resolveXmlId } from "./references";

/** Where an expression of a data file stands. */
export interface DataPlace {
  addon: string;
  location: Location;
  /** The model that `obj` browses. */
  model?: string;
  /** The model of the stand-in that `ref` makes for an absent addon's record. */
  relation?: string;
}

/** Odoo's own names, which a record of the same XML id does not hide. */
const RESERVED = new Set(
  "Command time DateTime datetime timedelta relativedelta version ref pytz obj".split(" "),
);

/** The value of an `eval`, a `search` or a `context`. A bare name may be the XML id of an earlier record. */
export function evaluateInData(
  env: Env,
  source: string,
  { addon, location, model, relation }: DataPlace,
): unknown {
  const find = (xmlId: string) => findXmlId(env.db, qualify(addon, xmlId));
  const ref = new PyFunction(([xmlId, mustExist = true], { raise_if_not_found = mustExist }) =>
    raise_if_not_found || find(asText(xmlId))
      ? resolveXmlId(env, addon, asText(xmlId), location, relation)
      : false,
  );
  const names: Values = { ref, version: PROFILE.series, DateTime: SERVER_TIME_NAMES.datetime };
  if (model) names.obj = (id: unknown) => toPython(env.model(model).browse(id));
  for (const name of freeNames(source)) {
    const record = RESERVED.has(name) ? undefined : find(name);
    if (record) names[name] = record.id;
  }
  return evaluate(source, scopeWith(env, names));
}
