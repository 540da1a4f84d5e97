import { EventBus } from "@odoo/owl";
import { browser } from "./browser";
import { PATH_KEYS, stateToUrl, urlToState, type RouteState } from "./route_url";

export { parseHash, parseSearchQuery, PATH_KEYS, stateToUrl, urlToState } from "./route_url";

/** Triggers `ROUTE_CHANGE` when the person goes back or forward. */
export const routerBus = new EventBus();

interface PushOptions {
  /** Forget the current keys, but for the locked ones. */
  replace?: boolean;
  reload?: boolean;
}

const lockedKeys = new Set(["debug", "lang"]);
/** A test must not move the page that runs it. */
const isDetached = () => odoo.tyto.mode === "test";
const usesHash = () => odoo.tyto.routing === "hash";

function readLocation(): RouteState {
  if (isDetached()) return {};
  const { href, hash, origin, search } = browser.location;
  const address = usesHash() && hash.startsWith("#/") ? new URL(hash.slice(1), origin) : new URL(href);
  address.search ||= search;
  const state = urlToState(address);
  // The history entry also knows the breadcrumbs' names and views, which the URL leaves out.
  const saved = browser.history.state?.nextState as RouteState | undefined;
  return saved && stateToUrl(saved) === stateToUrl(state) ? saved : state;
}

let current = readLocation();

/** The `href` that opens a state, on a static site too. */
export function stateToHref(state: RouteState): string {
  return (usesHash() ? "#" : "") + stateToUrl(state);
}

function write(method: "pushState" | "replaceState", changes: RouteState, options: PushOptions): void {
  const before = stateToUrl(current);
  const kept = Object.entries(current).filter(([key]) => !options.replace || lockedKeys.has(key));
  const next: RouteState = { ...Object.fromEntries(kept), ...changes };
  if (next.actionStack?.length && !changes.actionStack) {
    const step = Object.fromEntries(PATH_KEYS.map((key) => [key, next[key]]));
    next.actionStack = next.actionStack.with(-1, { ...next.actionStack.at(-1), ...step });
  }
  current = JSON.parse(JSON.stringify(next));
  if (isDetached()) return;
  const effective = stateToUrl(current) === before ? "replaceState" : method;
  browser.history[effective]({ nextState: current }, "", stateToHref(current));
  if (options.reload) browser.location.reload();
}

export const router = {
  get current(): RouteState {
    return current;
  },
  pushState: (state: RouteState, options: PushOptions = {}) => write("pushState", state, options),
  replaceState: (state: RouteState, options: PushOptions = {}) => write("replaceState", state, options),
  addLockedKey: (key: string) => void lockedKeys.add(key),
  stateToUrl,
  urlToState,
};

/** Reads the location again; tests call it to start from nowhere. */
export function startRouter(): void {
  current = readLocation();
}

browser.addEventListener("popstate", () => {
  const before = stateToUrl(current);
  startRouter();
  if (stateToUrl(current) !== before) routerBus.trigger("ROUTE_CHANGE");
});
