import { DateTime, FixedOffsetZone, Settings } from "luxon";
import sinon, { type SinonFakeTimers } from "sinon";
import { afterTest, perTest } from "./lifecycle";
import { realInterval, realTask } from "./real_time";
import { settle } from "./wait";

const STEP = 4;

const current = perTest((): { clock?: SinonFakeTimers; isHeld?: boolean } => ({}));

// Sinon refuses a second clock, and a Hoot test has one from the start.
const { useFakeTimers } = sinon;
sinon.useFakeTimers = (config) => {
  current().clock?.restore();
  return (current().clock = useFakeTimers.call(sinon, config));
};

function install(options: object): SinonFakeTimers {
  const toFake = ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date"] as const;
  return sinon.useFakeTimers({ toFake: [...toFake], shouldClearNativeTimers: true, ...options });
}

/** A date without a zone is in UTC, as the server's are. */
export function toMillis(date: string | Date | DateTime): number {
  const millis = Number(
    typeof date === "string" ? DateTime.fromISO(date.replace(" ", "T"), { zone: "utc" }) : date,
  );
  if (Number.isNaN(millis)) throw new Error(`"${date}" is not a date such as "2024-03-11 09:30:00".`);
  return millis;
}

/** Stops the clock, at `now` if given, until the test ends. Call it before the timers are set. */
export const useClock = (now: string | Date = new Date()): SinonFakeTimers => install({ now: toMillis(now) });

/** A clock that keeps running, and that a test can also move on. */
export function useRunningClock(now = Date.now()): SinonFakeTimers {
  const [own, clock] = [current(), install({ now })];
  afterTest(realInterval(() => own.clock === clock && clock.tick(own.isHeld ? 0 : STEP), STEP));
  return clock;
}

export function getClock(): SinonFakeTimers {
  const { clock } = current();
  if (!clock) throw new Error("The clock is the real one. Call useClock() before the timers are set.");
  return clock;
}

/** Runs the timers that are due within that time, and waits for what they cause. */
export async function advanceTime(milliseconds: number): Promise<void> {
  const [own, clock] = [current(), getClock()];
  // A running clock would go further meanwhile, and run a timer that is a millisecond short of due.
  own.isHeld = true;
  try {
    await clock.tickAsync(milliseconds);
    await settle();
  } finally {
    own.isHeld = false;
  }
}

export async function runAllTimers(): Promise<void> {
  await realTask();
  await getClock().runToLastAsync();
  await settle();
}

/** Lets the timers without a delay run. */
export async function tick(): Promise<void> {
  const { clock } = current();
  await (clock ? clock.tickAsync(0) : new Promise((resolve) => setTimeout(resolve)));
}

/** A zone's name, or hours ahead of UTC. */
export function setTimeZone(zone: string | number): void {
  const { defaultZone } = Settings;
  afterTest(() => (Settings.defaultZone = defaultZone));
  Settings.defaultZone = typeof zone === "number" ? FixedOffsetZone.instance(zone * 60) : zone;
}
