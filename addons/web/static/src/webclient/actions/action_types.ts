import type { ContextDescription } from "@web/core/context";
import type { AnyComponent, Values } from "@web/core/utils/props";
import type { CallbackRecorder } from "@web/search/action_hook";
import type { ViewConfig, ViewSwitcherEntry } from "@web/views/view_types";
import type { RouteState, RouteStep } from "@web/core/browser/route_url";

/** An action as the server or an addon describes it. */
export interface ActionDescription {
  type?: string;
  id?: number;
  xml_id?: string;
  path?: string | false;
  name?: string;
  display_name?: string;
  target?: string;
  context?: ContextDescription;
  domain?: unknown[] | string | false;
  res_model?: string;
  res_id?: number | false;
  views?: [number | false, string][];
  view_mode?: string;
  view_id?: number | false | [number, string];
  search_view_id?: number | false | [number, string?];
  tag?: string;
  params?: Values;
  url?: string;
  [key: string]: unknown;
}

/** An action whose context and domain have been evaluated. */
export interface Action extends ActionDescription {
  jsId: string;
  type: string;
  context: Values;
  domain: unknown[];
  /** The description as given. */
  original: ActionDescription;
  /** What history must hold of it, besides its name. */
  saved?: Values;
  globalState?: Values;
  /** What each of its views was showing when the person left it. */
  viewStates: Record<string, Values>;
}

export type ActionRequest = ActionDescription | string | number;

export interface ActionOptions {
  additionalContext?: Values;
  clearBreadcrumbs?: boolean;
  stackPosition?: "replaceCurrentAction" | "replacePreviousAction";
  viewType?: string;
  props?: Values;
  onClose?(infos?: unknown): unknown;
  /** The breadcrumbs to put before it, in place of the current ones. */
  stack?: Controller[];
  /** Set when it is opened from history: the step to show, and that of the list under a record. */
  restored?: { last: RouteStep; list?: RouteStep; isFromUrl: boolean; isGivenUp(): boolean };
}

/** One screen: a view of a window action, or a client action. */
export interface Controller {
  jsId: string;
  action: Action;
  Component: AnyComponent;
  props: Values;
  config: Partial<ViewConfig>;
  view?: ViewSwitcherEntry;
  displayName: string;
  /** Its part of the URL. */
  state: RouteState;
  /** What history holds of its search and its view. See `ScreenMemory`. */
  saved?: Values;
  /** On a virtual controller, the part of its step that is in the tab's history and not in the URL. */
  kept?: Values;
  exportedState?: Values;
  /** Set on a breadcrumb that the URL named: the action is loaded only when someone follows it. */
  isVirtual?: boolean;
  recorders?: Record<"__beforeLeave__" | "__getLocalState__" | "__getGlobalState__", CallbackRecorder>;
}

export interface ButtonParams {
  type?: string;
  name?: string;
  special?: string;
  args?: string;
  close?: boolean;
  effect?: string;
  resModel: string;
  resId?: number | false;
  resIds?: number[];
  context?: Values;
  buttonContext?: Values;
  stackPosition?: ActionOptions["stackPosition"];
  onClose?(infos?: unknown): unknown;
}

export interface ActionService {
  doAction(request: ActionRequest, options?: ActionOptions): Promise<unknown>;
  doActionButton(params: ButtonParams): Promise<void>;
  switchView(viewType: string, props?: Values): Promise<void>;
  /** Goes to a breadcrumb; by default, the one before the last. */
  restore(jsId?: string): Promise<void>;
  /** Closes the action's dialog, or else goes to the previous breadcrumb if there is one. */
  back(): Promise<void>;
  /** Shows what the URL names, and tells whether it named anything. */
  loadState(state?: RouteState): Promise<boolean>;
  loadAction(request: ActionRequest, context?: Values): Promise<Action>;
  readonly currentController: Controller | null;
  readonly currentAction: Promise<Action | undefined>;
}
