// Keeps the browser's history and the client's route in step. Each entry of the history holds its whole
// route and its position, so that a move which the screen refuses can be taken back.
import { EventBus } from "@odoo/owl";
import { deepCopy } from "../utils/objects";
import { browser } from "./browser";
import { PATH_KEYS, stateToUrl, urlToState, type RouteState, type RouteStep } from "./route_url";

export { parseHash, parseSearchQuery, PATH_KEYS, stateToUrl, urlToState } from "./route_url";

/** Triggers `ROUTE_CHANGE` when the person goes back or forward. */
export const routerBus = new EventBus();

export type HistoryMethod = "pushState" | "replaceState";

interface PushOptions {
  /** Forget the current keys, but for the locked ones. */
  replace?: boolean;
  reload?: boolean;
}

/** What an entry of the history holds. Those of version 1 have neither a version nor a position. */
interface Entry {
  version?: number;
  nextState?: RouteState;
  position?: number;
}

const ENTRY_VERSION = 2;

const lockedKeys = new Set(["debug", "lang"]);
/** A test must not move the page that runs it. */
const isDetached = () => odoo.tyto.staysPut;
const usesHash = () => odoo.tyto.routing === "hash";

function readEntry(): Entry | undefined {
  const entry = (browser.history.state ?? undefined) as Entry | undefined;
  return (entry?.version ?? 1) > ENTRY_VERSION ? {} : entry;
}

function readLocation(): RouteState {
  if (isDetached()) return {};
  const { href, hash, origin, search } = browser.location;
  const address = new URL(usesHash() && hash.startsWith("#/") ? origin + hash.slice(1) : href);
  address.search ||= search;
  const state = urlToState(address);
  // The entry also knows what the URL leaves out, such as the breadcrumbs' names.
  const saved = readEntry()?.nextState;
  return saved && stateToUrl(saved) === stateToUrl(state) ? saved : state;
}

let current = readLocation();
/** Where the browser is in its history. NaN on an entry that does not say. */
let position = readEntry()?.position ?? 0;
/** The entry that the screen stands for. After Back or Forward it stays the old one until the next screen is up. */
let shown: { position: number; state: RouteState } | undefined;
/** Set while the browser is on its way back to `shown`: how to store the route once it is there. */
let pendingMethod: HistoryMethod | undefined;
/** Routes that changed after their entry was left, such as that of a new record which leaving saved. */
const amendments = new Map<number, RouteState>();

/** The `href` that opens a state, on a static site too. */
export function stateToHref(state: RouteState): string {
  return (usesHash() ? "#" : "") + stateToUrl(state);
}

function store(method: HistoryMethod, href = stateToHref(current)): void {
  if (pendingMethod) {
    if (method === "pushState") pendingMethod = method;
    return;
  }
  position ||= 0;
  if (method === "pushState") position++;
  amendments.delete(position);
  shown = { position, state: current };
  try {
    browser.history[method]({ version: ENTRY_VERSION, nextState: current, position }, "", href);
  } catch (error) {
    // Safari limits how often the history changes. The next change stores everything again.
    browser.console.warn(error);
  }
}

function withChanges(state: RouteState, changes: RouteState, options: PushOptions): RouteState {
  const kept = Object.entries(state).filter(([key]) => !options.replace || lockedKeys.has(key));
  const next: RouteState = { ...Object.fromEntries(kept), ...changes };
  const last = next.actionStack?.at(-1);
  if (last && !changes.actionStack) {
    const place: RouteStep = Object.fromEntries(PATH_KEYS.map((key) => [key, next[key]]));
    const isSameAction = place.action === last.action && place.model === last.model;
    next.actionStack = next.actionStack!.with(-1, isSameAction ? { ...last, ...place } : place);
  }
  return deepCopy(next);
}

function write(method: HistoryMethod, changes: RouteState, options: PushOptions): void {
  const before = stateToUrl(current);
  current = withChanges(current, changes, options);
  if (isDetached()) return;
  store(stateToUrl(current) === before ? "replaceState" : method);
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

/** Stores a change of the screen that is on show, in its own entry even if the person has just left that. */
export function updateShownRoute(method: HistoryMethod, state: RouteState): void {
  if (!shown || shown.position === position) return router[method](state, { replace: true });
  shown.state = withChanges(shown.state, state, { replace: true });
  amendments.set(shown.position, shown.state);
}

/** Takes back a move through the history that the screen did not follow. No entry is lost. */
export function returnToShownRoute(): void {
  if (!shown || shown.position === position) return;
  const distance = shown.position - position;
  current = shown.state;
  if (Number.isNaN(distance)) return store("pushState");
  position = shown.position;
  pendingMethod = "replaceState";
  browser.history.go(distance);
}

/** Reads the location again; tests call it to start from nowhere. */
export function startRouter(): void {
  current = readLocation();
  position = readEntry()?.position ?? 0;
  shown = pendingMethod = undefined;
  amendments.clear();
}

function onHistoryMoved(): void {
  const entry = readEntry();
  const wasOnShown = shown?.position === position;
  // An entry with no state was made by the user changing the URL's fragment, so it is a new entry.
  position = entry ? (entry.position ?? NaN) : position + 1;
  const method = pendingMethod;
  pendingMethod = undefined;
  if (method && position === shown?.position) return store(method);

  const before = stateToUrl(current);
  const isAnchor = !entry && !/=|^#\//.test(browser.location.hash);
  const keepsRoute = () => stateToUrl(readLocation()) === before;
  if (!entry) amendments.delete(position);
  if (!isAnchor) current = amendments.get(position) ?? readLocation();
  if (stateToUrl(current) !== before) routerBus.trigger("ROUTE_CHANGE");
  else if (wasOnShown) store("replaceState", keepsRoute() ? browser.location.href : undefined);
}

browser.addEventListener("popstate", () => isDetached() || onHistoryMoved());
