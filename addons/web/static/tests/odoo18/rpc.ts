import type { Values } from "tyto-web/mock";
import { expect } from "../hoot/expect";
import { isCallTo, onCall, serverError } from "../support/calls";
import { getEnv } from "../support/mount";
import { MockServer } from "./server";

type RpcHandler = (this: typeof MockServer, call: never, params?: Values) => unknown;

/** A handler that gives null lets the call go on, as one that gives nothing does. */
const unlessNull = (answer: unknown): unknown =>
  answer instanceof Promise ? answer.then(unlessNull) : (answer ?? undefined);

/** A route, a method, a model, or several of one kind. */
type Names = string | RegExp | (string | RegExp)[];

/** `onRpc(handler)`, `onRpc(method, handler)`, `onRpc(model, method, handler)` or `onRpc(route, handler)`. */
export function onRpc(
  ...given: [...names: Names[], handler: RpcHandler] | [Names, RpcHandler, object]
): void {
  const handlerAt = given.findIndex((one) => typeof one === "function");
  const handler = given[handlerAt] as RpcHandler;
  const [methods = "*", models = /./] = (given.slice(0, handlerAt) as Names[]).reverse();
  const isAmong = (names: Names, actual: string | undefined, test: (name: string) => boolean): boolean =>
    [names].flat().some((name) => (typeof name === "string" ? test(name) : actual && name.test(actual)));
  const isRoute = [methods].flat().every((name) => typeof name === "string" && name.startsWith("/"));
  onCall("*", (call, _, parent) => {
    if (!isAmong(methods, call.method, (name) => isCallTo(name, call))) return undefined;
    if (isRoute) return unlessNull(handler.call(MockServer, call.request.clone() as never, call.params));
    if (!call.method || !isAmong(models, call.model, (name) => name === call.model)) return undefined;
    return unlessNull(handler.call(MockServer, { ...call, parent } as never));
  });
}

export function stepAllNetworkCalls(): void {
  onCall("*", ({ method, route }) => {
    if (route.startsWith("/web/image")) return;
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
  args,
}: Values = {}): Error {
  const text = String(message ?? description ?? "Odoo Server Error");
  const error = serverError(String(errorName ?? `odoo.exceptions.${type}`), text, code as number | undefined);
  return Object.assign(error, { arguments: args });
}
