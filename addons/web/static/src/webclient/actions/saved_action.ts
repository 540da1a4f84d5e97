// An action as history holds it: only what its name in the path does not bring back. A stored action
// needs at most the context that it was opened with. One that a method made or changed is held whole,
// already evaluated, so that opening it again calls no method.
import { user } from "@web/core/user";
import { asList, asPositive, asText, asValues, withoutBlanks } from "@web/core/utils/narrow";
import { deepEqual, isObject, omit } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import { toDomainList } from "@web/search/search_results";
import type { Action, ActionDescription } from "./action_types";

type Views = [number | false, string][];

const FORM_ONLY: Views = [[false, "form"]];
const LIST_AND_FORM: Views = [[false, "list"], ...FORM_ONLY];

/** How many lists and objects of a context or of a client action's params are followed. */
const MAX_OBJECTS = 20_000;

const asViews = (value: unknown) =>
  asList(value).map((view) => [asPositive(asList(view)[0]) ?? false, String(asList(view)[1])]);

/** The members that history holds, each with the check that it passes on the way in and out. */
const MEMBERS: Record<string, (value: unknown) => unknown> = {
  id: asPositive,
  name: asText,
  display_name: asText,
  res_model: asText,
  tag: asText,
  target: (value) => ["main", "fullscreen", "inline"].find((target) => target === value),
  domain: asList,
  views: asViews,
  search_view_id: (value) => asPositive([value].flat()[0]),
  mobile_view_mode: asText,
  limit: asPositive,
  flags: asValues,
  params: asValues,
};

function membersOf(description: Values): Values {
  const checked = Object.entries(MEMBERS).map(([key, check]) => [key, check(description[key])]);
  return withoutBlanks(Object.fromEntries(checked)) ?? {};
}

/** A copy without what JSON cannot carry, such as functions, components and cycles. */
function dataOf(root: unknown): unknown {
  const ancestors = new Set<object>();
  let objectsLeft = MAX_OBJECTS;
  function copyMembers(value: object): unknown {
    if (Array.isArray(value)) return value.map(copy);
    if ("toJSON" in value && typeof value.toJSON === "function") return copy(value.toJSON());
    if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return undefined;
    const stored = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(
      ([, { enumerable }]) => enumerable,
    );
    // A getter is not called: it has no `value`.
    return Object.fromEntries(stored.map(([key, member]) => [key, copy(member.value)]));
  }
  function copy(value: unknown): unknown {
    if (typeof value === "function" || typeof value === "bigint") return undefined;
    if (typeof value !== "object" || !value) return value;
    if (ancestors.has(value) || --objectsLeft < 0) return undefined;
    ancestors.add(value);
    const copied = copyMembers(value);
    ancestors.delete(value);
    return copied;
  }
  return copy(root);
}

/** The user's own keys are left out, since whoever opens the URL brings theirs. */
function saveContext(context: Values, isNamedByPath: boolean): Values {
  const own = user.context as Values;
  const entries = Object.entries(context).filter(([key, value]) => !deepEqual(own[key], value));
  const saved: Values = omit(Object.fromEntries(entries), "params");
  const isInPath = isNamedByPath && deepEqual(saved.active_ids, [asPositive(saved.active_id)]);
  return isInPath ? omit(saved, "active_id", "active_ids") : saved;
}

function saveDescription(action: Action): Values {
  const name = action.name && String(action.name);
  const members = membersOf({ ...action, name, domain: toDomainList(action.domain, action.context) });
  if (members.display_name === members.name) delete members.display_name;
  if (action.id || action.path) return members;
  const hasUsualViews = [FORM_ONLY, LIST_AND_FORM].some((views) => deepEqual(views, members.views));
  return omit(members, action.tag ? "tag" : "res_model", hasUsualViews ? "views" : "");
}

/** Whether a description is still what the server gave. */
export function isUnchanged(description: ActionDescription, stored: ActionDescription | undefined): boolean {
  const keys = [...Object.keys(MEMBERS), "context", "res_id"];
  return stored !== undefined && keys.every((key) => deepEqual(description[key], stored[key]));
}

/** `openedWith` is given for an action that its name brings back: the context that was added to it. */
export function saveAction(action: Action, openedWith?: Values): Values | undefined {
  const isNamedByPath = Boolean(action.path || action.id || action.tag);
  const saved = withoutBlanks({
    context: saveContext(openedWith ?? action.context, isNamedByPath),
    description: openedWith ? undefined : saveDescription(action),
  });
  return dataOf(saved) as Values | undefined;
}

export function readSavedAction(saved: unknown): { context: Values; description?: ActionDescription } {
  const { context, description } = asValues(saved);
  return {
    context: omit(asValues(context), "uid"),
    description: isObject(description) ? membersOf(description) : undefined,
  };
}
