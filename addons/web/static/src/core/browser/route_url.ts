// A URL is a path in Odoo 18's form, which names each action and record: `/odoo/books/3/library.loan`.
// What a screen holds beyond its defaults follows in one parameter, `view_state`, so a URL without it
// is one that Odoo reads too.
import { asText, asValues, withoutBlanks } from "../utils/narrow";
import { omit } from "../utils/objects";
import type { Values } from "../utils/props";
import { objectToUrlEncodedString } from "../utils/urls";
import { decodeViewState, encodeViewState, VIEW_STATE_KEY } from "./view_state";

/** What the path says of one breadcrumb. */
interface Place {
  action?: number | string;
  model?: string;
  resId?: number | "new";
  active_id?: number;
  view_type?: string;
  displayName?: string;
}

/** One breadcrumb, as history knows it. */
export interface RouteStep extends Place {
  /** Its part of `view_state`. It is untrusted: whoever reads a member checks its shape. */
  saved?: Values;
  /** What only this tab's history holds, and the URL leaves out. */
  kept?: Values;
}

/** The last step's keys, the whole `actionStack`, and whatever else the query holds. */
export interface RouteState extends Place {
  actionStack?: RouteStep[];
  [key: string]: unknown;
}

/** One name in the path. A list and one of its records share it: `books/3`. */
interface Leg {
  name: string;
  list?: RouteStep;
  record?: RouteStep;
}

export const PATH_KEYS = ["action", "model", "resId", "active_id"] as const;

/** Servers refuse a long query. A longer state goes in the fragment, which is never sent. */
const MAX_STATE_IN_QUERY = 2000;

const isId = (text: string) => /^\d+$/.test(text);
const cast = (text: string) => (isId(text) ? Number(text) : text);

export function parseSearchQuery(search: string): Record<string, string | number> {
  const entries = [...new URLSearchParams(search.replace(/^[?#]/, ""))];
  return Object.fromEntries(entries.map(([key, value]) => [key, cast(value)]));
}

export const parseHash = parseSearchQuery;

function stepName({ action, model }: RouteStep): string | undefined {
  if (action) return typeof action === "number" || action.includes(".") ? `action-${action}` : action;
  if (!model) return undefined;
  return String(model).includes(".") ? model : `m-${model}`;
}

function stepNamed(segment: string): RouteStep {
  if (segment.startsWith("action-")) return { action: cast(segment.slice("action-".length)) };
  if (segment.startsWith("m-")) return { model: segment.slice("m-".length) };
  return segment.includes(".") ? { model: segment } : { action: segment };
}

function legsOf(steps: RouteStep[]): Leg[] {
  const legs: Leg[] = [];
  for (const step of steps) {
    const name = stepName(step);
    const last = legs.at(-1);
    if (!name) continue;
    if (!step.resId) legs.push({ name, list: step });
    else if (last?.name === name && !last.record) last.record = step;
    else legs.push({ name, record: step });
  }
  return legs;
}

/** A record's id is also the `active_id` of the leg after it. */
function pathOf(legs: Leg[]): string {
  const segments = legs.flatMap(({ name, list, record }, index) => {
    const activeId = (list ?? record)?.active_id;
    const isImplied = activeId === legs[index - 1]?.record?.resId;
    return [isImplied ? undefined : activeId, name, record?.resId];
  });
  const written = segments.flatMap((segment) => (segment ? encodeURIComponent(segment) : []));
  return ["/odoo", ...written].join("/");
}

/** By the path alone, a record has a list before it if an action names it, and none if a model does. */
const impliesList = (record: RouteStep): boolean => Boolean(record.action);

function extrasOf({ list, record }: Leg, isLast: boolean): Values {
  // The last step's view is a parameter of its own, as in Odoo.
  const viewType = isLast && !record ? undefined : list?.view_type;
  // An action that is opened on a record finds out by itself whether it has a list.
  const findsList = isLast && record?.action && !record.saved?.action;
  const needsSaying = record && !findsList && Boolean(list) !== impliesList(record);
  const extras = {
    view_type: viewType,
    hasList: needsSaying ? Boolean(list) : undefined,
    list: list?.saved,
    record: record?.saved,
  };
  return withoutBlanks(extras) ?? {};
}

export function stateToUrl(state: RouteState): string {
  const legs = legsOf(state.actionStack ?? [state]);
  const others = Object.entries(omit(state, ...PATH_KEYS, "actionStack", "displayName", VIEW_STATE_KEY));
  const query = Object.fromEntries(others.filter(([, value]) => value !== undefined));
  const extras = legs.map((leg, index) => extrasOf(leg, index === legs.length - 1));
  const hasExtras = extras.some((one) => Object.keys(one).length);
  const viewState = hasExtras ? encodeViewState(extras) : asText(state[VIEW_STATE_KEY]);
  let fragment = "";
  if (viewState && viewState.length > MAX_STATE_IN_QUERY) fragment = `#${VIEW_STATE_KEY}=${viewState}`;
  else if (viewState) query[VIEW_STATE_KEY] = viewState;
  const search = objectToUrlEncodedString(query);
  return pathOf(legs) + (search && `?${search}`) + fragment;
}

/** A segment with a broken escape, such as `%zz`, is left as it is. It then names no action, and is not found. */
function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Every leg gets a list here. `stepsOf` drops those that are not meant. */
function parsePath(pathname: string): Leg[] {
  const [prefix, ...segments] = pathname.split("/").filter(Boolean).map(decodeSegment);
  const legs: Leg[] = [];
  let activeId: number | undefined;
  for (const segment of prefix === "odoo" ? segments : []) {
    const last = legs.at(-1);
    if (isId(segment) || segment === "new") {
      if (last) last.record ??= { ...last.list, resId: cast(segment) as number | "new" };
      activeId = Number(segment) || undefined;
    } else {
      const list = stepNamed(segment);
      if (activeId) list.active_id = activeId;
      legs.push({ name: segment, list });
      activeId = undefined;
    }
  }
  return legs;
}

function stepsOf({ list, record }: Leg, extras: Values): RouteStep[] {
  const listStep = {
    ...list,
    ...withoutBlanks({ view_type: asText(extras.view_type), saved: asValues(extras.list) }),
  };
  if (!record) return [listStep];
  const recordStep = { ...record, ...withoutBlanks({ saved: asValues(extras.record) }) };
  return (extras.hasList ?? impliesList(record)) ? [listStep, recordStep] : [recordStep];
}

/** These members of a state are never parameters. */
const parseParameters = (text: string): RouteState =>
  omit(parseSearchQuery(text), "actionStack", "saved", "kept");

/** A `view_state` that cannot be read stays in the state, as text. */
export function urlToState({ pathname, search, hash }: URL): RouteState {
  const query = parseParameters(search);
  if (!pathname.startsWith("/odoo/") && hash.includes("=")) {
    // Odoo 17 keeps the state in the hash.
    const { id, ...rest } = parseParameters(hash);
    const resId = id || (rest.view_type === "form" ? "new" : undefined);
    return { ...query, ...rest, ...(resId ? { resId } : {}) } as RouteState;
  }
  const legs = parsePath(pathname);
  if (!legs.length) return query;

  const viewState = query[VIEW_STATE_KEY] ?? parseHash(hash)[VIEW_STATE_KEY];
  const decoded = decodeViewState(String(viewState));
  const extras = Array.isArray(decoded) ? decoded : undefined;
  if (extras) delete query[VIEW_STATE_KEY];
  else if (viewState !== undefined) query[VIEW_STATE_KEY] = String(viewState);
  const actionStack = legs.flatMap((leg, index) => stepsOf(leg, asValues(extras?.[index])));
  return { ...query, ...omit(actionStack.at(-1)!, "saved"), actionStack };
}
