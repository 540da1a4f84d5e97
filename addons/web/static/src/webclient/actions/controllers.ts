import { Component } from "@odoo/owl";
import type { RouteState } from "@web/core/browser/route_url";
import { registry } from "@web/core/registry";
import { uniqueId } from "@web/core/utils/functions";
import type { AnyComponent, Values } from "@web/core/utils/props";
import { capitalize } from "@web/core/utils/strings";
import type { Env } from "@web/env";
import { session } from "@web/session";
import { View } from "@web/views/view";
import type { ViewDescriptor, ViewSwitcherEntry } from "@web/views/view_types";
import { actionRegistry, webComponents } from "./action_loader";
import type { Action, Controller } from "./action_types";

const viewRegistry = registry.category<ViewDescriptor>("views");

/** The action's view types that the client has; the others are left out. */
export function availableViews(action: Action): ViewSwitcherEntry[] {
  const types = new Set(action.views!.map(([, type]) => type).filter((type) => viewRegistry.contains(type)));
  return [...types].map((type) => {
    const [view, info] = [viewRegistry.get(type), session.view_info?.[type]];
    return {
      type,
      name: view.display_name ?? info?.display_name ?? capitalize(type),
      icon: view.icon ?? info?.icon ?? "fa fa-th-large",
      multiRecord: view.multiRecord ?? info?.multi_record ?? type !== "form",
    };
  });
}

function routeOf(action: Action): RouteState {
  const key = action.path || action.id || action.tag;
  const active_id = action.context.active_id as number | undefined;
  return {
    ...(key ? { action: key } : { model: action.res_model }),
    ...(key && active_id ? { active_id } : {}),
  };
}

function makeController(action: Action, Component: AnyComponent, props: Values): Controller {
  return {
    ...{ action, Component, props },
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
    ...(view.multiRecord ? {} : { resId: action.res_id || false }),
    ...(view.multiRecord ? {} : { mode: (action.flags as Values | undefined)?.mode }),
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
  else if (view.type !== views[0].type) controller.state.view_type = view.type;
  return controller;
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
