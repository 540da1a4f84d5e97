import { Settings, type Zone } from "luxon";
import { DAY } from "../dates";
import { PyObject } from "./values";

export const MINUTE = 60_000;

/** A time zone. Offsets are in minutes ahead of UTC. */
export class PyZone extends PyObject {
  constructor(private readonly zone?: Zone) {
    super();
  }

  offsetAt(utc: number): number {
    return (this.zone ?? Settings.defaultZone).offset(utc);
  }

  /** The offset in force when the zone's clocks show `time`. A repeated or skipped hour gets winter time. */
  offsetShowing(time: number): number {
    const nearby = [this.offsetAt(time - DAY), this.offsetAt(time + DAY)].sort((a, b) => a - b);
    return nearby.find((offset) => this.offsetAt(time - offset * MINUTE) === offset) ?? nearby[0];
  }
}

/** The zone that the client shows times in: the user's, or the one that a test chose. */
export const USER_ZONE = new PyZone();
