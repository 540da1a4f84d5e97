import { Component } from "@odoo/owl";
import type { RouteState } from "@web/core/browser/route_url";
import { registry } from "@web/core/registry";
import { uniqueId } from "@web/core/utils/functions";
import { asPositive } from "@web/core/utils/narrow";
import type { AnyComponent, Values } from "@web/core/utils/props";
import { capitalize } from "@web/core/utils/strings";
import type { Env } from "@web/env";
import { session } from "@web/session";
import { View } from "@web/views/view";
import type { ViewDescriptor, ViewSwitcherEntry } from "@web/views/view_types";
import { actionRegistry, webComponents } from "./action_loader";
import { recordIdsOf, viewTypeOf } from "./action_route";
import type { Action, ActionOptions, Controller } from "./action_types";

const viewRegistry = registry.category<ViewDescriptor>("views");

/** The action's view types that the client has; the others are left out. */
export function availableViews(action: Action): ViewSwitcherEntry[] {
  const types = new Set(action.views!.map(([, type]) => type).filter((type) => viewRegistry.contains(type)));
  return [...types].map((type) => {
    const view = viewRegistry.get(type);
    const info = session.view_info?.[type];
    return {
      type,
      name: view.display_name ?? info?.display_name ?? capitalize(type),
      icon: view.icon ?? info?.icon ?? "fa fa-th-large",
      multiRecord: view.multiRecord ?? info?.multi_record ?? type !== "form",
    };
  });
}

/** The view that an action opens on. A small screen may have one of its own. */
export function defaultView(env: Env, action: Action): ViewSwitcherEntry {
  const views = availableViews(action);
  const preferred = env.isSmall && views[0].multiRecord ? action.mobile_view_mode : undefined;
  return views.find(({ type }) => type === preferred) ?? views[0];
}

function routeOf(action: Action): RouteState {
  const key = action.path || action.id || action.tag;
  const active_id = asPositive(action.context.active_id);
  if (!key) return { model: action.res_model };
  return active_id ? { action: key, active_id } : { action: key };
}

function makeController(action: Action, Component: AnyComponent, props: Values): Controller {
  return {
    action,
    Component,
    props,
    jsId: uniqueId("controller_"),
    displayName: action.display_name || action.name || "",
    state: routeOf(action),
    config: {
      actionId: action.id,
      actionName: action.name,
      actionType: action.type,
      actionXmlId: action.xml_id,
    },
  };
}

export function viewController(
  env: Env,
  action: Action,
  view: ViewSwitcherEntry,
  extraProps: Values = {},
): Controller {
  const { context, target } = action;
  const views = availableViews(action);
  const inDialog = target === "new";
  const hasMenus = !inDialog && target !== "inline";
  const openForm = async (props: Values) => {
    if (!inDialog && views.some(({ type }) => type === "form"))
      await env.services.action.switchView("form", props);
  };
  const searchViewId = [action.search_view_id ?? false].flat()[0] ?? false;
  const recordProps = { resId: action.res_id || false, mode: (action.flags as Values | undefined)?.mode };
  const controller = makeController(action, View, {
    type: view.type,
    resModel: action.res_model,
    context,
    domain: action.domain,
    groupBy: [context.group_by || []].flat(),
    views: action.views!.filter(([, type]) => type !== "search" && viewRegistry.contains(type)),
    searchViewId: inDialog && !view.multiRecord ? undefined : searchViewId,
    loadActionMenus: hasMenus,
    loadIrFilters: hasMenus,
    limit: action.limit,
    noContentHelp: action.help,
    ...(view.multiRecord ? {} : recordProps),
    selectRecord: (resId: number, { activeIds }: { activeIds?: number[] } = {}) =>
      openForm({ resId, resIds: activeIds }),
    createRecord: () => openForm({ resId: false }),
    ...extraProps,
  });
  controller.view = view;
  Object.assign(controller.config, {
    views: action.views,
    actionFlags: action.flags ?? {},
    viewSwitcherEntries: view.multiRecord
      ? views
          .filter(({ multiRecord }) => multiRecord)
          .map((entry) => ({ ...entry, active: entry.type === view.type }))
      : [],
  });
  if (!view.multiRecord) controller.state.resId = (controller.props.resId as number) || "new";
  else if (view.type !== views[0].type || view.type !== defaultView(env, action).type)
    controller.state.view_type = view.type;
  return controller;
}

/** The view that a window action opens on. Opened straight on a record, it still has its list to go back to. */
export function windowControllers(env: Env, action: Action, options: ActionOptions): Controller[] {
  const { viewType, props, restored } = options;
  const views = availableViews(action);
  const viewOf = (wanted?: string) => views.find(({ type }) => type === wanted) ?? defaultView(env, action);
  const view = viewOf(viewType);
  const controller = viewController(env, action, view, props);
  // When the action has no form, a record's URL opens its list, with the search that was saved for that list.
  const step = view.multiRecord ? (restored?.list ?? restored?.last) : restored?.last;
  controller.saved = { ...step?.saved };
  const resIds = recordIdsOf(step?.kept?.records);
  if (resIds) controller.exportedState = { resIds };

  const listView = viewOf(restored?.list && viewTypeOf(restored.list));
  if (view.multiRecord || !listView.multiRecord || action.target === "new") return [controller];
  const list = viewController(env, action, listView);
  list.saved = { ...restored?.list?.saved };
  return [list, controller];
}

export function isComponent(value: object): value is AnyComponent {
  return Reflect.get(value, "prototype") instanceof Component;
}

export function clientController(action: Action, extraProps: Values = {}): Controller {
  const tag = action.tag!;
  if (isWebComponent(action))
    return makeController(action, webComponents.get(tag), { ...action.params, ...extraProps });
  const component = actionRegistry.get(tag) as AnyComponent & {
    path?: string;
    displayName?: string;
    extractProps?(action: Action): Values;
  };
  action.path ||= component.path;
  const props = { ...component.extractProps?.(action), action, actionId: action.id, ...extraProps };
  const controller = makeController(action, component, props);
  controller.displayName ||= component.displayName ?? "";
  return controller;
}

export function isWebComponent({ tag = "" }: Action): boolean {
  return !actionRegistry.contains(tag) && webComponents.contains(tag);
}
