import type { DateTime } from "luxon";
import { advanceTime, getClock, setTimeZone, toMillis, useClock } from "../support/clock";
import { getFixture } from "../support/element";
import { forEachTest, perTest } from "../support/lifecycle";
import { patch } from "../support/patches";

export { Deferred, delay } from "@web/core/utils/concurrency";
export { advanceTime, runAllTimers, tick } from "../support/clock";
export { mockMatchMedia, mockTouch, mockUserAgent } from "../support/device";
export { settle as animationFrame } from "../support/wait";

const FRAME = 1000 / 60;

export const microTick = (): Promise<void> => Promise.resolve();
export const advanceFrame = (frames = 1): Promise<void> => advanceTime(Math.ceil(frames * FRAME));
export const freezeTime = (): void => forEachTest(() => useClock());
export const mockTimeZone = (zone: string | number): void => forEachTest(() => setTimeZone(zone));

export function mockDate(date: string | DateTime, zone?: string | number): void {
  forEachTest(() => getClock().setSystemTime(toMillis(date)));
  if (zone !== undefined) mockTimeZone(zone);
}

/** Answers every `fetch` with what the function gives: a `Response`, text or JSON. */
export function mockFetch(answer: (input: string, init?: RequestInit) => unknown = () => null): void {
  patch(window, {
    async fetch(input: RequestInfo | URL, init?: RequestInit) {
      const result = await answer(input instanceof Request ? input.url : String(input), init);
      if (result instanceof Response) return result;
      return typeof result === "string" ? new Response(result) : Response.json(result ?? null);
    },
  });
}

export function mockSendBeacon(send: (url: string, data?: Blob) => unknown): void {
  patch(navigator, { sendBeacon: (url: string, data?: Blob) => Boolean(send(url, data)) });
}

export const mockVibrate = (vibrate: (pattern: VibratePattern) => unknown): void =>
  void patch(navigator, { vibrate });

/** What the person has answered when the site asked for this permission. */
export function mockPermission(name: string, answer: PermissionState | "default" = "default"): void {
  const state = answer === "default" ? "prompt" : answer;
  patch(navigator.permissions, {
    query(wanted: PermissionDescriptor): Promise<unknown> {
      if (wanted.name !== name) return super.query(wanted);
      return Promise.resolve(Object.assign(new EventTarget(), { name, state }));
    },
  });
  if (name !== "notifications") return;
  const permission = state === "prompt" ? "default" : state;
  patch(Notification, { permission, requestPermission: async () => permission });
}

const stillness = perTest(() =>
  Object.assign(document.createElement("style"), {
    textContent: "*, ::before, ::after { animation: none !important; transition: none !important; }",
  }),
);

export const disableAnimations = (): void => forEachTest(() => getFixture().append(stillness()));
export const enableTransitions = (): void => forEachTest(() => stillness().remove());
