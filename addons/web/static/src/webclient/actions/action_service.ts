/**
 * The action service decides what is on screen. `doAction` goes through four steps:
 *
 * 1. `action_loader.ts` fetches the action, and evaluates its context and domain.
 * 2. A runner below acts on its type. For a screen, `controllers.ts` makes a controller: a component and its props.
 * 3. `ActionStack` lets the current screen save its work, then shows the controller or opens it in a dialog.
 * 4. Once it has mounted, the stack becomes the breadcrumbs, and `action_route.ts` writes it in the URL.
 *
 * `RouteLoader` goes the other way, from a URL to a stack.
 */
import { browser } from "@web/core/browser/browser";
import type { RouteState } from "@web/core/browser/route_url";
import { router } from "@web/core/browser/router";
import { _t } from "@web/core/l10n/translation";
import { rpc } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import { KeepLast } from "@web/core/utils/concurrency";
import { optional, required, type Values } from "@web/core/utils/props";
import { isSafeUrl } from "@web/core/utils/urls";
import { currentName } from "@web/core/versions/profile";
import type { Env } from "@web/env";
import { runReport } from "@web/webclient/actions/reports/report_action";
import { runButton } from "./action_button";
import { actionRegistry, makeActionLoader } from "./action_loader";
import { ActionStack } from "./action_stack";
import type {
  Action,
  ActionDescription,
  ActionOptions,
  ActionRequest,
  ActionService,
  Controller,
} from "./action_types";
import {
  availableViews,
  clientController,
  isComponent,
  isWebComponent,
  viewController,
  windowControllers,
} from "./controllers";
import { RouteLoader } from "./route_loader";

export const standardActionServiceProps = {
  action: required<Action>(Object),
  actionId: optional(Number),
  className: optional(String),
  globalState: optional<Values>(Object),
  state: optional<Values>(Object),
  resId: optional<number | false>([Number, Boolean]),
  updateActionState: optional<(state: RouteState) => void>(Function),
};

export class ControllerNotFoundError extends Error {}
export class ViewNotFoundError extends Error {}

type Runner = (action: Action, options: ActionOptions) => unknown;
type Handler = (request: { env: Env; action: Action; options: ActionOptions }) => unknown;

const stacks = new WeakMap<object, ActionStack>();

export async function clearUncommittedChanges(env: Env): Promise<boolean> {
  return (await stacks.get(env.bus)?.canLeave()) ?? true;
}

export function makeActionManager(env: Env): ActionService {
  const stack = new ActionStack(env);
  const loadAction = makeActionLoader(env);
  // Every navigation waits through this, so that one which is overtaken by a later one never goes on.
  const keepLast = new KeepLast();
  const routeLoader = new RouteLoader(env, stack, { loadAction, run });
  stacks.set(env.bus, stack);

  function breadcrumbsBefore(action: Action, options: ActionOptions): Controller[] {
    if (options.stack) return options.stack;
    if (options.clearBreadcrumbs || action.target === "main") return [];
    const actions = [...new Set(stack.controllers.map((controller) => controller.action))];
    const dropped = { replaceCurrentAction: 1, replacePreviousAction: 2, none: 0 }[
      options.stackPosition ?? "none"
    ];
    return stack.controllers.filter(
      (controller) => actions.indexOf(controller.action) < actions.length - dropped,
    );
  }

  async function open(controllers: Controller[], options: ActionOptions): Promise<void> {
    const last = controllers.at(-1)!;
    if (last.action.target === "new") return stack.showDialog(last, options);
    if (!(await stack.canLeave()) || options.restored?.isGivenUp()) return;
    await stack.show([...breadcrumbsBefore(last.action, options), ...controllers], {
      isFromUrl: options.restored?.isFromUrl,
    });
  }

  const runners: Record<string, Runner> = {
    "ir.actions.act_window"(action, options) {
      if (!action.res_model) throw new Error('A window action needs a "res_model".');
      if (!availableViews(action).length) {
        const types = action.views!.map(([, type]) => type).join(", ");
        throw new ViewNotFoundError(
          `Tyto has none of the view types of "${action.name ?? action.res_model}": ${types}.`,
        );
      }
      return open(windowControllers(env, action, options), options);
    },

    async "ir.actions.client"(action, options) {
      const target = isWebComponent(action) ? undefined : actionRegistry.get(action.tag!);
      if (!target || isComponent(target)) {
        action.target = (target && Reflect.get(target, "target")) || action.target;
        return open([clientController(action, options.props)], options);
      }
      const next = await target(env, action, options);
      if (next) return doAction(next as ActionRequest, options);
    },

    async "ir.actions.server"(action, options) {
      const params = { action_id: action.id, context: { ...user.context, ...action.context } };
      const next = await keepLast.add(rpc<ActionDescription | false>("/web/action/run", params));
      return doAction(
        next ? { path: action.path, ...next } : { type: "ir.actions.act_window_close" },
        options,
      );
    },

    "ir.actions.act_url"({ url = "", target, close }, options) {
      if (!isSafeUrl(url)) throw new Error(`This action's address is not one that can be opened: ${url}`);
      const address = /^(\w+:|\/)/.test(url) ? url : `/${url}`;
      if (target === "self") return browser.location.assign(address);
      if (!browser.open(address, "_blank")) {
        const message = _t("The browser blocked a new window. Allow pop-ups for this page, then try again.");
        env.services.notification.add(message, { sticky: true });
      }
      return close ? doAction({ type: "ir.actions.act_window_close" }, options) : options.onClose?.();
    },

    async "ir.actions.act_window_close"({ infos, effect }, options) {
      await (stack.dialog ? stack.closeDialog(infos) : options.onClose?.(infos));
      if (effect) env.services.effect.add(effect as Values);
    },

    "ir.actions.report": (action, options) => runReport(env, action, options),
  };

  async function doAction(request: ActionRequest, options: ActionOptions = {}): Promise<unknown> {
    return run(await keepLast.add(loadAction(request, options.additionalContext)), options);
  }

  function run(action: Action, options: ActionOptions): unknown {
    const handler = registry.category<Handler>("action_handlers").get(action.type, null);
    if (handler) return handler({ env, action, options });
    if (!Object.hasOwn(runners, action.type)) {
      throw new Error(
        `"${action.type}" is not a type of action. The types are: ${Object.keys(runners).join(", ")}.`,
      );
    }
    return runners[action.type](action, options);
  }

  async function switchView(viewType: string, props: Values = {}): Promise<void> {
    const { current, controllers, dialog } = stack;
    if (dialog) return;
    const type = currentName("viewType", viewType);
    const view = current?.view && availableViews(current.action).find((entry) => entry.type === type);
    if (!view) throw new ViewNotFoundError(`The current action has no ${viewType} view.`);
    if (!(await keepLast.add(stack.canLeave()))) return;
    const kept = controllers.filter(
      (other) => other.action !== current.action || (!view.multiRecord && other.view?.multiRecord),
    );
    await stack.show([...kept, viewController(env, current.action, view, props)]);
  }

  async function restore(jsId = stack.controllers.at(-2)?.jsId): Promise<void> {
    const index = stack.controllers.findIndex((controller) => controller.jsId === jsId);
    if (index < 0) throw new ControllerNotFoundError("There is no such breadcrumb to go back to.");
    if (stack.controllers[index].isVirtual) {
      dropPendingActions();
      await routeLoader.openBreadcrumb(index);
    } else if (await keepLast.add(stack.canLeave())) await stack.show(stack.controllers.slice(0, index + 1));
  }

  function dropPendingActions(): void {
    void keepLast.add(undefined);
  }

  function loadState(state = router.current): Promise<boolean> {
    if (state.action || state.model) dropPendingActions();
    return routeLoader.load(state);
  }

  return {
    doAction,
    switchView,
    restore,
    loadState,
    loadAction,
    doActionButton: (params) => runButton(env, params),
    async back() {
      if (stack.dialog) await stack.closeDialog();
      else if (stack.controllers.length > 1) await restore();
    },
    get currentController() {
      return stack.current ?? null;
    },
    get currentAction() {
      return Promise.resolve(stack.current?.action);
    },
  };
}

export const actionService = {
  dependencies: ["dialog", "effect", "localization", "notification", "title", "ui"],
  start: (env: Env) => makeActionManager(env),
};

registry.category("services").add("action", actionService);
