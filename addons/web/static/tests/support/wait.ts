import { App } from "@odoo/owl";
import { isNetworkBusy, networkIdle } from "./network";
import { describeTarget, queryAll, type QueryOptions, type Target } from "./query";
import { realFrame, realNow, realTask } from "./real_time";

/** A page that is still busy after this many rounds never rests, as with an animation, so the wait ends. */
const MAX_ROUNDS = 30;
const DEFAULT_TIMEOUT = 2000;

const readyApps = (): App[] =>
  [...App.apps].filter(({ scheduler }) => [...scheduler.tasks].some(({ pending }) => !pending));

/**
 * Waits for requests and renderings under way, and for those that they cause. A rendering is shown as
 * soon as it is ready: waiting for its frame would be half of what a test costs.
 */
export async function finishWork(): Promise<void> {
  await realTask();
  for (let round = 0; round < MAX_ROUNDS && (isNetworkBusy() || readyApps().length); round++) {
    if (isNetworkBusy()) await networkIdle();
    else for (const { scheduler } of readyApps()) scheduler.processTasks();
    await realTask();
  }
}

/** Waits until the page has painted and no request is in flight, except those that the test holds. */
export async function settle(): Promise<void> {
  await finishWork();
  await realFrame();
  await finishWork();
}

export interface WaitOptions {
  timeout?: number;
  message?: string | (() => string);
}

/** Gives the first truthy result of `condition`, which is tried at each frame. */
export async function waitUntil<T>(
  condition: () => T,
  { timeout = DEFAULT_TIMEOUT, message = `This never became true: ${condition}` }: WaitOptions = {},
): Promise<NonNullable<T>> {
  // Made now, while the stack still leads to the test.
  const failure = new Error();
  for (const deadline = realNow() + timeout; ; await settle()) {
    const result = condition();
    if (result) return result;
    if (realNow() < deadline) continue;
    failure.message = `${typeof message === "string" ? message : message()} (waited ${timeout} ms)`;
    throw failure;
  }
}

export function waitFor(target: Target, options: QueryOptions & WaitOptions = {}): Promise<HTMLElement> {
  const message = () =>
    queryAll(target, { root: options.root }).length && options.visible
      ? `${describeTarget(target)} is there, but not visible.`
      : `Nothing matches ${describeTarget(target)}.`;
  return waitUntil(() => queryAll(target, options)[0], { message, ...options });
}

export async function waitForNone(target: Target, options: QueryOptions & WaitOptions = {}): Promise<void> {
  const message = `${describeTarget(target)} is still there.`;
  await waitUntil(() => !queryAll(target, options).length, { message, ...options });
}
