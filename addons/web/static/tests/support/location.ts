export const PARTS = [
  "href",
  "origin",
  "protocol",
  "host",
  "hostname",
  "port",
  "pathname",
  "search",
  "hash",
] as const;

/**
 * Stands for `browser.location`, whose real members cannot be patched. It never loads another document,
 * which would end the run: an address on this site is only shown, and any other is passed over.
 */
export function createLocation(): Location {
  const go = (method: "pushState" | "replaceState") => (address: string | URL) => {
    const url = new URL(address, location.href);
    if (url.origin === location.origin) history[method](null, "", url);
  };
  const standIn = {
    assign: go("pushState"),
    replace: go("replaceState"),
    reload() {},
    toString: () => location.href,
  };
  for (const part of PARTS) {
    Object.defineProperty(standIn, part, {
      configurable: true,
      enumerable: true,
      get: () => location[part],
      set(value: string) {
        if (part === "hash") location.hash = value;
        else
          standIn.assign(part === "href" ? value : Object.assign(new URL(location.href), { [part]: value }));
      },
    });
  }
  return standIn as Location;
}
