// For `freeze_time` in `python/freezegun`. The engine reads the time from `Date.now` alone, as for `create_date`.

let runningClock: (() => number) | undefined;

export function thawClock(): void {
  if (runningClock) Date.now = runningClock;
  runningClock = undefined;
}

export const clockRequests = {
  freeze_clock(_python: unknown, time: unknown): void {
    if (time === null) return thawClock();
    runningClock ??= Date.now;
    Date.now = () => Number(time);
  },
};
