const FUNCTIONS = [
  "addEventListener",
  "removeEventListener",
  "dispatchEvent",
  "setTimeout",
  "clearTimeout",
  "setInterval",
  "clearInterval",
  "requestAnimationFrame",
  "cancelAnimationFrame",
  "fetch",
  "open",
  "matchMedia",
] as const;

const VALUES = [
  "location",
  "history",
  "navigator",
  "localStorage",
  "sessionStorage",
  "console",
  "performance",
  "innerWidth",
  "innerHeight",
  "visualViewport",
  "ontouchstart",
  "Audio",
  "AudioContext",
  "BroadcastChannel",
  "Notification",
  "SharedWorker",
  "Worker",
  "XMLHttpRequest",
] as const;

type Browser = Pick<typeof window, (typeof FUNCTIONS)[number] | (typeof VALUES)[number]>;

/** The parts of `window` that tests replace. Each is looked up at use, so fake clocks reach it too. */
export const browser = {} as Browser;

for (const name of FUNCTIONS) {
  Reflect.set(browser, name, (...args: unknown[]) => Reflect.apply(window[name], window, args));
}
for (const name of VALUES) {
  Object.defineProperty(browser, name, {
    configurable: true,
    enumerable: true,
    get: () => window[name],
    set(value) {
      if (name === "location" && typeof value === "string") window.location.assign(value);
      else Object.defineProperty(browser, name, { value, writable: true });
    },
  });
}
