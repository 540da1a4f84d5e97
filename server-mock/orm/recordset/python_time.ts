import { FixedOffsetZone, IANAZone } from "luxon";
import { clockNames, toPyDate } from "../../../formats/python/date_names";
import { fail } from "../../../formats/python/values";
import { PyZone } from "../../../formats/python/zones";
import type { Values } from "../../data";

/** A zone of `pytz`, which gives a naive datetime its offset with `localize`. */
class PytzZone extends PyZone {
  override attribute(name: string): unknown {
    return name === "localize" ? (naive: unknown) => toPyDate(naive, true).placedIn(this) : undefined;
  }
}

const utc = new PytzZone(FixedOffsetZone.utcInstance);

function timezone(name: unknown): PyZone {
  const zone = IANAZone.create(String(name));
  return zone.isValid ? new PytzZone(zone) : fail(`There is no time zone ${String(name)}.`);
}

/** Odoo's server runs in UTC, whatever the zone of this machine or of the user. */
export const SERVER_TIME_NAMES: Values = { ...clockNames(utc), pytz: { utc, UTC: utc, timezone } };
