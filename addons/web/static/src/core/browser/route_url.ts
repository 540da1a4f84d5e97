import { objectToUrlEncodedString } from "../utils/urls";

/** One breadcrumb, as a URL knows it. */
export interface RouteStep {
  action?: number | string;
  model?: string;
  resId?: number | "new";
  active_id?: number;
  view_type?: string;
  displayName?: string;
}

/** The last step's keys, the whole `actionStack`, and whatever else the query holds. */
export interface RouteState extends RouteStep {
  actionStack?: RouteStep[];
  [key: string]: unknown;
}

export const PATH_KEYS = ["action", "model", "resId", "active_id"] as const;

const isId = (text: string) => /^\d+$/.test(text);
const cast = (text: string) => (isId(text) ? Number(text) : text);

export function parseSearchQuery(search: string): Record<string, string | number> {
  const entries = [...new URLSearchParams(search.replace(/^[?#]/, ""))];
  return Object.fromEntries(entries.map(([key, value]) => [key, cast(value)]));
}

export const parseHash = parseSearchQuery;

function stepName({ action, model }: RouteStep): string | undefined {
  if (action) return typeof action === "number" || action.includes(".") ? `action-${action}` : action;
  return model?.includes(".") ? model : model && `m-${model}`;
}

function stepNamed(segment: string): RouteStep {
  if (segment.startsWith("action-")) return { action: cast(segment.slice("action-".length)) };
  if (segment.startsWith("m-")) return { model: segment.slice("m-".length) };
  return segment.includes(".") ? { model: segment } : { action: segment };
}

/** A list and one of its records share a name (`books/3`), and that id is the next step's `active_id`. */
export function stateToUrl(state: RouteState): string {
  const segments: (string | number)[] = ["/odoo"];
  let previous: RouteStep | undefined;
  for (const step of state.actionStack ?? [state]) {
    const name = stepName(step);
    if (!name) continue;
    if (!previous || name !== stepName(previous) || previous.resId || !step.resId) {
      if (step.active_id && step.active_id !== previous?.resId) segments.push(step.active_id);
      segments.push(encodeURIComponent(name));
    }
    if (step.resId) segments.push(step.resId);
    previous = step;
  }
  const inPath: readonly string[] = [...PATH_KEYS, "actionStack", "displayName"];
  const rest = Object.entries(state).filter(([key, value]) => !inPath.includes(key) && value !== undefined);
  const query = objectToUrlEncodedString(Object.fromEntries(rest));
  return segments.join("/") + (query && `?${query}`);
}

export function urlToState({ pathname, search, hash }: URL): RouteState {
  const query: RouteState = parseSearchQuery(search);
  if (!pathname.startsWith("/odoo/") && hash.includes("=")) {
    // Odoo 17 keeps the state in the hash.
    const { id, ...rest } = parseHash(hash);
    const resId = id || (rest.view_type === "form" ? "new" : undefined);
    return { ...query, ...rest, ...(resId && { resId }) } as RouteState;
  }
  const [prefix, ...segments] = pathname.split("/").filter(Boolean).map(decodeURIComponent);
  const steps: RouteStep[] = [];
  let activeId: number | undefined;
  for (const segment of prefix === "odoo" ? segments : []) {
    const last = steps.at(-1);
    if (!isId(segment) && segment !== "new") {
      steps.push({ ...stepNamed(segment), ...(activeId && { active_id: activeId }) });
      activeId = undefined;
      continue;
    }
    if (last && !last.resId) {
      if (last.model) steps.pop();
      steps.push({ ...last, resId: cast(segment) as number | "new" });
    }
    activeId = Number(segment) || undefined;
  }
  return steps.length ? { ...query, ...steps.at(-1), actionStack: steps } : query;
}
