// A tab's address and history that exist only for one test. The router follows them as it does the real ones.
import { browser } from "@web/core/browser/browser";
import { startRouter } from "@web/core/browser/router";
import { PARTS } from "./location";
import { patch } from "./patches";

interface Entry {
  url: URL;
  state: unknown;
}

class TestHistory {
  private entries: Entry[] = [{ url: new URL("/", location.href), state: null }];
  private index = 0;

  get url(): URL {
    return this.entries[this.index].url;
  }

  get state(): unknown {
    return this.entries[this.index].state;
  }

  get length(): number {
    return this.entries.length;
  }

  pushState(state: unknown, _title: string, address?: string | URL | null): void {
    const entry = this.entryFor(state, address);
    this.entries.splice(++this.index, Infinity, entry);
  }

  replaceState(state: unknown, _title: string, address?: string | URL | null): void {
    this.entries[this.index] = this.entryFor(state, address);
  }

  go(distance = 0): void {
    if (!distance || !this.entries[this.index + distance]) return;
    this.index += distance;
    dispatchEvent(new PopStateEvent("popstate", { state: this.state }));
  }

  back(): void {
    this.go(-1);
  }

  forward(): void {
    this.go(1);
  }

  private entryFor(state: unknown, address?: string | URL | null): Entry {
    return { url: new URL(address ?? "", browser.location.href), state: structuredClone(state) };
  }
}

function locationOf(history: TestHistory): object {
  // A test may patch `origin` alone, and then expects the whole address to follow.
  const href = (): string => standIn.origin + history.url.href.slice(history.url.origin.length);
  const show = (address: string | URL): void => void (history.url.href = new URL(address, href()).href);
  const standIn = { assign: show, replace: show, reload() {}, toString: href } as Location;
  for (const part of PARTS) {
    Object.defineProperty(standIn, part, {
      configurable: true,
      enumerable: true,
      get: () => (part === "href" ? href() : history.url[part]),
      set(value: string) {
        if (part === "href") show(value);
        else if (part === "origin") show(value + history.url.href.slice(history.url.origin.length));
        else history.url[part] = value;
      },
    });
  }
  return standIn;
}

export function useOwnHistory(): void {
  const history = new TestHistory();
  patch(browser, { history, location: locationOf(history) });
  patch(odoo.tyto, { staysPut: false });
  startRouter();
}
