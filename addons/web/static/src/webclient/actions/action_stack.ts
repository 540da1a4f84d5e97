import { reactive } from "@odoo/owl";
import { router, stateToHref, updateShownRoute, type HistoryMethod } from "@web/core/browser/router";
import type { RouteState } from "@web/core/browser/route_url";
import { Deferred } from "@web/core/utils/concurrency";
import { uniqueId } from "@web/core/utils/functions";
import type { Env } from "@web/env";
import type { ScreenMemory } from "@web/search/screen_memory";
import type { Breadcrumb } from "@web/views/view_types";
import { ActionDialog } from "./action_dialog";
import { routeOf } from "./action_route";
import type { ActionOptions, Controller } from "./action_types";
import { ControllerHost, type Showing } from "./controller_host";

const DIALOG_SIZES: Record<string, string> = { "extra-large": "xl", large: "lg", medium: "md", small: "sm" };

/** What history holds for the last controller. A record's form reads the search of its list, and never writes it. */
function memoryOf(stack: Controller[], onChange: () => void): ScreenMemory {
  const controller = stack.at(-1)!;
  const searcher = stack.find(({ action }) => action === controller.action)!;
  return {
    read: (part) => (part === "search" ? searcher : controller).saved?.[part],
    write(part, value) {
      if (part === "search" && !controller.view?.multiRecord) return;
      const json = JSON.stringify(value);
      if (json === JSON.stringify(controller.saved?.[part])) return;
      controller.saved = { ...controller.saved, [part]: json && JSON.parse(json) };
      onChange();
    },
  };
}

/** What is on screen: the breadcrumbs' controllers, and the action dialog over them. */
export class ActionStack {
  controllers: Controller[] = [];
  dialog?: { close(infos?: unknown): unknown; onClose?: ActionOptions["onClose"] };
  /** What the screen last threw when it was asked to save its work. It is no fault of the next screen. */
  leavingError?: unknown;
  /** How many screens the person asked for in the page, rather than through the history. */
  screensAskedFor = 0;
  private shown?: Showing;
  private arriving?: Deferred;

  constructor(private env: Env) {}

  get current(): Controller | undefined {
    return this.controllers.at(-1);
  }

  /** Lets the current screen save its work. False when the person must stay on it. */
  async canLeave(): Promise<boolean> {
    const checks = [...(this.current?.recorders?.__beforeLeave__.callbacks ?? [])];
    this.env.bus.trigger("CLEAR-UNCOMMITTED-CHANGES", checks);
    try {
      return !(await Promise.all(checks.map((check) => check()))).includes(false);
    } catch (error) {
      this.leavingError = error;
      throw error;
    }
  }

  /** Shows the last of `stack`. Nothing changes until it has mounted, nor at all if it fails. */
  show(stack: Controller[], { isFromUrl = false } = {}): Promise<void> {
    const controller = stack.at(-1)!;
    const { action } = controller;
    if (!isFromUrl) this.screensAskedFor++;
    this.exportState();
    const breadcrumbs = reactive(this.breadcrumbsOf(stack));
    const sync = (method: HistoryMethod) => {
      if (this.current !== controller) return;
      updateShownRoute(method, routeOf(stack));
      this.env.services.title.setParts({ action: controller.displayName });
    };
    Object.assign(controller.config, {
      breadcrumbs,
      noBreadcrumbs: Boolean(action.context.no_breadcrumbs),
      historyBack: () => this.env.services.action.back(),
      getDisplayName: () => controller.displayName,
      setDisplayName: (name: string) => {
        if (name === controller.displayName) return;
        controller.displayName = name;
        breadcrumbs.at(-1)!.name = name;
        sync("replaceState");
      },
    });
    const updateActionState = (changes: RouteState) => {
      if (Object.entries(changes).every(([key, value]) => controller.state[key] === value)) return;
      const method = controller.state.resId === "new" ? "replaceState" : "pushState";
      Object.assign(controller.state, changes);
      if (controller.view && "resId" in changes) controller.props.resId = Number(changes.resId) || false;
      sync(method);
    };

    // A screen that is overtaken never mounts, and whoever waits for it goes on.
    this.arriving?.resolve();
    const arrived = new Deferred();
    this.arriving = arrived;
    const state =
      controller.exportedState ??
      (controller.view?.multiRecord ? action.viewStates[controller.view.type] : undefined);
    const showing: Showing = {
      id: uniqueId("showing_"),
      controller,
      offeredProps: {
        className: "o_action",
        state,
        globalState: action.globalState,
        updateActionState,
        screenMemory: controller.view && memoryOf(stack, () => sync("replaceState")),
      },
      onMounted: () => {
        // A history entry that names no screen would only lead here again, and so trap the Back button.
        const replaces = isFromUrl || !this.shown || !(router.current.action || router.current.model);
        this.controllers = stack;
        this.shown = showing;
        router[replaces ? "replaceState" : "pushState"](routeOf(stack), { replace: true });
        this.env.services.title.setParts({ action: controller.displayName });
        const isFullscreen = stack.some((other) => other.action.target === "fullscreen");
        this.env.bus.trigger("ACTION_MANAGER:UI-UPDATED", isFullscreen ? "fullscreen" : "current");
        arrived.resolve();
      },
      onFailed: (error) => {
        this.env.bus.trigger("ACTION_MANAGER:UPDATE", this.shown);
        arrived.reject(error);
      },
    };
    void this.closeDialog({ noReload: true });
    if (this.shown) this.env.services.dialog.closeAll();
    this.env.bus.trigger("ACTION_MANAGER:UPDATE", showing);
    return arrived;
  }

  /** One action dialog at a time: the next replaces it, and takes over what was to happen at its close. */
  showDialog(controller: Controller, options: ActionOptions): Promise<void> {
    const { action } = controller;
    const previous = this.dialog;
    const arrived = new Deferred();
    Object.assign(controller.config, { noBreadcrumbs: true, historyBack: () => this.closeDialog() });
    const showing: Showing = {
      id: uniqueId("showing_"),
      controller,
      offeredProps: {},
      onMounted: () => {
        this.dialog = dialog;
        previous?.close();
        this.env.bus.trigger("ACTION_MANAGER:UI-UPDATED", "new");
        arrived.resolve();
      },
      onFailed: (error) => {
        arrived.reject(error);
        close();
      },
    };
    const props = {
      ActionComponent: ControllerHost,
      actionProps: { showing },
      actionType: action.type,
      bodyClass: controller.view ? "o_act_window" : "",
      title: controller.displayName || undefined,
      size: DIALOG_SIZES[String(action.context.dialog_size)],
      footer: action.context.footer !== false,
    };
    const onClose = (infos: unknown) => {
      arrived.resolve();
      if (this.dialog !== dialog) return;
      this.dialog = undefined;
      return dialog.onClose?.(infos);
    };
    const close = this.env.services.dialog.add(ActionDialog, props, { onClose });
    const dialog = { close, onClose: previous?.onClose ?? options.onClose };
    return arrived;
  }

  async closeDialog(infos?: unknown): Promise<void> {
    await this.dialog?.close(infos);
  }

  private breadcrumbsOf(stack: Controller[]): Breadcrumb[] {
    return stack.map(({ jsId, displayName, view }, index) => ({
      jsId,
      name: displayName,
      isFormView: view?.type === "form",
      url: stateToHref(routeOf(stack.slice(0, index + 1))),
      onSelected: () => this.env.services.action.restore(jsId),
    }));
  }

  private exportState(): void {
    const { current } = this;
    if (!current?.recorders) return;
    current.exportedState = current.recorders.__getLocalState__.collect();
    if (current.view) current.action.viewStates[current.view.type] = current.exportedState;
    current.action.globalState = {
      ...current.action.globalState,
      ...current.recorders.__getGlobalState__.collect(),
    };
  }
}
