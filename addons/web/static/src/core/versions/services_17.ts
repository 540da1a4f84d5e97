import { browser } from "@web/core/browser/browser";
import { cookie } from "@web/core/browser/cookie";
import type { RouteState } from "@web/core/browser/route_url";
import { router, routerBus } from "@web/core/browser/router";
import { rpc, rpcBus } from "@web/core/network/rpc";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import { omit } from "@web/core/utils/objects";
import { objectToUrlEncodedString } from "@web/core/utils/urls";
import type { Env } from "@web/env";

/** Odoo 17 announces on the env's bus what 18 announces on a module's own. */
function relay(env: Env, source: EventTarget, ...types: string[]): void {
  for (const type of types) {
    const forward = (event: Event) => env.bus.trigger(type, (event as CustomEvent).detail);
    source.addEventListener(type, forward, { signal: env.signal });
  }
}

export const rpcService = {
  async: true,
  start(env: Env) {
    relay(env, rpcBus, "RPC:REQUEST", "RPC:RESPONSE");
    return rpc;
  },
};

export const userService = { start: () => user };

interface Route {
  pathname: string;
  search: Record<string, unknown>;
  hash: Record<string, unknown>;
}

export function routeToUrl({ pathname, search, hash }: Route): string {
  const [query, fragment] = [search, hash].map(objectToUrlEncodedString);
  return pathname + (query && `?${query}`) + (fragment && `#${fragment}`);
}

const fromHash = ({ id, ...rest }: RouteState) => (id ? { ...rest, resId: id } : rest) as RouteState;

export const routerService = {
  start(env: Env) {
    relay(env, routerBus, "ROUTE_CHANGE");
    return {
      get current(): Route {
        const { debug, resId, ...state } = omit(router.current, "actionStack") as RouteState;
        const controller = env.services.action?.currentController;
        const hash = {
          ...state,
          action: controller?.action.id ?? state.action,
          model: controller?.action.res_model,
          view_type: controller?.view?.type,
          id: resId === "new" ? undefined : resId,
          menu_id: env.services.menu?.getCurrentApp()?.id,
        };
        return { pathname: "/web", search: debug ? { debug } : {}, hash: JSON.parse(JSON.stringify(hash)) };
      },
      pushState: (state: RouteState, options = {}) => router.pushState(fromHash(state), options),
      replaceState: (state: RouteState, options = {}) => router.replaceState(fromHash(state), options),
      redirect: (url: string) => browser.location.assign(url),
    };
  },
};

export const cookieService = {
  start: () => ({
    current: new Proxy({}, { get: (_, name) => cookie.get(String(name)) }),
    setCookie: cookie.set,
    deleteCookie: (name: string) => cookie.delete(name),
  }),
};

registry
  .category("services")
  .add("rpc", rpcService)
  .add("user", userService)
  .add("router", routerService)
  .add("cookie", cookieService);
