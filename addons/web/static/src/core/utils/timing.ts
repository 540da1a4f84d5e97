import { onWillUnmount, useComponent } from "@odoo/owl";
import { browser } from "../browser/browser";

export { batched } from "@odoo/owl";

type Delay = number | "animationFrame";
type Edges = boolean | { leading?: boolean; trailing?: boolean };

export interface Limited<Args extends unknown[], Result> {
  (...args: Args): Promise<Awaited<Result>>;
  /** Drops the waiting call, or runs it at once. */
  cancel(runNow?: boolean): void;
}

function schedule(callback: () => void, delay: Delay): () => void {
  if (delay === "animationFrame") {
    const frame = browser.requestAnimationFrame(callback);
    return () => browser.cancelAnimationFrame(frame);
  }
  const timer = browser.setTimeout(callback, delay);
  return () => browser.clearTimeout(timer);
}

/** Runs `func` once calls have stopped for `delay`; `true` runs it at the first call instead. */
export function debounce<Args extends unknown[], Result>(
  func: (...args: Args) => Result,
  delay: Delay,
  edges: Edges = false,
): Limited<Args, Result> {
  const { leading = false, trailing = true } =
    typeof edges === "object" ? edges : { leading: edges, trailing: !edges };
  let unschedule: (() => void) | undefined;
  let waiting: (() => void) | undefined;
  const cancel = (runNow = false) => {
    const call = waiting;
    unschedule?.();
    unschedule = waiting = undefined;
    if (runNow) call?.();
  };
  function debounced(this: unknown, ...args: Args) {
    return new Promise<Awaited<Result>>((resolve) => {
      const call = () => resolve(func.apply(this, args) as Awaited<Result>);
      if (leading && !unschedule) call();
      else waiting = call;
      unschedule?.();
      unschedule = schedule(() => cancel(trailing), delay);
    });
  }
  return Object.assign(debounced, { cancel });
}

/** Runs `func` at once, then at most once per frame, with the latest arguments. */
export function throttleForAnimation<Args extends unknown[], Result>(
  func: (...args: Args) => Result,
): Limited<Args, Result> {
  let unschedule: (() => void) | undefined;
  let waiting: (() => void) | undefined;
  const flush = () => {
    const call = waiting;
    waiting = undefined;
    unschedule = call && schedule(flush, "animationFrame");
    call?.();
  };
  function throttled(this: unknown, ...args: Args) {
    return new Promise<Awaited<Result>>((resolve) => {
      waiting = () => resolve(func.apply(this, args) as Awaited<Result>);
      if (!unschedule) flush();
    });
  }
  const cancel = () => {
    unschedule?.();
    unschedule = waiting = undefined;
  };
  return Object.assign(throttled, { cancel });
}

export function useDebounced<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
  delay: Delay,
  { execBeforeUnmount = false, immediate = false, trailing = !immediate }: Record<string, boolean> = {},
): Limited<Args, Result> {
  const debounced = debounce(callback.bind(useComponent()), delay, { leading: immediate, trailing });
  onWillUnmount(() => debounced.cancel(execBeforeUnmount));
  return debounced;
}

export function useThrottleForAnimation<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): Limited<Args, Result> {
  const throttled = throttleForAnimation(callback.bind(useComponent()));
  onWillUnmount(() => throttled.cancel());
  return throttled;
}
