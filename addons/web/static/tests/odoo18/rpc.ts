import type { Values } from "tyto-web/mock";
import { expect } from "../hoot/expect";
import { isCallTo, onCall, serverError, type Call } from "../support/calls";
import { getEnv } from "../support/mount";
import { MockServer } from "./server";

type RpcHandler = (this: typeof MockServer, call: never, params?: Values) => unknown;

/** `onRpc(handler)`, `onRpc(method, handler)`, `onRpc(model, method, handler)` or `onRpc(route, handler)`. */
export function onRpc(
  ...given: [...names: (string | string[])[], handler: RpcHandler] | [string, RpcHandler, object]
): void {
  const handlerAt = given.findIndex((one) => typeof one === "function");
  const handler = given[handlerAt] as RpcHandler;
  const [methods = "*", models] = (given.slice(0, handlerAt) as (string | string[])[]).reverse();
  const isRoute = typeof methods === "string" && methods.startsWith("/");
  const isWanted = (call: Call) =>
    call.method &&
    [methods].flat().some((name) => isCallTo(name, call)) &&
    (!models || [models].flat().includes(String(call.model)));
  onCall(isRoute ? methods : "*", (call, _, parent) => {
    if (isRoute) return handler.call(MockServer, call.request.clone() as never, call.params);
    return isWanted(call) ? handler.call(MockServer, { ...call, parent } as never) : undefined;
  });
}

export function stepAllNetworkCalls(): void {
  onCall("*", ({ method, route }) => {
    const isMenus = route.startsWith("/web/webclient/load_menus");
    // Odoo's tests expect its services to start by asking for translations, which this page already has.
    if (isMenus && !getEnv()?.services.menu) expect.step("/web/webclient/translations");
    expect.step(method ?? route.replace(/(load_menus|translations)\/.*/, "$1"));
  });
}

export function makeServerError({
  type = "UserError",
  errorName,
  message,
  description,
  code,
}: Values = {}): Error {
  const text = String(message ?? description ?? "Odoo Server Error");
  return serverError(String(errorName ?? `odoo.exceptions.${type}`), text, code as number | undefined);
}
