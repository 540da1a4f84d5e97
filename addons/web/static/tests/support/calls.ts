import { ServerError, type RpcCall, type Values } from "tyto-web/mock";
import { matchPath } from "@tyto/formats/route_pattern";
import { Deferred } from "@web/core/utils/concurrency";
import { forEachTest } from "./lifecycle";
import { backend } from "./network";
import { settle } from "./wait";

export type Call = RpcCall & { args: unknown[]; kwargs: Values };
export type Answer = (call: Call, next: () => Promise<unknown>, nextNow: () => unknown) => unknown;

/** `"write"`, `"res.partner.write"`, a route such as `"/shop/<int:id>"` or `"/shop/*"`, or `"*"`. */
export function isCallTo(name: string, { route, model, method }: RpcCall): boolean {
  if (!name.startsWith("/")) return ["*", method, `${model}.${method}`].includes(name);
  return matchPath(name, route) !== undefined;
}

/** Intercepts calls. If `answer` returns undefined, the call goes on. `next` gives the usual answer. */
export function onCall(name: string, answer: Answer): void {
  forEachTest(() =>
    backend.intercept((call, ...next) => (isCallTo(name, call) ? answer(call as Call, ...next) : undefined)),
  );
}

/** Fails a call, with a UserError unless another error is given. */
export function failCall(name: string, error: string | Error): void {
  onCall(name, () => {
    throw typeof error === "string" ? serverError("odoo.exceptions.UserError", error) : error;
  });
}

/** Keeps calls waiting. Gives a function that lets them go on, and waits for what follows. */
export function holdCall(name: string): () => Promise<void> {
  const gate = new Deferred();
  onCall(name, () => gate);
  return () => {
    gate.resolve();
    return settle();
  };
}

/** The calls that this test has made so far. */
export const calls = (name = "*"): Call[] => backend.calls.filter((call) => isCallTo(name, call)) as Call[];

export const serverError = (exception: string, message: string, code?: number): Error =>
  new ServerError(exception, message, code);
