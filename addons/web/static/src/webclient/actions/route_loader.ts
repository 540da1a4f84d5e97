// History holds a screen's whole state. `ActionStack` writes a route each time that the screen changes,
// and `RouteLoader` makes the screen from a route again: after a reload, Back, Forward or a pasted URL.
// A route is untrusted. What cannot be opened gives way to the nearest screen that can.
import type { RouteState, RouteStep } from "@web/core/browser/route_url";
import { returnToShownRoute } from "@web/core/browser/router";
import { VIEW_STATE_KEY } from "@web/core/browser/view_state";
import { causesOf, reportError } from "@web/core/errors/error_utils";
import { _t } from "@web/core/l10n/translation";
import { ConnectionLostError, RPCError } from "@web/core/network/rpc";
import { asPositive, asText } from "@web/core/utils/narrow";
import { omit, pick } from "@web/core/utils/objects";
import type { Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import { actionRegistry } from "./action_loader";
import { countMatching, isListOf, recordIdsOf, requestOf, routeOf, virtualControllers } from "./action_route";
import type { ActionStack } from "./action_stack";
import type { Action, ActionDescription, ActionOptions, ActionService, Controller } from "./action_types";
import { isComponent, isWebComponent } from "./controllers";
import { missingThing, NotFoundError, showNotFound } from "./not_found";
import { readSavedAction } from "./saved_action";

/** Earlier breadcrumbs than this many are dropped. */
const MAX_STEPS = 100;
/** How many screens of one URL are tried, from its last towards its first. */
const MAX_ATTEMPTS = 5;

interface Actions extends Pick<ActionService, "loadAction"> {
  run(action: Action, options: ActionOptions): unknown;
}

/** One move to a route. It is given up when the person moves again before it has loaded. */
interface Move {
  isFromUrl: boolean;
  isGivenUp(): boolean;
}

const hasServerError = (error: unknown, name: string): boolean =>
  causesOf(error).some((link) => link instanceof RPCError && link.exceptionName?.endsWith(name));

/** Whether the fault lies with the connection or the login, so that no other screen would open either. */
const isOutage = (error: unknown): boolean =>
  causesOf(error).some((link) => link instanceof ConnectionLostError) ||
  hasServerError(error, "SessionExpiredException");

function isScreen(action: Action): boolean {
  if (action.type !== "ir.actions.client") return action.type === "ir.actions.act_window";
  return isWebComponent(action) || isComponent(actionRegistry.get(action.tag ?? "", null) ?? {});
}

/** The same screens, each with the search and the page that it starts with. */
function withoutViewStates(steps: RouteStep[]): RouteStep[] {
  return steps.map((step) => (step.saved ? { ...step, saved: pick(step.saved, "action") } : step));
}

/** The screen before the last. A record that has none gets the list of its model. */
function stepsBefore(steps: RouteStep[]): RouteStep[] {
  if (steps.length > 1) return steps.slice(0, -1);
  return steps[0].resId ? [pick(steps[0], "action", "model", "active_id")] : [];
}

export class RouteLoader {
  private moves = 0;

  constructor(
    private readonly env: Env,
    private readonly stack: ActionStack,
    private readonly actions: Actions,
  ) {}

  /** Shows what a URL names. False when no screen is up afterwards. */
  async load(state: RouteState): Promise<boolean> {
    const { actionStack = [], ...last } = state;
    if (!last.action && !last.model) return false;
    const steps = [...actionStack.slice(-MAX_STEPS, -1), { ...actionStack.at(-1), ...last }];
    const move = this.startMove(true);
    try {
      const hasOpened = await this.openNearest(steps, move);
      if (hasOpened && state[VIEW_STATE_KEY]) this.warnOfLostState();
      return hasOpened || Boolean(this.stack.current);
    } finally {
      if (!move.isGivenUp()) returnToShownRoute();
    }
  }

  /** Opens a breadcrumb that so far only a URL has named. */
  async openBreadcrumb(index: number): Promise<void> {
    const steps = routeOf(this.stack.controllers.slice(0, index + 1)).actionStack!;
    await this.openNearest(steps, this.startMove(false));
  }

  private startMove(isFromUrl: boolean): Move {
    const number = ++this.moves;
    const { screensAskedFor } = this.stack;
    return {
      isFromUrl,
      isGivenUp: () => number !== this.moves || screensAskedFor !== this.stack.screensAskedFor,
    };
  }

  private async openNearest(wanted: RouteStep[], move: Move): Promise<boolean> {
    let steps = wanted;
    let explain: (() => void) | undefined;
    for (let attempt = 1; steps.length; attempt++) {
      try {
        await this.openLeniently(steps, move);
        break;
      } catch (error) {
        const missing = missingThing(error, steps.at(-1)!);
        if (error === this.stack.leavingError) throw error;
        // A crash in an addon's screen is for its author to see, at the URL that brings it about.
        if (!missing && !hasServerError(error, "AccessError")) throw error;
        explain ??= () => (missing ? showNotFound(this.env, missing) : reportError(error));
        steps = attempt < MAX_ATTEMPTS ? stepsBefore(steps) : [];
      }
    }
    // A new screen closes every dialog, so the reason comes after it.
    explain?.();
    return steps.length > 0;
  }

  /** A search or an action from an old URL may name fields that are gone. */
  private async openLeniently(steps: RouteStep[], move: Move): Promise<void> {
    const last = steps.at(-1)!;
    const own = isListOf(steps.at(-2), last) ? steps.slice(-2) : [last];
    try {
      await this.open(steps, move);
    } catch (error) {
      const isRefusalToLeave = error === this.stack.leavingError;
      if (
        isOutage(error) ||
        missingThing(error, last) ||
        hasServerError(error, "AccessError") ||
        isRefusalToLeave
      )
        throw error;
      if (own.some(({ saved }) => saved?.search || saved?.view)) {
        await this.openLeniently([...steps.slice(0, -own.length), ...withoutViewStates(own)], move);
        return this.warnOfLostState();
      }
      if (!own[0].saved?.action) throw error;
      const cause = causesOf(error).at(-1);
      throw new NotFoundError(
        _t("This address cannot be opened. %s", cause instanceof Error ? cause.message : ""),
      );
    }
  }

  private async open(steps: RouteStep[], move: Move): Promise<void> {
    const { stack } = this;
    const { controllers } = stack;
    const matching = countMatching(controllers, steps);
    // Going back to a breadcrumb finds it as it was left, with what a URL cannot hold.
    if (matching === steps.length && matching < controllers.length && !controllers[matching - 1].isVirtual) {
      if ((await stack.canLeave()) && !move.isGivenUp())
        await stack.show(controllers.slice(0, matching), { isFromUrl: move.isFromUrl });
      return;
    }
    const last = steps.at(-1)!;
    const previous = steps.at(-2);
    const list = isListOf(previous, last) ? previous : undefined;
    const earlier = steps.slice(0, list ? -2 : -1);
    const live = controllers.slice(0, Math.min(matching, earlier.length));
    const [virtual, [action, options]] = await Promise.all([
      virtualControllers(earlier.slice(live.length)),
      this.loadStep(last, list ?? last),
    ]);
    if (move.isGivenUp()) return;
    const before: Controller[] = [...live, ...virtual];
    await this.actions.run(action, { ...options, stack: before, restored: { list, last, ...move } });
  }

  /** `first` is the step of the action's first view, which holds what was saved of the action. */
  private async loadStep(step: RouteStep, first: RouteStep): Promise<[Action, ActionOptions]> {
    const { resId } = step;
    if (resId && resId !== "new" && !asPositive(resId))
      throw new NotFoundError(_t("The record %s cannot be found. It may have been deleted.", resId));
    const [, options] = requestOf(omit(step, VIEW_STATE_KEY))!;
    const saved = readSavedAction(first.saved?.action);
    // The id before a model's name is a guess at its `active_id`. A saved context knows better.
    const guessed = options.additionalContext!;
    const implied = first.model && !first.action && first.saved?.action ? pick(guessed, "params") : guessed;
    const additionalContext = { ...implied, ...saved.context };
    const request = saved.description
      ? await this.completeDescription(saved.description, first, additionalContext)
      : requestOf(first)![0];
    const action = await this.actions.loadAction(request, additionalContext);
    // An action that the URL itself describes may only be a screen. Its id or path could be forged, so they allow nothing.
    if (!isScreen(action) && (saved.description || !this.isEntryPoint(action)))
      throw new NotFoundError(
        _t("“%s” is not a screen, so an address does not open it.", action.name ?? step.action),
      );
    const resIds = recordIdsOf(step.saved?.records);
    const props = { ...options.props, ...(resIds && { resIds }) };
    return [action, { ...options, additionalContext, props }];
  }

  /** Adds what the path says, and the help, which is HTML and so is never taken from a URL. */
  private async completeDescription(
    saved: ActionDescription,
    { action, model, resId, kept }: RouteStep,
    context: Values,
  ): Promise<ActionDescription> {
    const named = action ? (await this.actions.loadAction(action, context)).original : {};
    return {
      ...pick(named, "tag", "path", "xml_id", "help"),
      ...(kept?.help ? { help: asText(kept.help) } : {}),
      res_model: model ?? named.res_model,
      view_mode: resId ? "form" : "list,form",
      ...saved,
    };
  }

  /** An action that runs code opens from a URL only if its author made it a way in: by a menu, or by a path. */
  private isEntryPoint({ id, path, tag = "", binding_model_id: boundTo }: Action): boolean {
    if (!id) return "path" in (actionRegistry.get(tag, null) ?? {});
    const menus = this.env.services.menu?.getAll() ?? [];
    return menus.some(({ actionID }) => actionID === id) || Boolean(path && !boundTo);
  }

  private warnOfLostState(): void {
    const message = _t("Part of this address could not be used, so the screen may show other records.");
    this.env.services.notification.add(message, { type: "warning" });
  }
}
