// The screen and the kind of device that a test runs on.
import { getFixture } from "./element";
import { fire } from "./keyboard";
import { afterTest, forEachTest, perTest } from "./lifecycle";
import { patch } from "./patches";

export interface Size {
  width: number;
  height: number;
}

/** The size at which Odoo runs its tests for phones. */
const PHONE: Size = { width: 375, height: 667 };

const USER_AGENTS = {
  android: "Linux; Android 14) AppleWebKit/537.36 Chrome/120.0 Mobile Safari/537.36",
  ios: "iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 Mobile Safari/604.1",
  linux: "X11; Linux x86_64) AppleWebKit/537.36 Chrome/120.0 Safari/537.36",
  mac: "Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 Chrome/120.0 Safari/537.36",
  windows: "Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/120.0 Safari/537.36",
};

const device = perTest(() => ({ hasTouch: false }));

export const hasTouch = (): boolean => device().hasTouch;

export function mockUserAgent(platform: keyof typeof USER_AGENTS = "linux"): void {
  patch(navigator, { userAgent: `Mozilla/5.0 (${USER_AGENTS[platform]}` });
}

/** Makes `matchMedia` take these values for its features, such as `{ "display-mode": "standalone" }`. */
export function mockMatchMedia(features: Record<string, string>): void {
  const decide = (condition: string, feature: string, value: string): string => {
    if (!Object.hasOwn(features, feature)) return condition;
    return features[feature] === value ? "(min-width: 0)" : "(max-width: 0)";
  };
  forEachTest(() => {
    const { matchMedia } = window;
    patch(window, {
      matchMedia: (query: string) => matchMedia(query.replace(/\(([\w-]+):\s*([\w-]+)\)/g, decide)),
    });
  });
}

export function mockTouch(isTouched: boolean): void {
  const pointer = isTouched ? "coarse" : "fine";
  forEachTest(() => (device().hasTouch = isTouched));
  mockMatchMedia({ pointer, "any-pointer": pointer });
  patch(window, { ontouchstart: isTouched ? null : undefined });
}

/** Resizes the fixture and what `window` reports, at once. Media queries still see the real window. */
export function pretendSize({ width = innerWidth, height = innerHeight }: Partial<Size> = {}): void {
  patch(window, { innerWidth: width, innerHeight: height });
  Object.assign(getFixture().style, { width: `${width}px`, height: `${height}px` });
  fire(window, "resize");
}

/** Runs the rest of the test on a phone. Only a headless run can resize the real window. */
export async function usePhone(): Promise<void> {
  const resizeWindow = odoo.__resizeWindow__ as ((size: Size) => Promise<void>) | undefined;
  const before = { width: innerWidth, height: innerHeight };
  if (resizeWindow) {
    afterTest(() => resizeWindow(before));
    await resizeWindow(PHONE);
  } else pretendSize(PHONE);
  mockTouch(true);
  mockUserAgent("android");
}
