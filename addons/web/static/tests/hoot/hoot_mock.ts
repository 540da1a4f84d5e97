import type { DateTime } from "luxon";
import { advanceTime, getClock, setTimeZone, toMillis, useClock } from "../support/clock";
import { getFixture } from "../support/element";
import { forEachTest } from "../support/lifecycle";
import { patch } from "../support/patches";

export { Deferred, delay } from "@web/core/utils/concurrency";
export { advanceTime, runAllTimers, tick } from "../support/clock";
export { settle as animationFrame } from "../support/wait";

const FRAME = 1000 / 60;

const USER_AGENTS = {
  android: "Linux; Android 14) AppleWebKit/537.36 Chrome/120.0 Mobile Safari/537.36",
  ios: "iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 Mobile Safari/604.1",
  linux: "X11; Linux x86_64) AppleWebKit/537.36 Chrome/120.0 Safari/537.36",
  mac: "Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 Chrome/120.0 Safari/537.36",
  windows: "Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/120.0 Safari/537.36",
};

export const microTick = (): Promise<void> => Promise.resolve();
export const advanceFrame = (frames = 1): Promise<void> => advanceTime(Math.ceil(frames * FRAME));
export const freezeTime = (): void => forEachTest(() => useClock());
export const mockTimeZone = (zone: string | number): void => forEachTest(() => setTimeZone(zone));

export function mockDate(date: string | DateTime, zone?: string | number): void {
  forEachTest(() => getClock().setSystemTime(toMillis(date)));
  if (zone !== undefined) mockTimeZone(zone);
}

export function mockUserAgent(platform: keyof typeof USER_AGENTS = "linux"): void {
  patch(navigator, { userAgent: `Mozilla/5.0 (${USER_AGENTS[platform]}` });
}

export function mockTouch(hasTouch: boolean): void {
  const { matchMedia } = window;
  const answer = (query: string) =>
    query.replace(/\((?:any-)?pointer:\s*(coarse|fine)\)/g, (_, kind) =>
      (kind === "coarse") === hasTouch ? "(min-width: 0)" : "(max-width: 0)",
    );
  patch(window, {
    ontouchstart: hasTouch ? null : undefined,
    matchMedia: (query: string) => matchMedia(answer(query)),
  });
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

export function disableAnimations(): void {
  const textContent = "*, ::before, ::after { animation: none !important; transition: none !important; }";
  forEachTest(() => getFixture().append(Object.assign(document.createElement("style"), { textContent })));
}
