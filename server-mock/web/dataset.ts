import { isDict } from "../../formats/python";
import { own } from "../../formats/python/values";
import type { Values } from "../data";
import { AccessError, wrongCall } from "../errors";
import { asCount, asIds, asList, asText, asValues } from "../narrow";
import { checkAccess } from "../orm/query/access";
import { callMethod, isAnswered } from "../orm/recordset/call";
import type { Env } from "../orm/recordset/env";
import type { Recordset } from "../orm/recordset/records";
import { whenSettled } from "../orm/storage/open_call";
import { toIds } from "../orm/storage/record_ids";
import { completeAction } from "./actions";
import type { Endpoint, Endpoints } from "./endpoint";

/**
 * Whether the first argument is the ids of the records that the method is called on. On Odoo that depends on
 * `@api.model`. For a method that only a mock has, the argument's shape has to tell.
 */
function takesIds(model: Recordset, method: string, first: unknown): boolean {
  const builtin = own(model.env.db.behaviour.builtins, method);
  if (builtin) return !builtin.onModel;
  const declared = model._model.methods.get(method);
  const looksLikeIds = Array.isArray(first) && first.every(Number.isInteger);
  if (!declared) return looksLikeIds;
  // A call that nothing will answer keeps odd arguments, so that its error can show them.
  return !declared.onModel && (isAnswered(model, method) || looksLikeIds || Number.isInteger(first));
}

/** One method call from outside. Its context is the one it brings, as in Odoo. */
export function callKw(outer: Env, params: Values): unknown {
  const method = asText(params.method);
  let args = asList(params.args);
  const { context, ...kwargs } = asValues(params.kwargs);
  const env = outer.derive({ context: { ...asValues(context), debug: outer.context.debug } });
  let self = env.model(asText(params.model));
  if (method.startsWith("_") || self._model.methods.get(method)?.isPrivate)
    throw new AccessError(`${self._name}.${method} is private, so it cannot be called from outside.`);
  const builtin = own(env.db.behaviour.builtins, method);
  if (takesIds(self, method, args[0])) {
    if (!args.length)
      throw wrongCall(`${self._name}.${method} is not @api.model, so its first argument must be ids.`);
    // Odoo takes anything for ids, and addons that never use them pass whatever comes to hand.
    self = self.browse(builtin ? args[0] : [args[0]].flat().filter(Number.isInteger));
    args = args.slice(1);
  }
  if (builtin?.needs)
    checkAccess(env, self._model, method === "web_save" && !self.length ? "create" : builtin.needs);
  // `create` takes a list and gives ids, or one dictionary and gives one id. Overrides always get the list.
  const isSingle = method === "create" && isDict(args[0]);
  const result = env.transaction(() => callMethod(self, method, isSingle ? [[args[0]]] : args, kwargs));
  return isSingle ? whenSettled(result, (created) => toIds(created)[0]) : result;
}

const call: Endpoint = { run: (params, { env }) => callKw(env, params) };
const button: Endpoint = { run: (params, { env }) => whenSettled(callKw(env, params), completeAction) };

export const datasetEndpoints: Endpoints = {
  "/web/dataset/call_kw": call,
  "/web/dataset/call_kw/<path:path>": call,
  "/web/dataset/call_button": button,
  "/web/dataset/call_button/<path:path>": button,
  "/web/dataset/resequence": {
    run({ model, ids, field = "sequence", offset }, { env }) {
      const records = env.model(asText(model));
      if (!records._model.fields.has(asText(field))) return false;
      checkAccess(env, records._model, "write");
      asIds(ids).forEach((id, index) =>
        records.browse(id).write({ [asText(field)]: asCount(offset) + index }),
      );
      return true;
    },
  },
};
