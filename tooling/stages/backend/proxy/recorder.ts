import { isDict } from "../../../../formats/python";
import type { ProjectData, Values } from "../../../../server-mock/data";
import { builtins } from "../../../../server-mock/methods";
import { asList, asValues } from "../../../../server-mock/narrow";
import { REDACTED, SECRET_KEY, type RecordedAnswer } from "../../../../server-mock/recording";
import { matchPath } from "../../../../formats/route_pattern";

const ODOO_ROUTE = /^\/(web|jsonrpc|xmlrpc|bus|websocket|longpolling|mail|tyto)(\/|$)/;

/** What to record of a JSON-RPC call: nothing, unless it reached the addons' own Python. */
export function toRecordedAnswer(
  data: ProjectData,
  route: string,
  { context: _, ...params }: Values,
  body: unknown,
): RecordedAnswer | undefined {
  if (!isDict(body) || (isDict(body.error) && body.error.code === 100)) return undefined;
  const { name, message } = isDict(body.error) ? asValues(body.error.data) : ({} as Values);
  const outcome = isDict(body.error)
    ? { error: { code: Number(body.error.code), name: String(name), message: String(message) } }
    : { result: body.result };
  const own = new Set(data.addons.filter((addon) => !addon.isBuiltin).map((addon) => addon.name));
  if (!/^\/web\/dataset\/call_(kw|button)/.test(route)) {
    const isOwn = data.routes.some((declared) => own.has(declared.addon) && matchPath(declared.path, route));
    return !route.startsWith("/web/session/") && (isOwn || !ODOO_ROUTE.test(route))
      ? { call: route, params, ...outcome }
      : undefined;
  }
  const method = String(params.method);
  const declared = data.models
    .filter((model) => own.has(model.addon))
    .findLast((model) => Object.hasOwn(model.methods, method))?.methods[method];
  if (
    Object.hasOwn(builtins, method) ||
    /passw/i.test(method) ||
    (!declared && /^(res\.users|ir\.)/.test(String(params.model)))
  )
    return undefined;
  const { context: __, ...kwargs } = asValues(params.kwargs);
  // A secret passed by position is known by the name of its parameter.
  const names = [...(declared?.onModel ? [] : ["ids"]), ...(declared?.parameters ?? [])];
  const args = asList(params.args).map((value, index) =>
    SECRET_KEY.test(names[index] ?? "") ? REDACTED : value,
  );
  return { call: `${params.model}/${method}`, params: { args, kwargs }, ...outcome };
}
