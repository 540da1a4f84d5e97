import { DateTime, FixedOffsetZone, Settings } from "luxon";
import sinon, { type SinonFakeTimers } from "sinon";
import { afterTest, perTest } from "./lifecycle";
import { realInterval, realTask } from "./real_time";
import { settle } from "./wait";

/** How often a running clock moves on, and by how much, in milliseconds. */
const STEP = 4;

/** The test's fake clock. While `isHeld`, a running clock stands still. */
const current = perTest((): { clock?: SinonFakeTimers; isHeld?: boolean } => ({}));

// Sinon refuses a second clock, and a Hoot test has one from the start. So a new clock replaces the last.
const { useFakeTimers } = sinon;
sinon.useFakeTimers = (config) => {
  current().clock?.restore();
  const clock = useFakeTimers.call(sinon, config);
  current().clock = clock;
  return clock;
};

function install(options: object): SinonFakeTimers {
  const toFake = ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date"] as const;
  return sinon.useFakeTimers({ toFake: [...toFake], shouldClearNativeTimers: true, ...options });
}

/** A date without a zone is in UTC, as the server's are. */
export function toMillis(date: string | Date | DateTime): number {
  const toIso = (text: string) => text.replace(" ", "T").replace(/(?<=[-T:])\d(?!\d)/g, "0$&");
  const millis = Number(typeof date === "string" ? DateTime.fromISO(toIso(date), { zone: "utc" }) : date);
  if (Number.isNaN(millis)) throw new Error(`"${date}" is not a date such as "2024-03-11 09:30:00".`);
  return millis;
}

/** Stops the clock, at `now` if given, until the test ends. Call it before the timers are set. */
export const useClock = (now: string | Date = new Date()): SinonFakeTimers => install({ now: toMillis(now) });

/** A clock that keeps running, and that a test can also move on. */
export function useRunningClock(now = Date.now()): SinonFakeTimers {
  const own = current();
  const clock = install({ now });
  const stop = realInterval(() => {
    if (own.clock === clock) clock.tick(own.isHeld ? 0 : STEP);
  }, STEP);
  afterTest(stop);
  return clock;
}

export function getClock(): SinonFakeTimers {
  const { clock } = current();
  if (!clock) throw new Error("The clock is the real one. Call useClock() before the timers are set.");
  return clock;
}

/** Runs the timers that are due within that time, and waits for what they cause. */
export async function advanceTime(milliseconds: number): Promise<void> {
  const own = current();
  const clock = getClock();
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

/** Sets the user's time zone for this test, by its name or as hours ahead of UTC. */
export function setTimeZone(zone: string | number): void {
  const { defaultZone } = Settings;
  afterTest(() => (Settings.defaultZone = defaultZone));
  Settings.defaultZone = typeof zone === "number" ? FixedOffsetZone.instance(zone * 60) : zone;
}
